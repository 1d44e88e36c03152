"""Distortion ellipses as polygons."""

from __future__ import annotations

import math

import numpy as np

from .._arrays import Array, Pair
from ..angles import sin_cos
from ..drawing.graticule import Graticule
from ..ellipsoid import Ellipsoid
from ..projections.projection import Jacobian

# A polygon of this many sides has its ellipse's area to 0.05%.
_SIDES = 120


def ellipse_rings(x: Array, y: Array, jacobian: Jacobian, radius: float) -> Pair:
    """A closed anticlockwise ring in each row: the indicatrix at (x, y) for a circle of ``radius``.

    The radius is in map units, at scale 1. The ends of both axes are vertices.
    """
    east, north = jacobian.x_east + 1j * jacobian.y_east, jacobian.x_north + 1j * jacobian.y_north
    # The direction on the ground, anticlockwise from east, that is stretched most.
    longest = np.arctan2(2 * (east * north.conj()).real, np.abs(east) ** 2 - np.abs(north) ** 2) / 2
    major = east * np.cos(longest) + north * np.sin(longest)
    minor = (north * np.cos(longest) - east * np.sin(longest)) * np.sign((east.conj() * north).imag)
    sine, cosine = sin_cos(np.linspace(0, 360, _SIDES + 1))
    offset = radius * (major[:, None] * cosine + minor[:, None] * sine)
    return x[:, None] + offset.real, y[:, None] + offset.imag


def radius_for_nodes(graticule: Graticule) -> float:
    """A round radius in metres that suits the spacing of the nodes."""
    window, lat_step = graticule.view.window, float(graticule.parallels.step)
    # Rows near a pole are crowded whatever the radius, so the second from the edge decides.
    crowded = max(abs(window.south), abs(window.north)) - min(lat_step, window.height / 2)
    lon_step = min(float(graticule.meridians.step), window.width) * math.cos(math.radians(min(crowded, 80)))
    spacing = min(lat_step, window.height, 1.5 * lon_step)
    return _round_radius(math.radians(spacing) * graticule.view.projection.ellipsoid.a)


def radius_for_points(ellipsoid: Ellipsoid, size: float, count: int) -> float:
    """A round radius in metres for ``count`` points scattered over a diagonal of ``size`` metres."""
    spread = min(size, math.pi * ellipsoid.a) if size > 0 else ellipsoid.a / 10
    return _round_radius(spread / (2 + 1.5 * math.sqrt(max(count, 1))))


def _round_radius(spacing: float) -> float:
    """A round radius at which ellipses this far apart stay clear of each other."""
    wanted = spacing / 4
    power = 10.0 ** math.floor(math.log10(wanted))
    return (
        max(factor for factor in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8) if factor * power <= wanted * 1.001) * power
    )
