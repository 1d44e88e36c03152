"""A territory as weighted points, and a projection's distortion summed up over it."""

from __future__ import annotations

import math
from typing import Sequence

import numpy as np

from .._arrays import Array, Pair, Values, floats
from .._messages import tr
from ..ellipsoid import Ellipsoid
from ..errors import MathCartoError
from ..projections.projection import Projection
from ._quadrature import condensed, dense_samples, outline_points
from .criteria import Criterion, airy_kavrayskiy
from .indicatrix import Distortion, distortion_at

# Right beside a singular point a formula may be too noisy to differentiate. So small a share is passed over.
_UNMEASURED = 5e-4


class Region:
    """A polygon on the ellipsoid, reduced to about ``points`` points inside and half as many on its outline.

    ``rings`` are the longitudes and latitudes of all shells and holes, in any order and direction. Their
    edges are straight in degrees, so a polygon is either cut at 180° or runs on past it, and one around a
    pole has the pole as an edge. With ``points=None`` every one of some 60,000 samples is kept.

    ``lon``, ``lat`` and ``weight`` are the quadrature, whose weights are shares of the ``area`` (m²).
    ``outline_lon`` and ``outline_lat`` are in no order, and include the cuts at 180° and the poles.
    """

    def __init__(
        self, rings: Sequence[tuple[Values, Values]], ellipsoid: Ellipsoid, points: int | None = 1200
    ) -> None:
        self.rings: list[Pair] = [(lon, lat) for lon, lat in (floats(*ring) for ring in rings) if lon.size]
        self.ellipsoid = ellipsoid
        if not all(np.isfinite(lon).all() and (np.abs(lat) <= 90).all() for lon, lat in self.rings):
            raise MathCartoError(tr("The area has coordinates that are not on the globe. Check its CRS."))
        lon, lat, weight = dense_samples(self.rings, ellipsoid) if self.rings else np.empty((3, 0))
        self.area = float(weight.sum())
        if not self.area > 0:
            raise MathCartoError(tr("The area is empty. Give a polygon that encloses some ground."))
        if points is not None:
            chosen, weight = condensed(lon, lat, weight, points)
            lon, lat = lon[chosen], lat[chosen]
        self.lon, self.lat, self.weight = lon, lat, weight / self.area
        self.outline_lon, self.outline_lat = outline_points(self.rings, (points or 8000) // 2)

    @property
    def centre(self) -> tuple[float, float]:
        """Longitude and latitude above the centre of gravity. For the whole globe, (0, 0)."""
        lon, lat = np.radians(self.lon), np.radians(self.lat)
        level, up = self.weight @ (np.cos(lat) * np.exp(1j * lon)), self.weight @ np.sin(lat)
        if math.hypot(abs(level), up) < 2e-3:
            return 0.0, 0.0
        return math.degrees(np.angle(level)), math.degrees(math.atan2(up, abs(level)))


class RegionalDistortion:
    """A projection's distortion over a region, from one evaluation at all its points.

    ``inside`` is the distortion at the quadrature's points, and ``everywhere`` at those followed by the
    outline's. Means and extremes are of the part that is on the map, whose share is ``coverage``; scores
    are infinite unless that is all of it. ``bounded`` is false if the region reaches the map's horizon or a
    singular point, such as Mercator's pole: the true extremes may then be beyond those found.
    """

    def __init__(self, projection: Projection, region: Region, on_sphere: bool = False) -> None:
        lon = np.concatenate([region.lon, region.outline_lon])
        lat = np.concatenate([region.lat, region.outline_lat])
        self.everywhere = distortion_at(projection, lon, lat, on_sphere)
        self.inside = Distortion(*(values[: len(region.lon)] for values in self.everywhere))
        self._shown = np.isfinite(self.inside.scale_max)
        self._weight = region.weight[self._shown]
        if on_sphere:
            # The sphere's element of area over the ellipsoid's, but for a constant.
            self._weight *= (
                region.ellipsoid.a / region.ellipsoid.normal_radius(region.lat[self._shown])
            ) ** 4
        lost = region.weight[~self._shown].sum()
        if 0 < lost < _UNMEASURED and np.isfinite(projection.on_map(region.lon, region.lat)[0]).all():
            lost = 0.0
        self.coverage = max(0.0, 1 - float(lost)) if self._shown.any() else 0.0
        self.bounded = bool(np.isfinite(self.everywhere.scale_max).all())

    @property
    def scale_min(self) -> float:
        return float(np.fmin.reduce(self.everywhere.scale_min))

    @property
    def scale_max(self) -> float:
        return float(np.fmax.reduce(self.everywhere.scale_max))

    @property
    def omega_max(self) -> float:
        return float(np.fmax.reduce(self.everywhere.omega))

    def mean(self, values: Array) -> float:
        """The area-weighted mean of values at the quadrature's points."""
        if not len(self._weight):
            return math.nan
        return float(self._weight @ values[self._shown] / self._weight.sum())

    def score(self, criterion: Criterion = airy_kavrayskiy) -> float:
        """The area-weighted root mean square of a criterion."""
        if self.coverage < 1:
            return math.inf
        return math.sqrt(self.mean(criterion(self.inside.scale_max, self.inside.scale_min) ** 2))

    def chebyshev(self) -> float:
        """Chebyshev's criterion: the greatest scale over the least. Infinite unless `bounded`."""
        return self.scale_max / self.scale_min if self.bounded and self.scale_min > 0 else math.inf
