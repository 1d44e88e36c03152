"""Normal, transverse and oblique aspects: the globe seen from another pole."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from .._arrays import Pair, Values, floats
from ..angles import sin_cos, wrap_longitude


class Frame(Protocol):
    """A one-to-one change from longitude and latitude to the coordinates that a formula is written in."""

    @property
    def is_normal(self) -> bool:
        """Whether its meridians and parallels are the globe's."""

    def forward(self, lon: Values, lat: Values) -> Pair: ...

    def inverse(self, lon: Values, lat: Values) -> Pair: ...


@dataclass(frozen=True)
class Aspect:
    """A rotation of the sphere, in the terms of PROJ's ``ob_tran``.

    The new north pole lies at latitude ``pole_lat`` on the meridian opposite ``lon_0``, and the old one
    gets the new longitude ``spin`` (``o_lat_p`` and ``o_lon_p``).
    """

    lon_0: float = 0.0
    pole_lat: float = 90.0
    spin: float = 0.0

    @classmethod
    def from_pole(cls, lon: float, lat: float) -> Aspect:
        """The aspect whose north pole is this point. New longitude is minus the azimuth from it."""
        return cls(lon + 180.0, lat)

    @property
    def is_normal(self) -> bool:
        return self.pole_lat == 90

    def forward(self, lon: Values, lat: Values) -> Pair:
        lon, lat = floats(lon, lat)
        lon, lat = self._tilt(lon - self.lon_0, lat, 1.0)
        return wrap_longitude(lon + self.spin), lat

    def inverse(self, lon: Values, lat: Values) -> Pair:
        lon, lat = floats(lon, lat)
        lon, lat = self._tilt(lon - self.spin, lat, -1.0)
        return wrap_longitude(lon + self.lon_0), lat

    def _tilt(self, lon: np.ndarray, lat: np.ndarray, way: float) -> Pair:
        if self.is_normal:
            return lon, lat
        cos_tilt, sin_tilt = sin_cos(self.pole_lat)
        (sin_lon, cos_lon), (sin_lat, cos_lat) = sin_cos(lon), sin_cos(lat)
        ahead, aside = cos_lat * cos_lon, cos_lat * sin_lon
        up = cos_tilt * sin_lat - way * sin_tilt * ahead
        ahead = cos_tilt * ahead + way * sin_tilt * sin_lat
        return np.degrees(np.arctan2(aside, ahead)), np.degrees(np.arctan2(up, np.hypot(ahead, aside)))
