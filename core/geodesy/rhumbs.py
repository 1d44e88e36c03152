"""Rhumb lines, which keep one azimuth. The calls mirror those of `geodesics`."""

from __future__ import annotations

import numpy as np

from .._arrays import Array, Values, blank, floats
from ..angles import sin_cos, wrap_longitude
from ..ellipsoid import Ellipsoid
from ._azimuths import azimuth_of, longitude_difference, wrap_azimuth
from .arcs import meridian_arc
from .geodesics import Course, Destination

_SAME_PARALLEL = 1e-100  # degrees


def direct(ellipsoid: Ellipsoid, lon: Values, lat: Values, azimuth: Values, distance: Values) -> Destination:
    """Hold a course for ``distance`` metres. NaN past a pole, and from a pole unless along a meridian."""
    lon, lat, azimuth, distance = floats(lon, lat, azimuth, distance)
    with np.errstate(invalid="ignore", divide="ignore"):
        east, north = (distance * part for part in sin_cos(azimuth))
        reached = np.where(north == 0, lat, ellipsoid.latitude_of_arc(ellipsoid.meridian_arc(lat) + north))
        turn = np.where(east == 0, 0.0, np.degrees(east / _mean_radius(ellipsoid, lat, reached)))
    lon, reached = blank(wrap_longitude(lon + turn), reached, np.abs(lat) <= 90)
    return Destination(lon, reached, wrap_azimuth(azimuth) + 0 * lon)


def inverse(ellipsoid: Ellipsoid, lon1: Values, lat1: Values, lon2: Values, lat2: Values) -> Course:
    """The course between two points, the short way round. To or from a pole it is a meridian."""
    lon1, lat1, lon2, lat2 = floats(lon1, lat1, lon2, lat2)
    with np.errstate(invalid="ignore", divide="ignore"):
        east = np.radians(longitude_difference(lon1, lon2)) * _mean_radius(ellipsoid, lat1, lat2)
    east, north = blank(east, meridian_arc(ellipsoid, lat1, lat2))
    azimuth = azimuth_of(east, north)
    return Course(np.hypot(east, north), azimuth, azimuth)


def _mean_radius(ellipsoid: Ellipsoid, lat1: Array, lat2: Array) -> Array:
    """Meridian arc over difference of isometric latitude: metres east for each radian of longitude.

    The difference is written as one term, so that courses close to east or west keep their digits.
    """
    (sin1, cos1), (sin2, cos2) = sin_cos(lat1), sin_cos(lat2)
    half_sin, half_cos = sin_cos((lat2 - lat1) / 2)
    rise = (cos1 + cos2) * half_sin / half_cos  # sin φ₂ − sin φ₁
    e = ellipsoid.e
    isometric = np.arcsinh(rise / (cos1 * cos2)) - e * np.arctanh(e * rise / (1 - e**2 * sin1 * sin2))
    radius = np.where(cos1 * cos2 == 0, 0.0, meridian_arc(ellipsoid, lat1, lat2) / isometric)
    return np.where(np.abs(lat2 - lat1) < _SAME_PARALLEL, ellipsoid.parallel_radius(lat1), radius)
