"""East, north and up at a point of the ellipsoid, and the rays that perspectives are made of."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from .._arrays import Array, Pair, Values
from ..angles import sin_cos
from ..ellipsoid import Ellipsoid


class Topocentre:
    """Axes at the point with latitude ``lat_0`` on the central meridian."""

    def __init__(self, globe: Ellipsoid, lat_0: float) -> None:
        self._globe, (self._sine, self._cosine) = globe, sin_cos(lat_0)
        normal = globe.normal_radius(lat_0)
        self._outward, self._axial = normal * self._cosine, normal * (1 - globe.e2) * self._sine

    def of(self, lon: Array, lat: Array) -> tuple[Array, Array, Array]:
        """The coordinates of points of the ellipsoid."""
        (sin_lon, cos_lon), (sin_lat, cos_lat) = sin_cos(lon), sin_cos(lat)
        normal = self._globe.normal_radius(lat)
        outward = normal * cos_lat * cos_lon - self._outward
        axial = normal * (1 - self._globe.e2) * sin_lat - self._axial
        return self._local(outward, normal * cos_lat * sin_lon, axial)

    def normal(self, lon: Array, lat: Array) -> tuple[Array, Array, Array]:
        (sin_lon, cos_lon), (sin_lat, cos_lat) = sin_cos(lon), sin_cos(lat)
        return self._local(cos_lat * cos_lon, cos_lat * sin_lon, sin_lat)

    def hit(self, start: Sequence[Values], direction: Sequence[Values]) -> Pair:
        """Where lines leave the ellipsoid, going in their direction; NaN for those that miss it."""
        point, way = self._on_unit_sphere(start, self._outward, self._axial), self._on_unit_sphere(direction)
        length = np.sqrt(sum(part * part for part in way))
        way = [part / length for part in way]
        along = sum(one * other for one, other in zip(point, way))
        foot = [one - along * other for one, other in zip(point, way)]
        half_chord = 1 - sum(part * part for part in foot)
        with np.errstate(invalid="ignore"):
            half_chord = np.sqrt(np.where(half_chord > -1e-14, np.maximum(half_chord, 0), np.nan))
        x, y, z = (one + half_chord * other for one, other in zip(foot, way))
        return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, (1 - self._globe.f) * np.hypot(x, y)))

    def _local(self, outward: Array, east: Array, axial: Array) -> tuple[Array, Array, Array]:
        return east, self._cosine * axial - self._sine * outward, self._cosine * outward + self._sine * axial

    def _on_unit_sphere(
        self, vector: Sequence[Values], outward: Values = 0, axial: Values = 0
    ) -> list[Array]:
        """Geocentric, and stretched so that the ellipsoid is the unit sphere."""
        (east, north, up), a, b = vector, self._globe.a, self._globe.b
        outward = outward + self._cosine * up - self._sine * north
        return [outward / a, east / a, (axial + self._sine * up + self._cosine * north) / b]
