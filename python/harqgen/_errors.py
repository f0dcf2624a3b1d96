"""What can go wrong."""


class Error(Exception):
    """The base of this package's exceptions."""


class Refused(Error, ValueError):
    """A core, a parameter or a frame is not legal. A core that is open stays so, with its state as it was."""


class Mismatch(Error):
    """The Verilog departs from the model, hangs or breaks the stream protocol. Reset the core before you go on."""


class ProcessError(Error):
    """The harqgen process did not start, has ended or is out of time. The core is closed, and its state is lost."""
