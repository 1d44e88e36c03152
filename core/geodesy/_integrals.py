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
from ..ellipsoid import Ellipsoid
from ..errors import LimitError

MAX_FLATTENING = 0.98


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


@lru_cache(maxsize=8)
def _sampling(count: int) -> Pair:
    """sin²σ at the samples, and the matrix from an integrand's samples to its integral's coefficients."""
    sigma = (np.arange(count) + 0.5) * (np.pi / 2 / count)
    order = np.arange(count)[:, None]
    return np.sin(sigma) ** 2, np.cos(2 * order * sigma) / (count * np.maximum(order, 1))
