"""The integrals that carry a great circle of Bessel's auxiliary sphere over to the ellipsoid.

On that sphere latitudes are reduced ones, σ is the arc from the northward crossing of the equator and α₀
the azimuth there. Each integrand is a smooth even function of 2σ, so its cosine series comes from a few
samples. The terms fall as powers of the third flattening, which sets their number for any ellipsoid.
"""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from .._arrays import Array, Pair
from .._messages import tr
from ..angles import sin_cos
from ..ellipsoid import Ellipsoid
from ..errors import LimitError

MAX_FLATTENING = 0.98
_TINY = 1e-100  # a pole's cosine, so that azimuths there keep their meaning
_ON_EQUATOR = 1e-16  # degrees


def term_count(ellipsoid: Ellipsoid) -> int:
    if ellipsoid.f > MAX_FLATTENING:
        raise LimitError(
            tr("Geodesics need a flattening of at most {limit}, not {f}. Check the ellipsoid.").format(
                limit=MAX_FLATTENING, f=ellipsoid.f
            )
        )
    return max(2, math.ceil(-17 / math.log10(ellipsoid.n))) if ellipsoid.f else 2


class Integrals:
    """The series of a row of geodesics, each given by cos²α₀."""

    def __init__(self, ellipsoid: Ellipsoid, cos2_node: Array) -> None:
        self._f = ellipsoid.f
        self._k2 = ellipsoid.e2 / (1 - ellipsoid.f) ** 2 * cos2_node
        sin2, self._analysis = _sampling(term_count(ellipsoid))
        self._square = sin2[:, None] * self._k2
        self._rate = np.sqrt(1 + self._square)
        # Only the small departure from the sphere is analysed, which keeps rounding out of the series.
        self._surplus = self._square / (1 + self._rate)

    def rate(self, sine: Array) -> Array:
        """ds/dσ in semi-minor axes, at sin σ."""
        return np.sqrt(1 + self._k2 * sine**2)

    def length(self) -> Array:
        """The series of s/b − σ."""
        return self._analysis @ self._surplus

    def lag(self) -> Array:
        """The series of (ω − λ)/(f·sin α₀) − σ, where ω is the longitude on the sphere."""
        scaled = (1 - self._f) * self._surplus
        return self._analysis @ (-scaled / (2 - self._f + scaled))

    def spread(self) -> Array:
        """The series of ∫(rate − 1/rate)dσ, which enters the reduced length."""
        return self._analysis @ (self._square / self._rate)


def waves(series: Array, sine: Array, cosine: Array) -> Array:
    """The periodic part of an integral at σ. The rest is ``series[0]`` times σ."""
    twice_cosine = 2 * (cosine - sine) * (cosine + sine)
    latest, earlier = series[-1], 0.0
    for term in series[-2:0:-1]:
        latest, earlier = term + twice_cosine * latest - earlier, latest
    return 2 * sine * cosine * latest


def between(series: Array, arc: Array, start: Pair, end: Pair) -> Array:
    """An integral over ``arc``, whose ends are given as sine and cosine."""
    return series[0] * arc + (waves(series, *end) - waves(series, *start))


def _unit(sine: Array, cosine: Array) -> Pair:
    size = np.sqrt(sine**2 + cosine**2)
    return sine / size, cosine / size


def reduced_latitude(ellipsoid: Ellipsoid, lat: Array) -> Pair:
    """Sine and cosine of the reduced latitude β."""
    sine, cosine = sin_cos(np.where(np.abs(lat) < _ON_EQUATOR, 0.0, lat))
    return _unit((1 - ellipsoid.f) * sine, np.maximum(cosine, _TINY))


def arc_from_node(sin_beta: Array, northing: Array) -> Pair:
    """Sine and cosine of σ, from sin β and cos α·cos β. On the equator itself the start serves as node."""
    return _unit(sin_beta, np.where((sin_beta == 0) & (np.abs(northing) < _TINY), 1.0, northing))


def shortest_reach(ellipsoid: Ellipsoid, lat: Array, azimuth: Array) -> Array:
    """Metres for which a geodesic stays the shortest way from its start: half a turn on the sphere."""
    cos2_node = 1 - (sin_cos(azimuth)[0] * reduced_latitude(ellipsoid, lat)[1]) ** 2
    return np.pi * ellipsoid.b * (1 + Integrals(ellipsoid, cos2_node).length()[0])


@lru_cache(maxsize=8)
def _sampling(count: int) -> Pair:
    """sin²σ at the samples, and the matrix from an integrand's samples to its integral's coefficients."""
    sigma = (np.arange(count) + 0.5) * (np.pi / 2 / count)
    order = np.arange(count)[:, None]
    return np.sin(sigma) ** 2, np.cos(2 * order * sigma) / (count * np.maximum(order, 1))
