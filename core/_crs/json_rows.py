"""Tables of numbers as JSON, spelled by numpy: a mesh has half a million of them."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from .._arrays import Array

# A spelling is a row of bytes for each number. Zero bytes pad the rows, and are dropped at the end.
_GROUP = 10_000
_GROUPS = (np.arange(_GROUP)[:, None] // [1000, 100, 10, 1] % 10 + ord("0")).astype(np.uint8)


def integers(values: Array) -> Array:
    """The spelling of whole numbers that are not negative."""
    count = len(str(values.max()))
    digits = _digits(values, count)
    digits[:, :-1] *= values[:, None] >= 10 ** np.arange(count - 1, 0, -1, dtype=np.int64)
    return digits


def decimals(values: Array, places: int, suffix: str = "") -> Array:
    """The spelling of numbers to so many places, each followed by the digits of ``suffix``."""
    whole, fraction = np.divmod(np.rint(np.abs(values) * 10.0**places).astype(np.int64), 10**places)
    sign = (values[:, None] < 0) * np.uint8(ord("-"))
    return _joined([sign, integers(whole), ".", _digits(fraction, places), suffix])


def rows(columns: Sequence[Array]) -> str:
    """``[a,b],[a,b]…`` from the spelling of each column."""
    fields = [field for column in columns for field in (",", column)]
    return _joined(["[", *fields[1:], "],"]).tobytes().translate(None, b"\0")[:-1].decode()


def _digits(values: Array, count: int) -> Array:
    groups = np.empty((len(values), (count + 3) // 4), dtype=np.uint32)
    for place in reversed(range(groups.shape[1])):
        higher = values // _GROUP
        groups[:, place], values = _GROUPS.view(np.uint32)[values - higher * _GROUP, 0], higher
    return groups.view(np.uint8)[:, -count:]


def _joined(fields: Sequence[Array | str]) -> Array:
    count = next(len(field) for field in fields if not isinstance(field, str))
    return np.hstack([
        np.tile(np.array(list(field.encode()), np.uint8), (count, 1)) if isinstance(field, str) else field
        for field in fields
    ])  # fmt: skip
