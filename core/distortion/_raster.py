"""A measure on a grid of the map: interpolated where it is smooth, and computed elsewhere."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple, Sequence

import numpy as np

from .._arrays import Array, Pair, Progress, no_progress
from .._messages import tr
from ..drawing.paths import Box
from ..errors import LimitError
from ..projections.projection import Projection
from ._measures import Measure
from ._scanning import inside_grid

MAX_SIDE = 50_000
MAX_CELLS = 400_000_000
_STRIP_CELLS = 1_200_000
_BLOCK = 10_000
_STRIDE = 2
# Lattice points on either side of a stretch that take part in its interpolation or its check.
_APRON = 2
_SHARES = np.arange(_STRIDE) / _STRIDE
_CUBIC = np.vander(_SHARES, 4) @ np.linalg.inv(np.vander([-1.0, 0.0, 1.0, 2.0], 4))
# Of a fourth difference, against the distortion itself. The error is 1/40 of it, and 1/5 beside a kink.
_SMOOTH = 1e-4


class Grid(NamedTuple):
    """Square cells, from the upper left corner."""

    left: float
    top: float
    cell: float
    columns: int
    rows: int

    @classmethod
    def over(cls, box: Box, columns: int) -> Grid:
        cell = box.width / columns
        rows = max(1, math.ceil(box.height / cell - 1e-6))
        if max(columns, rows) > MAX_SIDE or columns * rows > MAX_CELLS:
            message = tr(
                "The raster would have {columns:,} × {rows:,} cells, and the limit is {side:,} a side and "
                "{cells:,} in all. Use fewer columns."
            )
            raise LimitError(message.format(columns=columns, rows=rows, side=MAX_SIDE, cells=MAX_CELLS))
        return cls(box.x_min, box.y_max, cell, columns, rows)


class DistortionRaster:
    def __init__(
        self,
        projection: Projection,
        measure: Measure,
        on_sphere: bool = False,
        progress: Progress = no_progress,
    ) -> None:
        self._projection, self._measure, self._progress = projection, measure, progress
        self._field, self._share = measure.field(projection, on_sphere), 0.0
        self._rings: Sequence[Pair] | None = None
        self._has_met_edge = False

    def strips(self, grid: Grid, rings: Sequence[Pair] | None = None) -> Iterator[tuple[int, Array]]:
        """Each strip's first row, and the values at its cells' centres: NaN off the map and the polygon."""
        self._rings = rings
        height = max(_STRIP_CELLS // grid.columns, 1)
        for first in range(0, grid.rows, height):
            self._share = first / grid.rows
            self._progress(self._share)
            origin = complex(grid.left + grid.cell / 2, grid.top - (first + 0.5) * grid.cell)
            wanted = self._inside(origin, grid.cell, (min(height, grid.rows - first), grid.columns))
            yield first, self._filled(origin, grid.cell, wanted, 4 if wanted.size > 50_000 else 2)

    def _inside(self, origin: complex, cell: float, shape: tuple[int, ...]) -> Array:
        if self._rings is None:
            return np.ones(shape, dtype=bool)
        x, y = origin.real + cell * np.arange(shape[1]), origin.imag - cell * np.arange(shape[0])
        return inside_grid(self._rings, x, y[::-1])[::-1]

    def _filled(self, origin: complex, cell: float, wanted: Array, depth: int) -> Array:
        values = self._interpolated(origin, cell, wanted, depth) if depth else np.full(wanted.shape, np.nan)
        if self._has_met_edge:
            # Points outside the polygon help to interpolate, but off the map they are slow to rule out.
            wanted = wanted & self._inside(origin, cell, wanted.shape)
        values[~wanted] = np.nan
        rows, columns = np.nonzero(wanted & np.isnan(values))
        for first in range(0, len(rows), _BLOCK):
            self._progress(self._share)
            row, column = rows[first : first + _BLOCK], columns[first : first + _BLOCK]
            found = self._field(
                *self._projection.inverse(origin.real + column * cell, origin.imag - row * cell)
            )
            self._has_met_edge |= bool(np.isnan(found).any())
            values[row, column] = np.where(np.isfinite(found), found, np.nan)
        return values

    def _interpolated(self, origin: complex, cell: float, wanted: Array, depth: int) -> Array:
        """By cubics through a lattice of every second point. NaN where the lattice is not smooth."""
        height, width = wanted.shape
        blocks = np.pad(wanted, ((0, -height % _STRIDE), (0, -width % _STRIDE)))
        for _ in range(2):
            blocks = np.logical_or.reduce([blocks[offset::_STRIDE] for offset in range(_STRIDE)]).T
        span = 2 * _APRON + 2
        needed = _any_within(np.pad(blocks, span - 1), span, span)
        coarse = cell * _STRIDE
        lattice = self._filled(origin - _APRON * coarse * (1 - 1j), coarse, needed, depth - 1)
        allowed = _SMOOTH * np.abs(lattice - self._measure.neutral) + self._measure.noise / 10
        across = ~(np.abs(np.diff(lattice[1:-1], 4, axis=1)) <= allowed[1:-1, 2:-2])
        down = ~(np.abs(np.diff(lattice[:, 1:-1], 4, axis=0)) <= allowed[2:-2, 1:-1])
        rough = _any_within(across, 4, 2) | _any_within(down, 2, 4)
        values = _cubic_rows(_cubic_rows(lattice[1:-1, 1:-1].T).T.copy())
        values[rough.repeat(_STRIDE, axis=0).repeat(_STRIDE, axis=1)] = np.nan
        return values[:height, :width]


def _any_within(marks: Array, height: int, width: int) -> Array:
    """Whether each window of this size holds a mark."""
    for size in (height, width):
        marks = np.logical_or.reduce(
            [marks[shift : len(marks) - size + 1 + shift] for shift in range(size)]
        ).T
    return marks


def _cubic_rows(lattice: Array) -> Array:
    """Rows at every half step, from the lattice's second row to just before its last but one."""
    neighbours = np.stack([lattice[shift : len(lattice) - 3 + shift] for shift in range(4)], axis=1)
    return np.einsum("sn,rnc->rsc", _CUBIC, neighbours).reshape(-1, lattice.shape[1])
