"""Where data lies on the globe and on a zone's map."""

from __future__ import annotations

import numpy as np

from .._arrays import Array
from ..window import Window
from .transverse_mercator import TransverseMercator


class LongitudeSpan:
    """The narrowest range that holds any number of longitudes, in constant memory."""

    def __init__(self) -> None:
        self._west, self._east = np.full((2, 361), np.nan)

    def add(self, lon: Array) -> None:
        lon = lon[np.isfinite(lon)] % 360
        np.fmin.at(self._west, lon.astype(int), lon)
        np.fmax.at(self._east, lon.astype(int), lon)

    def centre(self) -> float | None:
        lon = np.append(self._west, self._east)
        if np.isnan(lon).all():
            return None
        window = Window.around(lon, np.zeros(len(lon)), margin=1e-6)
        return window.west + window.width / 2


def torn(grid: TransverseMercator, y: Array, run_counts: Array) -> Array:
    """Marks each vertex that a line reaches by jumping from one end of the map to the other."""
    half_meridian = 2 * float(grid.ellipsoid.meridian_arc(90.0)) * grid.scale / grid.metres_per_unit
    if not len(y) or np.fmax.reduce(y) - np.fmin.reduce(y) <= half_meridian:
        return np.zeros(len(y), dtype=bool)
    jumps = np.abs(np.diff(y, prepend=y[0])) > half_meridian * 1.001
    jumps[np.cumsum(run_counts) - run_counts] = False
    return jumps
