"""The one interface that graticules, ellipses and every other drawing are written against."""

from __future__ import annotations

from abc import ABC, abstractmethod
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .._arrays import Array, Mapping2D, Pair, Values, blank, floats
from ..ellipsoid import Ellipsoid
from ._derivatives import differentiate
from ._inversion import NumericalInverse
from .domain import Domain, LobedDomain


class Jacobian(NamedTuple):
    """Metres moved on the map, along x and y, for a metre east and a metre north on the ellipsoid."""

    x_east: Array
    y_east: Array
    x_north: Array
    y_north: Array


class Projection(ABC):
    """Degrees from Greenwich to map coordinates and back, NaN where there is no answer.

    The public methods take numbers or arrays of any shape. A subclass writes `_forward` on flat arrays,
    gives its `domain`, and may replace the numerical `_inverse` and `_jacobian` with formulas.
    """

    def __init__(self, ellipsoid: Ellipsoid, domain: Domain | None = None, metres_per_unit: float = 1.0):
        self.ellipsoid = ellipsoid
        self.metres_per_unit = metres_per_unit
        self._domain = domain

    @property
    def domain(self) -> Domain:
        if self._domain is None:
            self._domain = self._find_domain()
        return self._domain

    @property
    def radius(self) -> float:
        """The semi-major axis in map units: the yardstick for what is small on this map."""
        return self.ellipsoid.a / self.metres_per_unit

    def forward(self, lon: Values, lat: Values) -> Pair:
        """Easting and northing, wherever the formula has an answer."""
        lon, lat = floats(lon, lat)
        return _apply(self._forward, *blank(lon, lat, np.abs(lat) <= 90))

    def on_map(self, lon: Values, lat: Values, domain: Domain | None = None) -> Pair:
        """As `forward`, but NaN outside the domain too."""
        lon, lat = floats(lon, lat)
        with np.errstate(invalid="ignore"):
            shown = (domain or self.domain).contains(lon, lat)
        if shown.all():
            return self.forward(lon, lat)
        x, y = np.full(lon.shape, np.nan), np.full(lon.shape, np.nan)
        if shown.any():
            x[shown], y[shown] = self.forward(lon[shown], lat[shown])
        return x, y

    def inverse(self, x: Values, y: Values) -> Pair:
        """Longitude and latitude; NaN off the map."""
        return _apply(self._inverse, *blank(*floats(x, y)))

    def jacobian(self, lon: Values, lat: Values) -> Jacobian:
        """Derivatives, one-sided on a cut. At a pole, north is along the meridian ``lon``."""
        lon, lat = floats(lon, lat)
        with np.errstate(all="ignore"):
            parts = self._jacobian(lon.ravel(), lat.ravel())
            good = self.domain.contains(lon.ravel(), lat.ravel()) & np.isfinite(sum(parts))
        return Jacobian(*(np.where(good, part, np.nan).reshape(lon.shape) for part in parts))

    @abstractmethod
    def _forward(self, lon: Array, lat: Array) -> Pair: ...

    def _inverse(self, x: Array, y: Array) -> Pair:
        return self._numerical_inverse(x, y)

    def _jacobian(self, lon: Array, lat: Array) -> Jacobian:
        east, north = differentiate(self.forward, lon, lat)
        east *= self.metres_per_unit / self.ellipsoid.normal_radius(lat)
        north *= self.metres_per_unit / self.ellipsoid.meridian_radius(lat)
        return Jacobian(east.real, east.imag, north.real, north.imag)

    def _find_domain(self) -> Domain:
        return LobedDomain()

    @cached_property
    def _numerical_inverse(self) -> NumericalInverse:
        return NumericalInverse(self.forward, self.domain, self.radius)


def _apply(mapping: Mapping2D, first: Array, second: Array) -> Pair:
    with np.errstate(all="ignore"):
        one, other = blank(*mapping(first.ravel(), second.ravel()), ~np.isnan(first.ravel()))
    return one.reshape(first.shape), other.reshape(first.shape)
