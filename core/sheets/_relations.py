"""The names, neighbours and parents of many sheets at once."""

from __future__ import annotations

import numpy as np

from .._arrays import Array
from ._cover import Cover, cover_boxes
from ._tiling import Cells
from .series import Series, _parent_of

#: Steps east and north.
DIRECTIONS = {
    "n": (0, 1), "ne": (1, 1), "e": (1, 0), "se": (1, -1),
    "s": (0, -1), "sw": (-1, -1), "w": (-1, 0), "nw": (-1, 1),
}  # fmt: skip
_SEPARATOR = "; "


def names_of(series: Series, cells: Cells, for_files: bool = False) -> Array:
    return series._naming.write(series._single, cells, for_files)


def listed_names(series: Series, cover: Cover, owners: int) -> list[str | None]:
    """For each owner, the names of its sheets in one text, or None."""
    owner, cells = cover.whole()
    names = names_of(series, cells).tolist()
    bounds = np.searchsorted(owner, np.arange(owners + 1)).tolist()
    return [_SEPARATOR.join(names[start:end]) or None for start, end in zip(bounds, bounds[1:])]


def neighbours(series: Series, cells: Cells, direction: str, join: bool) -> Cover:
    """The sheets along one side or at one corner. A cap has neither."""
    step_east, step_north = DIRECTIONS[direction]
    west, east = _beside(cells.west, cells.east, step_east)
    south, north = _beside(cells.south, cells.north, step_north)
    return cover_boxes(series._tiling(join), west, south, east, _unless_cap(series, cells, north))


def _beside(low: Array, high: Array, step: int) -> tuple[Array, Array]:
    return {-1: (low - 1, low), 0: (low, high), 1: (high, high + 1)}[step]


def parents(series: Series, cells: Cells, join: bool) -> tuple[Series, Cover] | None:
    parent = _parent_of(series)
    if parent is None:
        return None
    north = _unless_cap(series, cells, cells.north)
    return parent, cover_boxes(parent._tiling(join), cells.west, cells.south, cells.east, north)


def _unless_cap(series: Series, cells: Cells, north: Array) -> Array:
    """A north edge that leaves the caps' boxes empty."""
    return np.where(series._single.is_cap(cells), -np.inf, north)


def is_joined(series: Series, cells: Cells) -> Array:
    """False for a lone cell of a row whose sheets are normally joined."""
    single, joined = (series._tiling(join).cells_at(cells.west, cells.south) for join in (False, True))
    return (cells.width > single.width) | (single.width == joined.width)
