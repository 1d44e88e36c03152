"""Descent to the values at which a function's errors are least, in the mean square or at their worst."""

from __future__ import annotations

from typing import Callable, NamedTuple, Optional

import numpy as np

from .._arrays import Array
from ._minimax import minimax

#: Gives None for values that are not allowed. A change of 1 in any value should be a large one.
Errors = Callable[[Array], Optional[Array]]

_DIFFERENCE = 1e-5
_RETRIES = 7
_EXTREMES = 100


class Solution(NamedTuple):
    values: Array
    errors: Array

    @property
    def squares(self) -> float:
        return float(self.errors @ self.errors)


def slopes_at(function: Errors, at: Solution) -> Array:
    """The derivatives of the errors, a column for each value. One that cannot move either way has zeros."""
    columns = np.zeros((len(at.values), len(at.errors)))
    for column, direction in zip(columns, np.eye(len(at.values))):
        for step in (_DIFFERENCE, -_DIFFERENCE):
            moved = function(at.values + step * direction)
            if moved is not None:
                column[:] = (moved - at.errors) / step
                break
    return columns.T


def least_squares(function: Errors, start: Array, steps: int = 25, gain: float = 1e-4) -> Solution | None:
    """Levenberg and Marquardt's method. It stops when a step gains less than this share of the squares."""
    errors = function(start)
    if errors is None:
        return None
    best, damping = Solution(start, errors), 1e-6
    for _ in range(steps if len(start) else 0):
        left, weights, right = np.linalg.svd(slopes_at(function, best), full_matrices=False)
        pull, before = left.T @ best.errors, best.squares
        if not weights[0] > 0 or pull @ pull <= gain * before:
            break
        for _ in range(_RETRIES):
            # Scaled by the errors, the damping fades as a fit becomes exact.
            move = right.T @ (pull * weights / (weights**2 + damping * before + (1e-7 * weights[0]) ** 2))
            values = best.values - move / max(1.0, float(np.abs(move).max()))
            errors = function(values)
            if errors is not None and errors @ errors < before:
                best, damping = Solution(values, errors), damping / 10
                break
            damping = max(10 * damping, 0.1)
        if before - best.squares <= gain * before:
            break
    return best


def least_range(function: Errors, start: Array, steps: int = 25, gain: float = 5e-4) -> Solution | None:
    """The values with the least range of errors, by linear minimax fits within a trusted distance."""
    errors = function(start)
    if errors is None:
        return None
    best, reach = Solution(start, errors), 0.3
    for _ in range(steps if len(start) else 0):
        slopes, before = slopes_at(function, best), float(np.ptp(best.errors))
        centred = best.errors - (best.errors.max() + best.errors.min()) / 2
        # The last unknown shifts all errors alike, which leaves their range as it is.
        shifted = np.column_stack([slopes, np.ones(len(slopes))])
        # The extremes decide, and a few of the rest keep a long step honest.
        order = np.argsort(centred)
        near = np.unique([*order[:_EXTREMES], *order[-_EXTREMES:], *order[:: 1 + len(order) // _EXTREMES]])
        for _ in range(_RETRIES):
            guard = np.eye(len(start), len(start) + 1) / reach
            move = minimax(shifted[near], centred[near], guard, np.zeros(len(start)))[:-1]
            promise = before - np.ptp((centred + slopes @ move)[near])
            if promise <= gain * before:
                return best
            errors = function(best.values + move)
            if errors is not None and np.ptp(errors) < before:
                best = Solution(best.values + move, errors)
                reach *= 2.0 if before - np.ptp(errors) > promise / 2 else 0.5
                break
            reach = min(reach, float(np.abs(move).max())) / 4
        else:
            break
    return best
