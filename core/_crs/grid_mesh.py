"""A mesh of the cells between rows and columns, which crowd towards singular points and lines.

Cells stay lined up however thin they get, so they do not turn over, and the inverse has one answer.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from .._arrays import Array, ragged_range
from .mesh import ALONG, Mesh, Place, check_size, halved_cells
from .panels import Panel

# Of the tolerance. A diagonal errs by as much as both sides of its cell and its twist together.
_COLUMN_SHARE = 0.6
_TWIST_SHARE = 0.15
_NARROWEST = 1e-12
_MOST_PARTS = 16
_PASSES = 8
# Lines are placed by a sample of those that cross them. Only the finished cells are all checked.
_SAMPLE = 24
_NEAR_ENDS = (1e-4, 2e-3, 1 - 2e-3, 1 - 1e-4)
_SLACK = 1.08


def grid_mesh(place: Place, panel: Panel, tolerance: float) -> Mesh:
    def columns_needed(west: Array, east: Array) -> Array:
        ends = panel.at(np.array([west, east])[:, :, None], np.append(up[_sample(len(up))], _NEAR_ENDS))
        target, along = _placed(place, ends, _along(ends))
        return _parts(np.abs(along - _along(target)).max(axis=2), _COLUMN_SHARE * tolerance)

    def rows_needed(south: Array, north: Array) -> Array:
        cells = _sample(len(across) - 1)
        sides = np.union1d(cells, cells + 1)
        ends = panel.at(across[sides], np.array([south, north])[:, :, None])
        target, along, centres = _placed(place, ends, _along(ends), _middles(ends)[0])
        bends = np.abs(along - _along(target))
        parts = _parts(bends.max(axis=2), tolerance)
        # No number of rows mends a cell that is too wide.
        mendable = (_twist(target) + bends[1, :, 1:]) / _TWIST_SHARE
        error = np.minimum(np.abs(centres - _middles(target)).min(axis=0), mendable)
        # Twist falls in proportion to a row's height, bending with its square.
        by_twist = np.ceil((error[:, np.diff(sides) == 1].max(axis=1) / tolerance - 1) / 0.9 + 1)
        return np.where(parts > 1, parts, by_twist)

    across, up = panel.first_lines()
    for done in range(_PASSES):
        before = len(across)
        across = _divided(across, columns_needed, len(up))
        if done and len(across) == before:
            break
        up = _divided(up, rows_needed, len(across))
    for done in range(_PASSES):
        source = panel.at(across, up[:, None])
        target, errors = _checked(place, source)
        coarse = errors.min(axis=0) > _SLACK * tolerance
        if not coarse.any() or done == _PASSES - 1:
            break
        twisted = _twist(np.array([target[:-1], target[1:]])) > _TWIST_SHARE * tolerance
        too_wide = (coarse & ~twisted).any(axis=0) & (done > 0)
        across, up = _halved(across, too_wide), _halved(up, coarse.any(axis=1))
        check_size(len(across) * len(up))
    corners = np.arange(source.size).reshape(source.shape)
    return Mesh(source.ravel(), target.ravel(), halved_cells(corners, errors[0] <= errors[1]))


def _sample(count: int) -> Array:
    """Evenly spaced in their order, so that it too crowds where the lines do."""
    return np.unique(np.linspace(0, count - 1, _SAMPLE + 1).round().astype(int))


def _divided(lines: Array, needed: Callable[[Array, Array], Array], crossing: int) -> Array:
    """The lines, and more between them until no interval needs to be in several parts."""
    low, high = lines[:-1], lines[1:]
    while len(low):
        parts = np.where(high - low > _NARROWEST, np.minimum(needed(low, high), _MOST_PARTS), 1).astype(int)
        interval, place = ragged_range(np.where(parts > 1, parts, 0))
        low, high, parts = low[interval], high[interval], parts[interval]
        low, high = (low + (high - low) * (step / parts) for step in (place, place + 1))
        lines = np.union1d(lines, low)
        check_size(len(lines) * crossing)
    return lines


def _parts(errors: Array, tolerance: float) -> Array:
    first, _, last = errors
    # Beside a singular end the worst lies between the samples, and equal parts would be wasted.
    uneven = np.abs(first - last) > 0.2 * np.maximum(first, last)
    parts = np.ceil(np.sqrt(errors.max(axis=0) * np.where(uneven, 1.15, 1.0) / tolerance))
    return np.where(uneven, np.minimum(parts, 2), parts)


def _checked(place: Place, source: Array) -> list[Array]:
    """The places of rows of vertices, and the errors of each cell's rising and falling diagonal."""
    middles = _middles(np.array([source[:-1], source[1:]]))
    # In a rectangle the diagonals cross at their middles.
    is_rectangular = np.allclose(middles[0], middles[1], rtol=0, atol=1e-12)
    target, centres = _placed(place, source, middles[:1] if is_rectangular else middles)
    return [target, np.abs(centres - _middles(np.array([target[:-1], target[1:]])))]


def _placed(place: Place, *groups: Array) -> list[Array]:
    """In one call, since a formula that iterates costs much the same for few points as for many."""
    places = place(np.concatenate([group.ravel() for group in groups]))
    parts = np.split(places, np.cumsum([group.size for group in groups])[:-1])
    return [part.reshape(group.shape) for part, group in zip(parts, groups)]


def _halved(lines: Array, chosen: Array) -> Array:
    return np.union1d(lines, (lines[:-1] + lines[1:])[chosen] / 2)


def _along(ends: Array) -> Array:
    """``ends``, here and below, is the two lines of vertices that bound each of several intervals."""
    return ends[0] + (ends[1] - ends[0]) * ALONG


def _middles(ends: Array) -> Array:
    """Of the rising diagonals, and of the falling ones."""
    return (ends[:, :, :-1] + ends[::-1, :, 1:]) / 2


def _twist(ends: Array) -> Array:
    return np.abs(np.diff(ends[1] - ends[0], axis=1)) / 4
