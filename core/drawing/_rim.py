"""The edge of a map as a line to walk along."""

from __future__ import annotations

import numpy as np

from .._arrays import Array, Pair, ragged_range
from ..projections.domain import CapDomain, Domain
from ..projections.projection import Projection
from ._charting import corners, rings_on_map
from .paths import Paths

_BESIDE_RIM = 1e-3  # degrees of the chart
# Shares of a stretch that stand for it, besides its corners.
_TESTED = np.array([0.3, 0.7])
_PAIRS_IN_BLOCK = 100_000


class Rim:
    """The edge of a map that has only one. A position on it is a distance in the chart, for two laps."""

    def __init__(self, projection: Projection, domain: Domain, ring: Pair) -> None:
        self.projection, self.domain = projection, domain
        lap = ring[0] + 1j * ring[1]
        self._sides = len(lap) - 1
        self._points = np.append(lap, lap[1:])
        self._positions = np.append(0.0, np.cumsum(np.abs(np.diff(self._points))))
        self.length = self._positions[self._sides]
        self._corners = self._positions[corners(self._points)]
        #: For a cap: its centre's x + iy, and the distance within which the map has no horizon.
        self.centre, self.clearance = 0j, np.inf
        if isinstance(domain, CapDomain):
            x, y = projection.forward(*domain.from_chart(np.zeros(1), np.zeros(1)))
            self.centre = x[0] + 1j * y[0]
            self.clearance = np.fmin.reduce(np.abs(self._place(self._positions) - self.centre))

    def find(self, lon: Array, lat: Array, place: Array) -> Pair:
        """The positions of points that lie at x + iy on the map, and how far the rim misses them there."""
        u, v = self.domain.to_chart(lon, lat)
        # On a cut the chart cannot tell which side a point is on. The map can.
        mirrored = np.flatnonzero(np.abs(np.abs(u) - 180) < _BESIDE_RIM)
        source = np.append(np.arange(len(u)), mirrored)
        tried, position = self._nearby(np.append(u, -u[mirrored]) + 1j * v[source])
        source = source[tried]
        miss = np.nan_to_num(np.abs(self._place(position) - place[source]), nan=np.inf)
        order = np.lexsort([miss, source])
        best = order[np.diff(source[order], prepend=-1) != 0]
        positions, misses = np.zeros(len(u)), np.full(len(u), np.inf)
        positions[source[best]], misses[source[best]] = position[best], miss[best]
        return positions, misses

    def abreast(self, lon: Array, lat: Array, place: Array) -> Pair:
        """As `find`, for any points of a cap: the positions that have their bearings from its centre."""
        u, v = self.domain.to_chart(lon, lat)
        bearings = np.unwrap(np.angle(self._points[: self._sides + 1] / self._points[0]))
        way = np.sign(bearings[-1])
        turned = way * np.angle((u + 1j * v) / self._points[0]) % (2 * np.pi)
        position = np.interp(turned, way * bearings, self._positions[: self._sides + 1])
        return position, np.abs(self._place(position) - place)

    def lonlat(self, position: Array) -> Pair:
        return self.domain.from_chart(*self._chart(position))

    def samples(self, start: Array, end: Array) -> Pair:
        """Positions that stand for each stretch, and the stretch of each."""
        stretch, corner = between(self._corners, start, end)
        shares = start[:, None] + (end - start)[:, None] * _TESTED
        return np.append(shares, corner), np.append(np.repeat(np.arange(len(start)), len(_TESTED)), stretch)

    def arcs(self, start: Array, end: Array, pins: Pair, tolerance: Array) -> list[Array]:
        """The stretches on the map, as x + iy. ``pins`` is stretches, and positions that get a vertex."""
        each = np.arange(len(start))
        stretch, position = map(
            np.concatenate, zip((each, start), (each, end), pins, between(self._positions, start, end))
        )
        chart = Paths.from_counts(
            *self._chart(position[np.lexsort([position, stretch])]), np.bincount(stretch)
        )
        u, v = self._chart(pins[1])
        paths = rings_on_map(self.projection, self.domain, chart, u + 1j * v, tolerance, strict=True)
        # Joining a stretch's pieces bridges the specks of the rim for which PROJ has no answer.
        return np.split(paths.x + 1j * paths.y, paths.starts[np.searchsorted(paths.owner, each[1:])])

    def _place(self, position: Array) -> Array:
        x, y = self.projection.forward(*self.lonlat(position))
        return x + 1j * y

    def _chart(self, position: Array) -> Pair:
        points, known = self._points, self._positions
        return np.interp(position, known, points.real), np.interp(position, known, points.imag)

    def _nearby(self, points: Array) -> Pair:
        """For each side that passes a point: the point's index, and the nearest position on that side."""
        start, chord = self._points[: self._sides], np.diff(self._points[: self._sides + 1])
        length, size = np.abs(chord), _PAIRS_IN_BLOCK // self._sides + 1
        found = []
        for first in range(0, len(points), size):
            offset = (points[first : first + size, None] - start) * (length / chord)
            point, side = np.nonzero(np.abs(offset.imag) < _BESIDE_RIM)
            along = np.clip(offset.real[point, side], 0, length[side])
            near = np.abs(along - offset.real[point, side]) < _BESIDE_RIM
            found.append(((first + point)[near], (self._positions[side] + along)[near]))
        return np.concatenate([point for point, _ in found]), np.concatenate([along for _, along in found])


def between(known: Array, start: Array, end: Array) -> Pair:
    """The sorted ``known`` values that lie strictly inside each interval, after that interval's index."""
    first = np.searchsorted(known, start, side="right")
    interval, offset = ragged_range(np.maximum(np.searchsorted(known, end) - first, 0))
    return interval, known[first[interval] + offset]
