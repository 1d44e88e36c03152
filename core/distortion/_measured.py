"""Distortion from lengths and an angle that were measured on a map's graticule."""

from __future__ import annotations

import numpy as np

from .._arrays import Array, Pair, Values
from ..angles import sin_cos
from ..ellipsoid import Ellipsoid
from ..projections.projection import Jacobian
from .indicatrix import Distortion, distortion_of


def true_arcs(ellipsoid: Ellipsoid, lat: Array, lat_span: Values, lon_span: Values) -> Pair:
    """Metres of the meridian and of the parallel, centred on this latitude. NaN if they reach past a pole."""
    meridian = ellipsoid.meridian_arc(lat + lat_span / 2) - ellipsoid.meridian_arc(lat - lat_span / 2)
    meridian = np.where(np.abs(lat) + lat_span / 2 <= 90 + 1e-9, meridian, np.nan)
    return meridian, ellipsoid.parallel_radius(lat) * np.radians(lon_span)


def measured_distortion(meridian: Array, parallel: Array, theta: Array, north: Values = 0.0) -> Distortion:
    """From the scales along both lines and the angle from north to east between them.

    ``north`` is the meridian's direction on the map, clockwise from its top. Angles are degrees.
    """
    (x_north, y_north), (x_east, y_east) = sin_cos(north + 0 * theta), sin_cos(north + theta)
    return distortion_of(
        Jacobian(parallel * x_east, parallel * y_east, meridian * x_north, meridian * y_north)
    )
