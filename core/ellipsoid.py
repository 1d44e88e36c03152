"""The ellipsoid of revolution: its radii, arcs, areas and auxiliary latitudes."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ._arrays import Array, Values
from ._messages import tr
from .angles import sin_cos
from .errors import MathCartoError

_NEWTON_STEPS = 12
_CONVERGED = 1e-12


@dataclass(frozen=True)
class Ellipsoid:
    """A semi-major axis ``a`` in metres and a flattening ``f``, 0 for a sphere. Latitudes are degrees."""

    a: float
    f: float = 0.0

    def __post_init__(self) -> None:
        if not (0 < self.a < math.inf and 0 <= self.f < 1):
            raise MathCartoError(
                tr(
                    "An ellipsoid needs a positive semi-major axis and a flattening from 0 to under 1, "
                    "not {a} and {f}."
                ).format(a=self.a, f=self.f)
            )

    @property
    def b(self) -> float:
        return self.a * (1 - self.f)

    @property
    def e2(self) -> float:
        """The first eccentricity, squared."""
        return self.f * (2 - self.f)

    @property
    def e(self) -> float:
        return math.sqrt(self.e2)

    @property
    def n(self) -> float:
        """The third flattening, (a − b)/(a + b)."""
        return self.f / (2 - self.f)

    def meridian_radius(self, lat: Values) -> Array:
        """M, the meridian's radius of curvature."""
        return self.normal_radius(lat) ** 3 * ((1 - self.e2) / self.a**2)

    def normal_radius(self, lat: Values) -> Array:
        """N, the radius of curvature across the meridian."""
        return self.a / np.sqrt(1 - self.e2 * np.sin(np.radians(lat)) ** 2)

    def parallel_radius(self, lat: Values) -> Array:
        return self.normal_radius(lat) * sin_cos(lat)[1]

    def meridian_arc(self, lat: Values) -> Array:
        """Metres along the meridian from the equator, negative in the south."""
        phi = np.radians(lat)
        mean, *waves = _arc_series(self.n)
        twice_cosine = 2 * np.cos(2 * phi)
        latest = earlier = 0.0 * phi
        for wave in reversed(waves):
            latest, earlier = wave + twice_cosine * latest - earlier, latest
        return self.a * (mean * phi + latest * np.sin(2 * phi))

    def latitude_of_arc(self, metres: Values) -> Array:
        """The inverse of `meridian_arc`; NaN beyond the poles."""
        share = np.asarray(metres, dtype=float) / self.meridian_arc(90.0)
        lat = np.where(np.abs(share) <= 1 + 1e-14, 90 * share, np.nan)
        for _ in range(_NEWTON_STEPS):
            step = np.degrees((metres - self.meridian_arc(lat)) / self.meridian_radius(lat))
            lat = np.clip(lat + step, -90, 90)
            if not np.any(np.abs(step) > _CONVERGED):
                break
        return lat

    def zone_area(self, lat: Values) -> Array:
        """Square metres between the equator and a parallel, for each radian of longitude."""
        sine = np.sin(np.radians(lat))
        if not self.f:
            return self.a**2 * sine
        return self.b**2 / 2 * (sine / (1 - self.e2 * sine**2) + np.arctanh(self.e * sine) / self.e)

    def isometric_latitude(self, lat: Values) -> Array:
        """q, in radians: Mercator's northing on a unit equator. Infinite at the poles."""
        sine, cosine = sin_cos(lat)
        with np.errstate(divide="ignore"):
            return np.arcsinh(sine / cosine) - self.e * np.arctanh(self.e * sine)

    def latitude_of_isometric(self, isometric: Values) -> Array:
        """The inverse of `isometric_latitude`."""
        target = np.clip(isometric, -50.0, 50.0)  # the pole, to the last digit
        spherical = target
        for _ in range(_NEWTON_STEPS):
            sine = np.tanh(spherical)
            slope = (1 - self.e2) / (1 - self.e2 * sine**2)
            step = (target - spherical + self.e * np.arctanh(self.e * sine)) / slope
            spherical = spherical + step
            if not np.any(np.abs(step) > _CONVERGED):
                break
        return np.degrees(np.arctan(np.sinh(spherical)))


@lru_cache(maxsize=32)
def _arc_series(n: float) -> tuple[float, ...]:
    """Coefficients of φ, sin 2φ, sin 4φ, … in arc/a, from M/a = (1 − n)²(1 + n)·|1 + n·exp(2iφ)|⁻³."""
    terms = min(400, math.ceil(-17 / math.log10(n)) + 1) if n else 1
    powers = np.arange(1, terms)
    binomial = np.cumprod(np.concatenate([[1.0], -n * (powers + 0.5) / powers]))
    series = (1 - n) ** 2 * (1 + n) * np.correlate(binomial, binomial, "full")[terms - 1 :]
    return (float(series[0]), *(series[1:] / powers).tolist())


WGS84 = Ellipsoid(6378137.0, 1 / 298.257223563)
KRASOVSKY = Ellipsoid(6378245.0, 1 / 298.3)
