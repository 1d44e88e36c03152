"""A definition with some of its keys left free, for a descent to move."""

from __future__ import annotations

from typing import Mapping, NamedTuple

import numpy as np

from .._arrays import Array
from ..ellipsoid import Ellipsoid
from ..errors import MathCartoError
from ..projections.catalogue import CatalogueProjection, Definition

# Latitudes that may be carried over a pole, with the keys that then turn by half a circle.
_OVER_THE_POLE = {
    "lat_0": ("lon_0",),
    "pole_lat": ("pole_lon",),
    "centre_lat": ("centre_lon", "centre_azi"),
}
_PERIODIC = {"azi", "centre_azi", "o_lon_p"}


class Template(NamedTuple):
    """``free`` gives, for each key that may move, a change that would be a large one."""

    start: Definition
    free: Mapping[str, float]

    @property
    def origin(self) -> Array:
        return np.zeros(len(self.free))

    def at(self, moves: Array, precision: float = 0.0) -> Definition:
        """With each key moved by so many large changes, and rounded to ``precision`` of one."""
        values = {
            key: self.start.values[key] + size * float(move)
            for (key, size), move in zip(self.free.items(), moves)
        }
        for key, turned in _OVER_THE_POLE.items():
            if abs(values.get(key, 0.0)) > 90 and turned[0] in values:
                values[key] = np.copysign(180.0, values[key]) - values[key]
                values.update({other: values[other] + 180 for other in turned if other in values})
        for key, value in values.items():
            parameter = self.start.entry.parameters[key]
            if key in _PERIODIC or parameter.kind == "longitude":
                value = value if abs(value) <= 180 else (value + 180) % 360 - 180
            elif key == "alpha" and parameter.kind == "angle":
                value = (value + 90) % 180 - 90
            if precision:
                value = round(value, int(np.ceil(-np.log10(precision * self.free[key]))))
            values[key] = min(max(value, parameter.minimum), parameter.maximum)
        return self.start.with_values(**values)

    def build(self, moves: Array, ellipsoid: Ellipsoid, precision: float = 0.0) -> CatalogueProjection | None:
        """None where the values give no map."""
        try:
            return self.at(moves, precision).build(ellipsoid)
        except MathCartoError:
            return None
