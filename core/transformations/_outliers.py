"""Which control points disagree with the rest.

A blunder drags the fit towards itself, so a point is judged against the fit of the others. The worst
points are set aside one after another whether or not they stand out, because two blunders hide each other.
"""

from __future__ import annotations

import numpy as np

from .._arrays import Array, Progress
from ._models import Model, stacked

# The chance that a set with normal errors alone has a point flagged is about this.
_RISK = 0.01
# Errors below this share of the points' spread are rounding.
_NOISE = 1e-7
# A point that the others hardly check cannot be judged, nor spared.
_LEAST_CHECK = 1e-6
# With fewer spare equations, the last points would agree by chance.
_LEAST_FREEDOM = 6
_MOST_ROUNDS = 30


def can_judge(model: Model, count: int) -> bool:
    return 2 * (count - 1) > model.size


def find_outliers(model: Model, plan: Array, target: Array, progress: Progress) -> Array:
    """A mask of at most a third of the points, or of one."""
    count = len(plan)
    kept, trusted = np.ones(count, dtype=bool), np.ones(count, dtype=bool)
    if not can_judge(model, count):
        return ~kept
    most = max(1, min(count // 3, count - (model.size + _LEAST_FREEDOM + 1) // 2))
    at_once = -(-most // _MOST_ROUNDS)
    for done in range(0, most, at_once):
        progress(done / most)
        chance = np.where(kept, _chances(model, plan, target, kept), np.inf)
        worst = np.argsort(chance)[:at_once]
        if chance[worst[0]] >= 1:
            break
        kept[worst] = False
        if chance[worst[0]] < _RISK / count / (1 + done / at_once) ** 2:
            trusted = kept.copy()
    return ~trusted & (_chances(model, plan, target, trusted) < _RISK / count)


def _chances(model: Model, plan: Array, target: Array, kept: Array) -> Array:
    """How likely each point's miss is, given the other kept points: Fisher's test for two coordinates."""
    coefficients = model.solve(plan[kept], target[kept])
    misses, columns = target - model.apply(coefficients, plan), model.columns(coefficients, plan)
    spread = columns @ np.linalg.pinv(np.linalg.qr(stacked(columns[kept]), mode="r"))
    # A residual's covariance is I − H for a point in the fit, and I + H for one outside it.
    sign = np.where(kept, -1.0, 1.0)
    xx, yy = 1 + sign * (spread.real**2).sum(axis=1), 1 + sign * (spread.imag**2).sum(axis=1)
    xy = sign * (spread.real * spread.imag).sum(axis=1)
    determinant = xx * yy - xy**2
    own = yy * misses.real**2 - 2 * xy * misses.real * misses.imag + xx * misses.imag**2
    own = np.where(determinant > _LEAST_CHECK, own, 0.0) / np.maximum(determinant, _LEAST_CHECK)
    freedom = 2 * (kept.sum() - kept) - model.size
    others = np.sum(np.abs(misses[kept]) ** 2) - own * kept
    others = np.maximum(others, np.maximum(freedom, 1) * _NOISE**2)
    return np.where(np.isnan(misses), 0.0, (others / (others + own)) ** (freedom / 2))
