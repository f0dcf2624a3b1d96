"""The models and the Verilog of harqgen's cores, on NumPy arrays. docs/python.md is the guide."""

from ._core import Beat, Core, Exchange, Field, Result
from ._errors import Error, Mismatch, ProcessError, Refused

__all__ = ["Beat", "Core", "Error", "Exchange", "Field", "Mismatch", "ProcessError", "Refused", "Result"]
