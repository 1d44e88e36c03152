"""Longitude and latitude themselves as a map, for cutting shapes at 180° and the poles."""

from __future__ import annotations

import math

import numpy as np

from .._arrays import Array, Pair, blank
from ..angles import wrap_longitude
from ..ellipsoid import Ellipsoid
from .projection import Projection


class Degrees(Projection):
    def __init__(self, ellipsoid: Ellipsoid) -> None:
        super().__init__(ellipsoid, metres_per_unit=math.radians(ellipsoid.a))

    def _forward(self, lon: Array, lat: Array) -> Pair:
        return wrap_longitude(lon), lat.copy()

    def _inverse(self, x: Array, y: Array) -> Pair:
        return blank(wrap_longitude(x), y.copy(), np.abs(y) <= 90)
