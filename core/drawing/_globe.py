"""The paper that covers a globe: gores and two polar caps, side by side on one plane.

After Bugayevskiy, "Математическая картография", section 3.9. Latitudes are taken as those of a sphere.
"""

from __future__ import annotations

import math

import numpy as np

from .._arrays import Array, Pair
from ..angles import sin_cos, wrap_longitude
from ..ellipsoid import Ellipsoid
from ..projections.aspect import Aspect
from ..projections.domain import CapDomain, Lobe, LobedDomain
from ..projections.projection import Projection
from ..window import Window

# Radii of the globe between the middles of the pieces, so that none touches the next.
_PITCH = 4.0


class Piece(Projection):
    #: What it covers on the finished globe. The paper itself also has the overlap.
    window: Window
    #: The same, with the overlap.
    reach: Window


class Gore(Piece):
    """A polyconic, true along its middle meridian and every parallel, whose arcs are ``k`` times flatter."""

    def __init__(self, ellipsoid: Ellipsoid, window: Window, overlap: float, k: float, place: int) -> None:
        self._middle, half = (window.west + window.east) / 2, window.width / 2
        lobe = Lobe(-half, window.south, half + overlap, window.north)
        super().__init__(ellipsoid, LobedDomain(Aspect(self._middle), [lobe]))
        self.window, self.reach = (
            window,
            Window(window.west, window.south, window.east + overlap, window.north),
        )
        self._k, self._place = k, place

    def _forward(self, lon: Array, lat: Array) -> Pair:
        turn, (sine, cosine) = np.radians(wrap_longitude(lon - self._middle)), sin_cos(lat)
        arc, delta = turn * cosine, turn * sine / self._k
        # ρ·sin δ and ρ·(1 − cos δ) for ρ = k·cot φ, in a form that holds at the equator.
        x, rise = arc * np.sinc(delta / np.pi), arc * delta / 2 * np.sinc(delta / 2 / np.pi) ** 2
        return self.radius * (x + _PITCH * self._place), self.radius * (np.radians(lat) + rise)


class Cap(Piece):
    """The azimuthal equidistant projection about the pole that ``edge`` is nearer to, seen from outside."""

    def __init__(self, ellipsoid: Ellipsoid, edge: float, overlap: float, place: int) -> None:
        self._pole, self._place = math.copysign(90.0, edge), place
        rim = edge - math.copysign(overlap, edge)
        super().__init__(ellipsoid, CapDomain(Aspect.from_pole(0.0, self._pole), abs(self._pole - rim)))
        self.window, self.reach = (
            Window(-180, min(lat, self._pole), 180, max(lat, self._pole)) for lat in (edge, rim)
        )

    def _forward(self, lon: Array, lat: Array) -> Pair:
        distance, (sine, cosine) = np.radians(lat - self._pole), sin_cos(lon)
        return self.radius * (np.abs(distance) * sine + _PITCH * self._place), self.radius * distance * cosine


def globe_pieces(ellipsoid: Ellipsoid, gores: int, edge: float, k: float, overlap: float) -> list[Piece]:
    """Gores eastwards from 180° that end at latitudes ±``edge``, then the north and south caps if any.

    Each gore runs on for ``overlap`` degrees at its east side, and each cap at its rim.
    """
    meridians = np.linspace(-180, 180, gores + 1).tolist()
    windows = [Window(west, -edge, east, edge) for west, east in zip(meridians, meridians[1:])]
    pieces: list[Piece] = [Gore(ellipsoid, window, overlap, k, place) for place, window in enumerate(windows)]
    if edge < 90:
        pieces += [Cap(ellipsoid, edge, overlap, -1), Cap(ellipsoid, -edge, overlap, -2)]
    return pieces
