"""What the map does along one line: its scale at an azimuth, and the bending of the graticule."""

from __future__ import annotations

import numpy as np

from .._arrays import Array, Pair, Values
from ..angles import sin_cos
from ..projections.projection import Jacobian, Projection

_STEP = 2e-4  # radians
_OFFSETS = np.arange(-2.0, 3.0)[:, None]
# Second-order derivatives at the middle of five samples: from behind, centred and ahead.
_STENCILS = np.array([[1, -4, 3, 0, 0], [0, -1, 0, 1, 0], [0, 0, -3, 4, -1]]) / 2
# Radians. A second difference of direction above this is a corner, not a bend.
_CORNER = 1e-4


def scale_along(jacobian: Jacobian, azimuth: Values) -> Array:
    """``azimuth`` is on the ground, in degrees clockwise from true north."""
    east, north = sin_cos(azimuth)
    x_east, y_east, x_north, y_north = jacobian
    return np.hypot(x_east * east + x_north * north, y_east * east + y_north * north)


def graticule_curvature(projection: Projection, lon: Array, lat: Array) -> Pair:
    """Of the meridian and the parallel, in 1/m on the map; positive if clockwise going north or east.

    NaN off the map and at the poles.
    """
    ellipsoid, shift = projection.ellipsoid, np.degrees(_STEP) * _OFFSETS
    with np.errstate(invalid="ignore", divide="ignore"):
        along = projection.jacobian(lon, lat + shift)
        meridian = _turning(along.x_north + 1j * along.y_north) / ellipsoid.meridian_radius(lat)
        along = projection.jacobian(lon + shift, lat)
        parallel = _turning(along.x_east + 1j * along.y_east) / ellipsoid.parallel_radius(lat)
    return np.where(np.abs(lat) < 90, meridian, np.nan), np.where(np.abs(lat) < 90, parallel, np.nan)


def _turning(tangents: Array) -> Array:
    """Clockwise radians for each radian along the line, over the scale. One-sided beside a cut or corner."""
    angle = np.angle(tangents * tangents[2].conj())
    rough = np.nan_to_num(np.abs(np.diff(angle, 2, axis=0)), nan=np.inf)
    # The centred rule is the most accurate, so a side has to be clearly smoother to be taken.
    best = np.argmin(rough + np.array([[1.0], [0.0], [1.0]]) * np.minimum(rough[1] / 2, _CORNER), axis=0)
    slope = (_STENCILS[best].T * np.nan_to_num(angle)).sum(axis=0) / _STEP
    return np.where(rough.min(axis=0) < _CORNER, (0.0 - slope) / np.abs(tangents[2]), np.nan)
