"""A window of longitude and latitude."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ._arrays import Array, Values
from ._messages import tr
from .errors import MathCartoError


@dataclass(frozen=True)
class Window:
    """Degrees. It runs east from ``west`` for at most 360°, so ``east`` may lie past 180°."""

    west: float = -180.0
    south: float = -90.0
    east: float = 180.0
    north: float = 90.0

    def __post_init__(self) -> None:
        if not (0 < self.width <= 360 + 1e-9 and -90 <= self.south < self.north <= 90):
            raise MathCartoError(
                tr(
                    "Longitudes {west:g} to {east:g} and latitudes {south:g} to {north:g} enclose no part of "
                    "the globe. Give an extent with a width and a height, between latitudes -90 and 90."
                ).format(west=self.west, east=self.east, south=self.south, north=self.north)
            )

    @classmethod
    def clipped(cls, west: float, south: float, east: float, north: float) -> Window:
        """The part of these bounds that is on the globe. An ``east`` below ``west`` crosses 180°."""
        if east < west:
            east += 360
        if 360 - 1e-9 <= east - west < math.inf:
            west, east = -180.0, 180.0
        if south < 90 and north > -90:
            south, north = max(south, -90.0), min(north, 90.0)
        return cls(west, south, east, north)

    @classmethod
    def around(cls, lon: Array, lat: Array, margin: float = 0.0) -> Window:
        """The narrowest window that holds the finite points, widened by ``margin`` degrees on each side."""
        good = np.isfinite(lon) & np.isfinite(lat)
        ordered = np.sort(lon[good] % 360)
        gaps = np.diff(ordered, append=ordered[0] + 360)
        widest = int(np.argmax(gaps))
        west = float((ordered[(widest + 1) % len(ordered)] + 180) % 360 - 180)
        east = west + 360 - float(gaps[widest])
        south, north = float(lat[good].min()), float(lat[good].max())
        return cls.clipped(west - margin, south - margin, east + margin, north + margin)

    @property
    def width(self) -> float:
        return self.east - self.west

    @property
    def height(self) -> float:
        return self.north - self.south

    @property
    def is_full_circle(self) -> bool:
        return self.width >= 360 - 1e-9

    def contains(self, lon: Values, lat: Values, margin: float = 0.0) -> Array:
        """Whether points lie inside or on the edge. A pole has every longitude."""
        lat = np.asarray(lat, dtype=float)
        with np.errstate(invalid="ignore"):
            across = (np.asarray(lon, dtype=float) - self.west + margin) % 360 <= self.width + 2 * margin
            return (
                (across | (np.abs(lat) == 90)) & (lat >= self.south - margin) & (lat <= self.north + margin)
            )
