"""The shapes of graticule that whole classes share, each with its inverse and its exact slopes."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ..._arrays import Array, Pair
from ..._messages import tr
from ...angles import sin_cos
from ...ellipsoid import Ellipsoid
from .._formula import Formula, Proj, in_window, on_globe, refuse_unless, turned, within
from .._solving import Function, holds_until, sine_ratio, slope_of, solve
from ..aspect import Aspect
from ..domain import CapDomain

UNIT = Ellipsoid(1.0)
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
    profile: Callable[[Array], Pair], proj: Proj | None = None, smooth: bool = True, bounded: bool = False
) -> Formula:
    """``profile`` gives, for φ, the parallel's northing and its length for a radian of longitude.

    It is ``smooth`` if it takes complex numbers. A ``bounded`` map ends where its parallels turn back.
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

    formula = Formula(forward, inverse, slopes if smooth else None, proj=proj)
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
        rho = np.where(rho >= 0, rho, np.nan)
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


def arcsine(sine: Array) -> Array:
    """Forgives rounding on the rim."""
    return np.arcsin(np.where(np.abs(sine) < 1 + 1e-14, np.clip(sine, -1, 1), np.nan))


def along_arc(start: Array, length: Array, turn: Array) -> Pair:
    """The end of a circular arc that leaves the central meridian eastwards at the northing ``start``."""
    return length * sine_ratio(turn), start + length * np.sin(turn / 2) * sine_ratio(turn / 2)


def analytic(globe: Ellipsoid, function: Function, slope: Function, undo: Function | None = None) -> Formula:
    """A conformal map in the books' form: northing + i·easting as a function of w = q + iλ."""

    def isometric(lon: Array, lat: Array) -> Array:
        # Far enough for every function to reach its limit, and short of overflow.
        return np.clip(globe.isometric_latitude(lat), -600, 600) + 1j * np.radians(lon)

    def forward(lon: Array, lat: Array) -> Pair:
        point = finite(function(isometric(lon, lat)))
        return point.imag, point.real

    def inverse(undo: Function, x: Array, y: Array) -> Pair:
        w = undo(y + 1j * x)
        return on_globe(np.degrees(w.imag), globe.latitude_of_isometric(w.real), pointed=True)

    def slopes(lon: Array, lat: Array) -> Pair:
        east = np.conj(slope(isometric(lon, lat))) / sin_cos(lat)[1]
        return east, 1j * east * globe.meridian_radius(lat) / globe.normal_radius(lat)

    return Formula(forward, undo and partial(inverse, undo), slopes)
