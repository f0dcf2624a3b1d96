"""A core that stays open from frame to frame."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple, Union

import numpy as np
from numpy.typing import NDArray

from ._process import Process
from ._values import by_key, parameter, plain

Result = dict[str, Union[NDArray[np.int64], int]]
"""Each output field by its name: an array, or for a status such as ok a number."""

_Path = Union[str, "os.PathLike[str]"]


class Field(NamedTuple):
    """A sequence of items in a frame. Where it has labels, item n stands for labels[n]."""

    width: int
    signed: bool
    labels: tuple[str, ...]


class Beat(NamedTuple):
    """One transfer on a stream. A signal that the port lacks is 0."""

    tdata: int
    tlast: int = 0
    tuser: int = 0


class Exchange(NamedTuple):
    """One frame at the Verilog's ports, each by its name: the beats to drive, and those to expect."""

    inputs: dict[str, list[Beat]]
    outputs: dict[str, list[Beat]]
    result: Result


class Core:
    """A core, a chain or an entry of a design file, in a harqgen process of its own.

    Call it with a frame's settings and data. It keeps its state, such as soft buffers, from call to call.

    :param engine: "model", or "rtl" for the Verilog in Verilator, which is checked against the model in every frame
    :param backend: "spinal" for SpinalHDL's Verilog
    :param jars: jars with your own cores
    :param command: the program, or its words, if not harqgen on the PATH
    :param timeout: the seconds that a call may take; opening, which may compile, has no limit
    :param parameters: build parameters and pins, as for -p
    """

    def __init__(
        self,
        name: str,
        /,
        *,
        engine: str = "model",
        backend: str | None = None,
        jars: Iterable[_Path] = (),
        command: _Path | Sequence[str] = "harqgen",
        timeout: float | None = None,
        **parameters: object,
    ) -> None:
        words = [os.fspath(command)] if isinstance(command, (str, os.PathLike)) else list(command)
        words += ["serve", f"--engine={engine}"] + ([f"--backend={backend}"] if backend else [])
        words += [f"--jar={os.fspath(jar)}" for jar in ([jars] if isinstance(jars, (str, os.PathLike)) else jars)]
        words += [f"--parameter={parameter(key, value)}" for key, value in by_key(parameters).items()]
        self._process = Process(words + ["--", name], timeout)
        greeting = self._process.greeting
        self.name: str = greeting["core"]
        #: The legal values of each setting, in words.
        self.settings: dict[str, str] = greeting["settings"]
        self.inputs = _fields(greeting["inputs"])
        self.outputs = _fields(greeting["outputs"])
        self._statuses = {name for name, field in greeting["outputs"].items() if field["status"]}
        _warn(greeting, 3)

    def __call__(self, /, **frame: object) -> Result:
        """The result of one frame."""
        return self._result(self._ask("run", frame))

    def exchange(self, /, **frame: object) -> Exchange:
        """Like a call, and also gives the frame's beats."""
        reply = self._ask("exchange", frame)
        return Exchange(_beats(reply["inputs"]), _beats(reply["outputs"]), self._result(reply))

    def settings_word(self, /, **frame: object) -> int:
        """s_axis_cfg_tdata for a frame, which needs its data only where a size follows from that. No state changes."""
        return int(self._ask("settings", frame)["tdata"], 16)

    def unpack(self, outputs: Mapping[str, Iterable[Beat]]) -> Result:
        """The fields in the packets that a monitor has seen, one for each output port. No state changes."""
        packets = {
            port: [[f"{int(tdata):x}", int(tlast), int(tuser)] for tdata, tlast, tuser in beats]
            for port, beats in outputs.items()
        }
        return self._result(self._process.ask({"do": "unpack", "outputs": packets}))

    def reset(self) -> None:
        """Puts the core in its state after reset."""
        self._process.ask({"do": "reset"})

    def close(self) -> None:
        """Ends the process."""
        self._process.close()

    def __enter__(self) -> Core:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<harqgen.Core {self.name}>"

    def _ask(self, action: str, frame: Mapping[str, object]) -> dict[str, Any]:
        values = {key: plain(key, value) for key, value in by_key(frame).items()}
        reply = self._process.ask({"do": action, "frame": values})
        _warn(reply, 4)
        return reply

    def _result(self, reply: dict[str, Any]) -> Result:
        return {
            name: items[0] if name in self._statuses and len(items) == 1 else np.array(items, dtype=np.int64)
            for name, items in reply["result"].items()
        }


def _fields(described: dict[str, Any]) -> dict[str, Field]:
    return {name: Field(field["width"], field["signed"], tuple(field["labels"])) for name, field in described.items()}


def _beats(packets: dict[str, Any]) -> dict[str, list[Beat]]:
    return {port: [Beat(int(data, 16), last, user) for data, last, user in beats] for port, beats in packets.items()}


def _warn(reply: dict[str, Any], callers_depth: int) -> None:
    for warning in reply.get("warnings", ()):
        warnings.warn(warning, stacklevel=callers_depth)
