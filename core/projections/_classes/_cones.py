"""The conformal, equal-area and equidistant cones, from their standard parallels."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..._arrays import Array, Pair, Values
from ..._messages import tr
from ...ellipsoid import Ellipsoid
from .._formula import Formula, Proj, on_globe, refuse_unless
from .._solving import Function
from .._spheres import cap_area, latitude_of_cap

# Degrees. Closer standard parallels are one, to more digits than their difference has.
_TANGENT = 1e-3
_FLATTEST = 1e-5


@dataclass(frozen=True)
class Cone:
    """δ = α·λ and ρ(latitude), both negative for a cone whose apex is in the south."""

    globe: Ellipsoid
    alpha: float
    radius: Callable[[Values], Array]
    latitude: Function
    #: The scale along the meridian, from that along the parallel.
    meridian_scale: Function

    def parallel_scale(self, lat: Values) -> Array:
        return self.alpha * self.radius(lat) / self.globe.parallel_radius(lat)

    def formula(self, lat_0: float, proj: Proj | None = None) -> Formula:
        """With the origin at ``lat_0`` on the central meridian."""
        alpha, apex, globe = self.alpha, float(self.radius(lat_0)), self.globe
        refuse_unless(math.isfinite(apex), tr("The origin, lat_0, is at infinity."))

        def forward(lon: Array, lat: Array) -> Pair:
            rho, delta = self.radius(lat), np.radians(lon) * alpha
            return rho * np.sin(delta), apex - rho * np.cos(delta)

        def inverse(x: Array, y: Array) -> Pair:
            rho, delta = polar_of(x, apex - y, alpha)
            return on_globe(np.degrees(delta / alpha), self.latitude(rho))

        def slopes(lon: Array, lat: Array) -> Pair:
            cosine, delta = np.cos(np.radians(lat)), np.radians(lon) * alpha
            square = 1 - globe.e2 + globe.e2 * cosine * cosine
            root, across = np.sqrt(square), alpha * self.radius(lat) / cosine
            along = self.meridian_scale(across * root) * (1 - globe.e2) / (square * root)
            east = np.cos(delta) + 1j * np.sin(delta)
            return across * east, 1j * along * east

        return Formula(forward, inverse, slopes, proj=proj)


def polar_of(x: Array, below_apex: Array, side: float) -> Pair:
    """ρ and δ about an apex in the north if ``side`` is positive, else in the south."""
    sign = math.copysign(1.0, side)
    rho = np.hypot(x, below_apex)
    return sign * rho, np.where(rho < 1e-14, 0.0, np.arctan2(sign * x, sign * below_apex))


def _alpha(globe: Ellipsoid, lat_1: float, lat_2: float, ratio: Callable[[Array, Array], float]) -> float:
    lat = np.array([lat_1, lat_2])
    if abs(lat_1 - lat_2) < _TANGENT:
        alpha = math.sin(math.radians(lat_1 + lat_2) / 2)
    else:
        alpha = float(ratio(lat, globe.parallel_radius(lat)))
    refuse_unless(
        abs(alpha) > _FLATTEST,
        tr(
            "Parallels symmetric about the equator make a cylinder, not a cone: use a cylindrical projection."
        ),
    )
    return alpha


def _change(values: Array) -> float:
    return values[1] - values[0]


def conformal(globe: Ellipsoid, lat_1: float, lat_2: float) -> Cone:
    refuse_unless(max(abs(lat_1), abs(lat_2)) < 90, tr("A pole cannot be a standard parallel here."))
    alpha = _alpha(
        globe, lat_1, lat_2, lambda lat, r: -_change(np.log(r)) / _change(globe.isometric_latitude(lat))
    )
    size, start = float(globe.parallel_radius(lat_1)) / alpha, float(globe.isometric_latitude(lat_1))
    return Cone(
        globe,
        alpha,
        lambda lat: size * np.exp(alpha * (start - globe.isometric_latitude(lat))),
        lambda rho: globe.latitude_of_isometric(start - np.log(rho / size) / alpha),
        lambda scale: scale,
    )


def equal_area(globe: Ellipsoid, lat_1: float, lat_2: float) -> Cone:
    alpha = _alpha(globe, lat_1, lat_2, lambda lat, r: -_change(r**2) / _change(2 * globe.zone_area(lat)))
    sign, steep = math.copysign(1.0, alpha), abs(alpha)
    nearer = max(sign * lat_1, sign * lat_2)
    # ρ² at the pole.
    hole = max(float(globe.parallel_radius(nearer) ** 2 / steep - 2 * cap_area(globe, nearer)) / steep, 0.0)
    return Cone(
        globe,
        alpha,
        lambda lat: sign * np.sqrt(hole + 2 * cap_area(globe, sign * lat) / steep),
        lambda rho: sign * latitude_of_cap(globe, (rho**2 - hole) * steep / 2),
        lambda scale: 1 / scale,
    )


def equidistant(globe: Ellipsoid, lat_1: float, lat_2: float) -> Cone:
    alpha = _alpha(globe, lat_1, lat_2, lambda lat, r: -_change(r) / _change(globe.meridian_arc(lat)))
    equator = float(globe.meridian_arc(lat_1) + globe.parallel_radius(lat_1) / alpha)
    return Cone(
        globe,
        alpha,
        lambda lat: equator - globe.meridian_arc(lat),
        lambda rho: globe.latitude_of_arc(equator - rho),
        np.ones_like,
    )


Kind = Callable[[Ellipsoid, float, float], Cone]
_PROJ_NAMES: dict[Kind, str] = {conformal: "lcc", equal_area: "aea", equidistant: "eqdc"}


def secant(kind: Kind, globe: Ellipsoid, lat_1: float, lat_2: float, lat_0: float = 0.0) -> Formula:
    cone = kind(globe, lat_1, lat_2)
    if abs(lat_1 - lat_2) < _TANGENT:
        lat_1 = lat_2 = (lat_1 + lat_2) / 2
    proj = Proj(_PROJ_NAMES[kind], {"lat_1": lat_1, "lat_2": lat_2, "lat_0": lat_0})
    if kind is conformal and lat_1 == lat_2:
        # As a CRS, a cone with one standard parallel has its origin on it.
        shift = 1j * float(cone.radius(lat_0) - cone.radius(lat_1))
        proj = replace(proj, keys={"lat_1": lat_1, "lat_0": lat_1}, shift=shift)
    return cone.formula(lat_0, proj)
