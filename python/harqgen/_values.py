"""Python's names and values as harqgen takes them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Union

import numpy as np

from ._errors import Refused

Plain = Union[str, int, float, "list[str]", "list[int]"]


def by_key(values: Mapping[str, object]) -> dict[str, object]:
    """Keyword arguments by harqgen's keys: in_ is in, and iq_bits is iq-bits. None leaves a key out."""
    keyed: dict[str, object] = {}
    for name, value in values.items():
        key = name.rstrip("_").replace("_", "-")
        if key in keyed:
            raise Refused(f"{key} is given twice; keep one")
        if value is not None:
            keyed[key] = value
    return keyed


def plain(key: str, value: object) -> Plain:
    """A value for JSON. Nothing is rounded or reshaped, since that would change bits unseen."""
    if isinstance(value, (str, int)):
        return value if isinstance(value, str) else int(value)
    if isinstance(value, (bytes, bytearray)):
        raise Refused(f"{key} is bytes; give an item for each bit, as numpy.unpackbits does")
    if isinstance(value, np.ma.MaskedArray):
        raise Refused(f"{key} is a masked array; give its filled() or compressed() values")
    try:
        array = np.asarray(value)
    except ValueError:
        raise Refused(f"{key} has rows of unequal length; give one frame at a time, as a flat array") from None
    if array.ndim > 1:
        raise Refused(f"{key} has the shape {array.shape}; give one frame at a time, as a flat array")
    if array.dtype.kind == "f" and array.ndim > 0:
        whole = (np.abs(array, dtype=np.float64) < 2.0**53) & (array == np.rint(array))
        if not whole.all():
            at = int(np.argmin(whole))
            raise Refused(f"{key}: position {at}: {array[at]} is no whole number; scale, round and clip it first")
    elif array.dtype.kind == "f":
        return int(array) if float(array).is_integer() else float(array)
    elif array.dtype.kind == "c":
        raise Refused(f"{key} is complex; give its real and imaginary parts as two fields, such as i and q")
    elif array.dtype.kind not in "biuU":
        raise Refused(f"{key} holds {array.dtype} values; give whole numbers or text")
    items: Plain = (array.astype(np.int64) if array.dtype.kind in "bf" else array).tolist()
    return items


def parameter(key: str, value: object) -> str:
    """The argument of -p."""
    items = plain(key, value)
    return f"{key}={','.join(map(str, items)) if isinstance(items, list) else items}"
