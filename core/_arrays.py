"""Array types and small helpers that the whole core shares."""

from __future__ import annotations

from typing import Any, Callable, Tuple

import numpy as np

Array = np.ndarray
Values = Any  # a number, a sequence of numbers or an array
Pair = Tuple[Array, Array]
Mapping2D = Callable[[Array, Array], Pair]
# Told the finished share, 0 to 1. It may raise to stop the work.
Progress = Callable[[float], None]


def no_progress(share: float) -> None:
    """The default for callers that neither watch nor cancel."""


def floats(*values: Values) -> list[Array]:
    """The values as float arrays of one shape. They may be views: do not write to them."""
    return list(np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values)))


def blank(first: Array, second: Array, good: Array | bool = True) -> Pair:
    """Both coordinates, NaN wherever either is not finite or ``good`` is false."""
    good = np.isfinite(first) & np.isfinite(second) & good
    if good.all():
        return first, second
    return np.where(good, first, np.nan), np.where(good, second, np.nan)


def ragged_range(counts: Array) -> Pair:
    """For groups of the given sizes: each member's group, and its position in the group."""
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - (np.cumsum(counts) - counts)[group]
