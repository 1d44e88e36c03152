"""The circle through three points of the ellipsoid."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._arrays import Array, Values, floats
from ..angles import sin_cos
from ..ellipsoid import Ellipsoid
from .geodesics import direct, inverse

_STEPS = 40
# Metres.
_EQUAL = 1e-7
_DISTINCT = 1e-4
_LONGEST_STEP = 0.2  # semi-major axes


class Circle(NamedTuple):
    """All points at ``radius`` metres from a centre, along geodesics."""

    lon: Array
    lat: Array
    radius: Array


def circle_through(ellipsoid: Ellipsoid, lon: Values, lat: Values) -> Circle:
    """``lon`` and ``lat`` have a row for each of the three points. NaN if two of them coincide.

    A circle has two centres, on opposite sides of the globe. This is the nearer.
    """
    lon, lat = floats(lon, lat)
    with np.errstate(invalid="ignore", divide="ignore"):
        centre_lon, centre_lat = _on_sphere(ellipsoid, lon, lat)
        for _ in range(_STEPS):
            rays = inverse(ellipsoid, centre_lon, centre_lat, lon, lat)
            surplus = rays.distance[1:] - rays.distance[0]
            settled = ~(np.abs(surplus).max(axis=0) > _EQUAL * max(1.0, ellipsoid.a / 1e7))
            if settled.all():
                break
            # A step towards a point shortens its ray by as much.
            east, north = (part[1:] - part[0] for part in sin_cos(rays.azimuth1))
            step = surplus[0] * (north[1] - 1j * east[1]) - surplus[1] * (north[0] - 1j * east[0])
            step = np.where(settled, 0.0, step / (east[0] * north[1] - east[1] * north[0]))
            azimuth = np.degrees(np.arctan2(step.real, step.imag))
            length = np.minimum(np.abs(step), _LONGEST_STEP * ellipsoid.a)
            centre_lon, centre_lat, _ = direct(ellipsoid, centre_lon, centre_lat, azimuth, length)
    sides = inverse(ellipsoid, lon, lat, np.roll(lon, 1, axis=0), np.roll(lat, 1, axis=0)).distance
    good = settled & (sides > _DISTINCT).all(axis=0)
    return Circle(*(np.where(good, each, np.nan) for each in (centre_lon, centre_lat, rays.distance[0])))


def _on_sphere(ellipsoid: Ellipsoid, lon: Array, lat: Array) -> tuple[Array, Array]:
    """The centre, from the stereographic image about the first point, where the circle is a plane one."""
    rays = inverse(ellipsoid, lon[0], lat[0], lon[1:], lat[1:])
    radius = np.maximum(ellipsoid.a, rays.distance.max(axis=0) / 3.14)
    second, third = np.tan(rays.distance / radius / 2) * np.exp(1j * np.radians(rays.azimuth1))
    towards = -1j * (np.abs(second) ** 2 * third - np.abs(third) ** 2 * second)
    turn = (second.conj() * third).imag
    azimuth = np.degrees(np.angle(np.where(turn < 0, -towards, towards)))
    return direct(ellipsoid, lon[0], lat[0], azimuth, radius * np.arctan2(np.abs(towards), np.abs(turn)))[:2]
