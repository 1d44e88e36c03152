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
_NARROWEST = 1e-12
_MOST_PARTS = 16
_PASSES = 8
# Lines are placed by a sample of those that cross them. Only the finished cells are all checked.
_SAMPLE = 24
_SLACK = 1.08


def grid_mesh(place: Place, panel: Panel, tolerance: float) -> Mesh:
    def columns_needed(west: Array, east: Array) -> Array:
        ends = panel.at(np.array([west, east])[:, :, None], up[_sample(len(up))])
        return _parts(_errors(place, ends, place(ends)), _COLUMN_SHARE * tolerance)

    def rows_needed(south: Array, north: Array) -> Array:
        cells = _sample(len(across) - 1)
        sides = np.union1d(cells, cells + 1)
        ends = panel.at(across[sides], np.array([south, north])[:, :, None])
        target = place(ends)
        diagonal = np.minimum(*_diagonal_errors(place, ends, target))[:, np.diff(sides) == 1].max(axis=1)
        outer = np.isin(sides, [*cells, len(across) - 1])
        parts = _parts(_errors(place, ends[..., outer], target[..., outer]), tolerance)
        # Twist falls in proportion to a row's height, bending with its square.
        twist = np.ceil((diagonal / tolerance - 1) / 0.9 + 1)
        return np.where(parts > 1, parts, twist)

    across, up = panel.first_lines()
    for done in range(_PASSES):
        before = len(across)
        across = _divided(across, columns_needed, len(up))
        if done and len(across) == before:
            break
        up = _divided(up, rows_needed, len(across))
    target = place(panel.at(across, up[:, None]))
    pending, rising = np.arange(len(up) - 1), np.zeros((len(up) - 1, len(across) - 1), dtype=bool)
    while True:
        source, rows = panel.at(across, up[:, None]), np.array([pending, pending + 1])
        errors = _diagonal_errors(place, source[rows], target[rows])
        rising[pending] = errors[0] <= errors[1]
        too_high = np.minimum(*errors).max(axis=1) > _SLACK * tolerance
        coarse = pending[too_high & (np.diff(up)[pending] > _NARROWEST)]
        if not len(coarse):
            corners = np.arange(source.size).reshape(source.shape)
            return Mesh(source.ravel(), target.ravel(), halved_cells(corners, rising))
        check_size(target.size + len(coarse) * len(across))
        middles = (up[coarse] + up[coarse + 1]) / 2
        target = np.insert(target, coarse + 1, place(panel.at(across, middles[:, None])), axis=0)
        up, rising = np.insert(up, coarse + 1, middles), np.insert(rising, coarse, False, axis=0)
        pending = (np.searchsorted(up, middles) - np.array([[1], [0]])).ravel()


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


def _errors(place: Place, source: Array, target: Array) -> Array:
    """At three points along the edges between two lines of vertices, the worst for each interval."""
    exact = place(source[0] + (source[1] - source[0]) * ALONG)
    return np.abs(exact - target[0] - (target[1] - target[0]) * ALONG).max(axis=2)


def _parts(errors: Array, tolerance: float) -> Array:
    first, _, last = errors
    # Beside a singular end the worst lies between the samples, and equal parts would be wasted.
    uneven = np.abs(first - last) > 0.2 * np.maximum(first, last)
    parts = np.ceil(np.sqrt(errors.max(axis=0) * np.where(uneven, 1.15, 1.0) / tolerance))
    return np.where(uneven, np.minimum(parts, 2), parts)


def _diagonal_errors(place: Place, source: Array, target: Array) -> list[Array]:
    """In the middle of the rising and of the falling diagonals of the cells between two rows."""

    def middle(rows: Array, first: int) -> Array:
        return (rows[first, :, :-1] + rows[1 - first, :, 1:]) / 2

    rising = place(middle(source, 0))
    # In a rectangle the diagonals cross at their middles.
    same = np.allclose(middle(source, 0), middle(source, 1), rtol=0, atol=1e-13)
    falling = rising if same else place(middle(source, 1))
    return [np.abs(rising - middle(target, 0)), np.abs(falling - middle(target, 1))]
