"""The shapes of graticule that whole classes share, each with its inverse and its exact slopes."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..._arrays import Array, Pair
from ..._messages import tr
from ...angles import sin_cos
from .._formula import Formula, Proj, in_window, on_globe, refuse_unless, turned, within
from .._solving import Function, holds_until, slope_of, solve
from ..aspect import Aspect
from ..domain import CapDomain

QUARTER = np.pi / 2
# Radii. Further out is the rounding of an infinity.
_INFINITE = 1e13


def finite(values: Array) -> Array:
    return np.where(np.abs(values) < _INFINITE, values, np.nan)


def cylinder(
    height: Function, slope: Function, latitude: Function, width: float, proj: Proj | None
) -> Formula:
    """``height`` and its ``slope`` by the radian take degrees; ``latitude`` is the inverse of ``height``."""
    return Formula(
        lambda lon, lat: (np.radians(lon) * width, height(lat)),
        lambda x, y: on_globe(np.degrees(x / width), latitude(y)),
        lambda lon, lat: (width / sin_cos(lat)[1] + 0j, 1j * slope(lat)),
        proj=proj,
    )


def pseudocylinder(
    profile: Callable[[Array], Pair], proj: Proj | None = None, analytic: bool = True, bounded: bool = False
) -> Formula:
    """``profile`` gives, for φ, the parallel's northing and its length for a radian of longitude.

    It is ``analytic`` if it takes complex numbers. A ``bounded`` map ends where its parallels turn back.
    """

    def height(phi: Array) -> Array:
        return profile(phi)[0]

    def is_sound(phi: Array) -> Array:
        return (slope_of(height, phi) > 0) & (profile(phi)[1] > 0)

    south, north = -QUARTER, QUARTER
    if bounded:
        south, north = holds_until(is_sound, 0.0, south), holds_until(is_sound, 0.0, north)
        refuse_unless(south < -1e-3 and north > 1e-3, tr("The parallels must rise from the equator."))

    def forward(lon: Array, lat: Array) -> Pair:
        y, width = profile(np.radians(lat))
        return np.radians(lon) * width, finite(y)

    def inverse(x: Array, y: Array) -> Pair:
        phi = solve(height, y, south, north)
        width = profile(phi)[1]
        # A pole that is a point has every longitude.
        at_point = (np.abs(width) < 1e-14) & (np.abs(x) < 1e-13)
        return on_globe(np.where(at_point, 0.0, np.degrees(x / width)), np.degrees(phi))

    def slopes(lon: Array, lat: Array) -> Pair:
        phi, step = np.radians(lat), 1e-100
        y, width = profile(phi + step * 1j)
        return np.real(width) / np.cos(phi) + 0j, (np.radians(lon) * np.imag(width) + 1j * y.imag) / step

    formula = Formula(forward, inverse, slopes if analytic else None, proj=proj)
    return in_window(formula, south=float(np.degrees(south)), north=float(np.degrees(north)))


def azimuthal(
    radius: Function,
    lat_0: float,
    proj: Proj | None = None,
    reach: float | None = None,
    distance: Function | None = None,
) -> Formula:
    """``radius`` is ρ(z), also for complex z, and ``distance`` its inverse if that is known.

    The map ends ``reach`` degrees from the centre, by default where ρ stops growing.
    """
    limit = growing_reach(radius) if reach is None else np.radians(reach)

    def forward(lon: Array, lat: Array) -> Pair:
        rho, (sine, cosine) = finite(radius(np.radians(90 - lat))), sin_cos(lon)
        return -rho * sine, rho * cosine

    def inverse(x: Array, y: Array) -> Pair:
        rho = np.hypot(x, y)
        z = distance(rho) if distance else solve(radius, rho, 0.0, limit)
        return np.degrees(np.arctan2(-x, y)), 90 - np.degrees(z)

    def slopes(lon: Array, lat: Array) -> Pair:
        z, outward = np.radians(90 - lat), 1j * np.exp(1j * np.radians(lon))
        return 1j * outward * finite(radius(z)) / np.sin(z), -outward * slope_of(radius, z)

    return about_centre(Formula(forward, inverse, slopes), lat_0, float(np.degrees(limit)), proj)


def growing_reach(radius: Function) -> float:
    """The distance from the centre, in radians, up to which ρ(z) is positive and grows."""
    limit = holds_until(lambda z: (slope_of(radius, z) > 0) & (radius(z) > 0), 0.0, np.pi)
    refuse_unless(limit > 1e-3, tr("The radius must grow from the centre."))
    return limit


def about_centre(polar: Formula, lat_0: float, reach: float | Array, proj: Proj | None = None) -> Formula:
    """A formula in which latitude is 90° − z and longitude is minus the azimuth from the centre."""
    capped = within(polar, lambda: CapDomain(Aspect(), reach))
    return replace(turned(capped, Aspect.from_pole(0.0, lat_0)), proj=proj)
