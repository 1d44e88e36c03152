"""Azimuths and differences of longitude, in degrees."""

from __future__ import annotations

import numpy as np

from .._arrays import Array, Values
from ..angles import wrap_longitude


def wrap_azimuth(degrees: Values) -> Array:
    """Bring angles into 0 to under 360."""
    with np.errstate(invalid="ignore"):
        # A tiny negative angle rounds to 360 the first time.
        return np.mod(np.mod(degrees, 360.0), 360.0)


def azimuth_of(east: Values, north: Values) -> Array:
    return wrap_azimuth(np.degrees(np.arctan2(east, north)))


def longitude_difference(lon1: Values, lon2: Values) -> Array:
    """From the first meridian to the second the short way, positive eastwards."""
    return wrap_longitude(wrap_longitude(lon2) - wrap_longitude(lon1))


def eastward_span(west: Array, east: Array) -> Array:
    """From 0 to 360, going east. −180 to 180 is the whole way round."""
    span = east - west
    return np.where((span >= 0) & (span <= 360), span, wrap_azimuth(span))
