"""Cells of the globe that cover a part of a map. None straddles a seam, and no inverse is needed."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

import numpy as np

from .._arrays import Array, Pair, Progress
from ..drawing.paths import Box
from ..projections._bounds import FINITE_SCALE, bounded_domain
from ..projections.domain import Lobe, LobedDomain
from ..projections.projection import Projection
from ._scanning import along_rings, inside_grid

_COARSEST = 4.0  # degrees
# Degrees. Derivatives are slow or undefined right on a map's edge.
_SIDE_INSET, _POLE_INSET = 1e-6, 1e-3
_FOOTPRINT_CELLS = 1024
_MAX_HALVINGS = 36


class Cells(NamedTuple):
    """Rectangles of a frame, by two opposite corners u + iv."""

    low: Array
    high: Array

    def nodes(self) -> Array:
        """A row for each cell: its corners, anticlockwise, and its centre."""
        low, high = self
        corners = [low, high.real + 1j * low.imag, high, low.real + 1j * high.imag]
        return np.column_stack([*corners, (low + high) / 2])

    def take(self, chosen: Array | slice) -> Cells:
        return Cells(self.low[chosen], self.high[chosen])

    def halved(self, across: Array, up: Array) -> Cells:
        """Each cell split in the directions marked for it."""
        low, high = self
        middle = (low + high).real / 2
        low, high = (
            np.append(low, (middle + 1j * low.imag)[across]),
            np.append(np.where(across, middle + 1j * high.imag, high), high[across]),
        )
        middle, up = 1j * (low + high).imag / 2, np.append(up, up[across])
        return Cells(
            np.append(low, (low.real + middle)[up]),
            np.append(np.where(up, high.real + middle, high), high[up]),
        )


def long_sides(place: Array, size: float) -> Array:
    """Whether cells, whose nodes are here on the map, exceed a size: one row for across, one for up."""
    long = np.abs(place[:, [1, 2, 3, 0]] - place[:, :4]) > size
    return (long[:, :2] | long[:, 2:]).T


class Footprint:
    """A polygon on the map as a coarse raster, which says quickly what comes near it."""

    def __init__(self, rings: Sequence[Pair]) -> None:
        self.box = box = Box.around(*np.concatenate(rings, axis=1))
        self._corner = complex(box.x_min, box.y_min)
        self._cell = max(box.width, box.height) / _FOOTPRINT_CELLS
        x, y = (
            (np.arange(int(side / self._cell) + 1) + 0.5) * self._cell for side in (box.width, box.height)
        )
        covered = inside_grid(rings, box.x_min + x, box.y_min + y)
        self._last = len(y) - 1, len(x) - 1
        covered[self._index(along_rings(rings, self._cell)[0])] = True
        self.area = float(covered.sum()) * self._cell**2
        self._sums = np.pad(covered.cumsum(axis=0, dtype=np.int32).cumsum(axis=1), ((1, 0), (1, 0)))

    def _index(self, point: Array) -> Pair:
        offset = (point - self._corner) / self._cell
        return np.clip(offset.imag, 0, self._last[0]).astype(int), np.clip(
            offset.real, 0, self._last[1]
        ).astype(int)

    def touches(self, points: Array, margin: float = 0.25) -> Array:
        """For each row of points, whether the box around them, widened by a share of its size, does."""
        low, high = (
            pick.reduce(points.real, axis=1) + 1j * pick.reduce(points.imag, axis=1)
            for pick in (np.fmin, np.fmax)
        )
        reach = margin * np.abs(high - low) * (1 + 1j)
        low, high, box = low - reach, high + reach, self.box
        near = (high.real >= box.x_min) & (low.real <= box.x_max)
        near &= (high.imag >= box.y_min) & (low.imag <= box.y_max)
        (bottom, left), (top, right) = self._index(low[near]), self._index(high[near])
        sums, top, right = self._sums, top + 1, right + 1
        near[near] = sums[top, right] - sums[bottom, right] - sums[top, left] + sums[bottom, left] > 0
        return near


class Mesh:
    def __init__(self, projection: Projection, footprint: Footprint) -> None:
        self._projection, self._footprint = projection, footprint
        self._domain = bounded_domain(projection, FINITE_SCALE)

    def locate(self, point: Array) -> Pair:
        domain = self._domain
        if isinstance(domain, LobedDomain):
            return domain.frame.inverse(point.real, point.imag)
        chart = (90 - point.imag) * np.exp(1j * np.radians(point.real))
        return domain.from_chart(*domain.clamp(chart.real, chart.imag, np.zeros(chart.shape, dtype=int)))

    def place(self, point: Array) -> Array:
        x, y = self._projection.forward(*self.locate(point))
        return x + 1j * y

    def cover(self, size: float, progress: Progress) -> Cells:
        """Cells over the footprint, whose sides are at most ``size`` on the map."""
        cells, done = self._coarsest(), []
        for _ in range(_MAX_HALVINGS):
            progress(0.0)
            place = self.place(cells.nodes())
            near = self._footprint.touches(place)
            cells, place = cells.take(near), place[near]
            across, up = long_sides(place, size)
            large = across | up
            done.append(cells.take(~large))
            if not large.any():
                break
            cells = cells.take(large).halved(across[large], up[large])
        return Cells(*np.concatenate(done, axis=1))

    def _coarsest(self) -> Cells:
        domain = self._domain
        if isinstance(domain, LobedDomain):
            lobes, side = domain.lobes, _SIDE_INSET
        else:
            lobes, side = (Lobe(south=90 - float(domain.patches()[0][0].max())),), 0.0
        blocks = []
        for west, south, east, north in lobes:
            south += _POLE_INSET if south == -90 or not side else side
            north -= _POLE_INSET if north == 90 and side else side
            u, v = (
                np.linspace(low, high, math.ceil((high - low) / _COARSEST) + 1)
                for low, high in ((west + side, east - side), (south, north))
            )
            grid = u + 1j * v[:, None]
            blocks.append([grid[:-1, :-1].ravel(), grid[1:, 1:].ravel()])
        return Cells(*np.concatenate(blocks, axis=1))
