"""The classical criteria, each of which sums up the indicatrix at a point in one number.

Every function takes the semi-axes a ≥ b and gives the root of the books' squared criterion, so that it
reads like an error of scale: 0 for none, 0.01 for about 1%. Formulas follow Bugayevskiy's
*Mathematical Cartography*.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from .._arrays import Array, Values, floats

Criterion = Callable[[Values, Values], Array]

_MEAN_STEPS = 8
_DILOGARITHM_TERMS = 44
# Below this ratio of a − b to a + b, a series is more accurate than a difference.
_NEARLY_ROUND = 0.01


def airy(a: Values, b: Values) -> Array:
    """√(½[(a − 1)² + (b − 1)²])."""
    a, b = floats(a, b)
    return np.sqrt(((a - 1) ** 2 + (b - 1) ** 2) / 2)


def airy_kavrayskiy(a: Values, b: Values) -> Array:
    """√(½[ln²a + ln²b]), to which halving and doubling are equally bad."""
    with np.errstate(divide="ignore"):
        return np.sqrt((np.log(a) ** 2 + np.log(b) ** 2) / 2)


def jordan(a: Values, b: Values) -> Array:
    """The root mean square of μ − 1, where μ is the scale in each direction on the ground."""
    middle, ratio = _middle_and_ratio(a, b)
    excess = _mean_scale_excess(ratio)
    variance = middle**2 * (ratio**2 - excess * (2 + excess))
    return np.sqrt((middle * (1 + excess) - 1) ** 2 + variance)


def jordan_kavrayskiy(a: Values, b: Values) -> Array:
    """The root mean square of ln μ over the directions on the ground."""
    middle, ratio = _middle_and_ratio(a, b)
    # ln μ = ln middle + Re ln(1 + ratio·exp(2iα)), whose Fourier terms are orthogonal.
    with np.errstate(divide="ignore"):
        return np.sqrt(np.log(middle) ** 2 + _dilogarithm(ratio**2) / 2)


def klingatsch(a: Values, b: Values, angle_weight: float = 0.5) -> Array:
    """√(w(a/b − 1)² + (1 − w)(ab − 1)²). A weight of 1 counts only shape, and 0 only area."""
    shape, area = _shape_and_area(a, b)
    return np.sqrt(angle_weight * shape**2 + (1 - angle_weight) * area**2)


def konusova(a: Values, b: Values) -> Array:
    """The length of Konusova's vector (ab − 1, a/b − 1)."""
    return np.hypot(*_shape_and_area(a, b))


def konusova_character(a: Values, b: Values) -> Array:
    """The direction of that vector in degrees: 0 or 180 where conformal, 90 where equal-area.

    It passes 90 where areas shrink. Where nothing is distorted it is NaN.
    """
    shape, area = _shape_and_area(a, b)
    return np.where(np.hypot(shape, area) > 1e-8, np.degrees(np.arctan2(np.abs(shape), area)), np.nan)


def _shape_and_area(a: Values, b: Values) -> tuple[Array, Array]:
    a, b = floats(a, b)
    with np.errstate(divide="ignore", invalid="ignore"):
        return a / b - 1, a * b - 1


def _middle_and_ratio(a: Values, b: Values) -> tuple[Array, Array]:
    a, b = floats(a, b)
    with np.errstate(invalid="ignore"):
        return (a + b) / 2, np.minimum(np.abs(a - b) / (a + b), 1 - 1e-15)


def _mean_scale_excess(ratio: Array) -> Array:
    """The mean of μ less 1, for semi-axes 1 ± ratio: an ellipse's perimeter, by Gauss's iterated means."""
    high, low, total = 1 + ratio, 1 - ratio, 1 + ratio**2
    for step in range(_MEAN_STEPS):
        total = total - 2.0**step * ((high - low) / 2) ** 2
        high, low = (high + low) / 2, np.sqrt(high * low)
    square = ratio**2
    series = square * (1 / 4 + square * (1 / 64 + square / 256))
    return np.where(ratio < _NEARLY_ROUND, series, total / high - 1)


def _dilogarithm(x: Array) -> Array:
    """Σ xⁿ/n² for 0 ≤ x < 1, by Euler's reflection above ½."""
    near = np.minimum(x, 1 - x)
    total = np.zeros_like(near)
    for power in range(_DILOGARITHM_TERMS, 0, -1):
        total = near * (total + 1 / power**2)
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(x > 0.5, math.pi**2 / 6 - np.log(x) * np.log(near) - total, total)
