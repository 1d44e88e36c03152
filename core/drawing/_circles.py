"""Geodesic circles as curves to be traced."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._arrays import Array, Pair
from ..ellipsoid import Ellipsoid
from ..geodesy.geodesics import direct, inverse
from ._ground_curves import SEED_SPACING, GroundCurves
from .tracing import even_seeds

_WIDEST_SEEDS = 15.0  # degrees of azimuth


class GroundCircles(NamedTuple):
    ellipsoid: Ellipsoid
    lon: Array
    lat: Array
    metres: Array

    def take(self, index: int) -> GroundCircles:
        one = slice(index, index + 1)
        return GroundCircles(self.ellipsoid, self.lon[one], self.lat[one], self.metres[one])

    def edges(self) -> GroundCurves:
        """Anticlockwise, and closed exactly."""

        def locate(circle: Array, turn: Array) -> Pair:
            end = direct(
                self.ellipsoid, self.lon[circle], self.lat[circle], -(turn % 360), self.metres[circle]
            )
            return end.lon, end.lat

        spacing = np.minimum(SEED_SPACING * self.ellipsoid.a / self.metres, _WIDEST_SEEDS)
        return GroundCurves(
            locate, *even_seeds(np.zeros(len(self.lon)), 360.0, np.maximum(spacing, SEED_SPACING))
        )

    def contain(self, lon: Array, lat: Array) -> Array:
        return inverse(self.ellipsoid, self.lon, self.lat, lon, lat).distance <= self.metres
