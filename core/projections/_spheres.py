"""Mappings of the ellipsoid on to a sphere, for the double projections."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np

from .._arrays import Array, Mapping2D, Pair, Values, blank, floats
from ..angles import sin_cos, wrap_longitude
from ..ellipsoid import Ellipsoid
from ._formula import Formula, placed, seen_through
from ._solving import Function

_UNIT = Ellipsoid(1.0)


@dataclass(frozen=True)
class Sphere:
    """A mapping that keeps meridians and parallels. Longitudes count from the central meridian."""

    #: In semi-major axes.
    radius: float
    latitude: Function
    geodetic: Function
    #: dφ′/dφ from both latitudes.
    rate: Callable[[Array, Array], Array]
    #: λ′/λ.
    spread: float = 1.0
    is_normal = True

    def forward(self, lon: Values, lat: Values) -> Pair:
        lon, lat = floats(lon, lat)
        return wrap_longitude(lon * self.spread), self.latitude(lat)

    def inverse(self, lon: Values, lat: Values) -> Pair:
        lon, lat = floats(lon, lat)
        return lon / self.spread, self.geodetic(lat)

    def carry(self, formula: Formula) -> Formula:
        """A formula for the unit sphere as a projection of the ellipsoid."""
        if self.latitude is np.asarray:
            return placed(formula, self.radius)
        seen = seen_through(self, formula)

        def forward(lon: Array, lat: Array) -> Pair:
            # Spread longitudes lap the sphere: the sliver that would cover other ground is left out.
            return blank(*seen.forward(lon, lat), np.abs(lon) * self.spread <= 180 + 1e-9)

        def slopes(inner: Mapping2D, lon: Array, lat: Array) -> Pair:
            new_lon, new_lat = self.forward(lon, lat)
            east, north = inner(new_lon, new_lat)
            widening = self.spread * sin_cos(new_lat)[1] / sin_cos(lat)[1]
            usable = (np.abs(lon) * self.spread <= 180) & (np.abs(lat) < 89.99)
            return east * np.where(usable, widening, np.nan), north * self.rate(lat, new_lat)

        exact = formula.slopes and partial(slopes, formula.slopes)
        # PROJ takes the same coordinates to a sphere, but knows no other mapping.
        proj = formula.proj if self.latitude is np.asarray else None
        return placed(replace(seen, forward=forward, slopes=exact, proj=proj), self.radius)


def _mean_radius(globe: Ellipsoid, lat: float) -> float:
    return math.sqrt(globe.meridian_radius(lat) * globe.normal_radius(lat))


def _same_coordinates(globe: Ellipsoid, lat_0: float | None) -> Sphere:
    radius = globe.b ** (1 / 3) if lat_0 is None else _mean_radius(globe, lat_0)
    return Sphere(radius, np.asarray, np.asarray, lambda lat, _: np.ones_like(lat))


def _conformal(globe: Ellipsoid, radius: float, offset: float = 0.0, spread: float = 1.0) -> Sphere:
    """q′ = spread·q + offset."""
    return Sphere(
        radius,
        lambda lat: _UNIT.latitude_of_isometric(spread * globe.isometric_latitude(lat) + offset),
        lambda lat: globe.latitude_of_isometric((_UNIT.isometric_latitude(lat) - offset) / spread),
        lambda lat, new: spread * sin_cos(new)[1] * globe.meridian_radius(lat) / globe.parallel_radius(lat),
        spread,
    )


def _mollweide(globe: Ellipsoid, lat_0: float | None) -> Sphere:
    return _conformal(globe, 1.0)


def _gauss_1(globe: Ellipsoid, lat_0: float | None) -> Sphere:
    offset = globe.e * math.atanh(globe.e * math.sin(math.radians(lat_0 or 0.0)))
    return _conformal(globe, float(globe.normal_radius(lat_0 or 0.0)), offset)


def gauss_2(globe: Ellipsoid, lat_0: float | None) -> Sphere:
    sine, cosine = map(float, sin_cos(lat_0 or 0.0))
    second = globe.e2 / (1 - globe.e2)
    spread = math.sqrt(1 + second * cosine**4)
    offset = spread * globe.e * math.atanh(globe.e * sine)
    if cosine > 1e-6:
        tangent = sine / cosine
        offset += math.asinh(tangent / math.sqrt(1 + second * cosine**2)) - spread * math.asinh(tangent)
    return _conformal(globe, _mean_radius(globe, lat_0 or 0.0), offset, spread)


def cap_area(globe: Ellipsoid, lat: Values) -> Array:
    """The area north of a parallel for each radian of longitude, with all its digits near the pole."""
    fall = 2 * np.sin(np.radians(90 - np.asarray(lat)) / 2) ** 2
    if not globe.f:
        return globe.a**2 * fall
    sine, e2 = 1 - fall, globe.e2
    first = fall * (1 + e2 * sine) / ((1 - e2) * (1 - e2 * sine**2))
    return globe.b**2 / 2 * (first + np.arctanh(globe.e * fall / (1 - e2 * sine)) / globe.e)


def latitude_of_cap(globe: Ellipsoid, area: Values) -> Array:
    """The inverse of `cap_area`; NaN beyond the poles."""
    whole = float(cap_area(globe, -90.0))
    area = np.where((area >= -1e-13) & (area <= whole + 1e-13), np.clip(area, 0, whole), np.nan)
    nearer = np.minimum(area, whole - area)
    fall = 2 * nearer / whole
    for _ in range(12):
        lat = 90 - 2 * np.degrees(np.arcsin(np.sqrt(fall / 2)))
        step = (nearer - cap_area(globe, lat)) * (1 - globe.e2 * (1 - fall) ** 2) ** 2 / globe.b**2
        if not np.any(np.abs(step) > 1e-15 * np.sqrt(fall)):
            break
        fall = np.maximum(fall + step, 0)
    return np.where(area > nearer, -lat, lat)


def _equal_area(globe: Ellipsoid, lat_0: float | None) -> Sphere:
    square = float(globe.zone_area(90.0))
    return Sphere(
        math.sqrt(square),
        lambda lat: np.copysign(latitude_of_cap(_UNIT, cap_area(globe, np.abs(lat)) / square), lat),
        lambda lat: np.copysign(latitude_of_cap(globe, cap_area(_UNIT, np.abs(lat)) * square), lat),
        lambda lat, new: globe.meridian_radius(lat) * globe.parallel_radius(lat) / (square * sin_cos(new)[1]),
    )


def _equidistant_meridians(globe: Ellipsoid, lat_0: float | None) -> Sphere:
    quadrant = float(globe.meridian_arc(90.0))
    return Sphere(
        2 * quadrant / math.pi,
        lambda lat: 90 * (globe.meridian_arc(lat) / quadrant),
        lambda lat: globe.latitude_of_arc(lat / 90 * quadrant),
        lambda lat, _: globe.meridian_radius(lat) * math.pi / (2 * quadrant),
    )


def _equidistant_parallels(globe: Ellipsoid, lat_0: float | None) -> Sphere:
    def squeezed(ratio: float, lat: Array) -> Array:
        sine, cosine = sin_cos(lat)
        return np.degrees(np.arctan2(ratio * sine, cosine))

    return Sphere(
        1.0,
        partial(squeezed, globe.b),
        partial(squeezed, 1 / globe.b),
        lambda lat, _: globe.b * globe.normal_radius(lat) ** 2,
    )


MAPPINGS: dict[str, Callable[[Ellipsoid, float | None], Sphere]] = {
    "same_coordinates": _same_coordinates,
    "conformal_mollweide": _mollweide,
    "conformal_gauss_1": _gauss_1,
    "conformal_gauss_2": gauss_2,
    "equal_area": _equal_area,
    "equidistant_meridians": _equidistant_meridians,
    "equidistant_parallels": _equidistant_parallels,
}
