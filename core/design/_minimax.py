"""The linear fit whose largest error is least."""

from __future__ import annotations

import numpy as np

from .._arrays import Array

_STEPS = 60
_GAP = 1e-5


def minimax(slopes: Array, errors: Array, guard: Array, offsets: Array) -> Array:
    """The x with the least max |errors + slopes·x|, among those with |offsets + guard·x| ≤ 1."""
    size = max(float(np.abs(errors).max()), 1e-300)
    # In an orthonormal basis the steps stay accurate, however alike the columns are.
    columns = np.vstack([slopes / size, guard])
    lengths = np.maximum(np.linalg.norm(columns, axis=0), 1e-300)
    basis, weights, turn = np.linalg.svd(columns / lengths, full_matrices=False)
    kept = weights > 1e-13 * weights[0]
    basis = basis[:, kept]
    is_error = (np.arange(len(columns)) < len(slopes)).astype(float)
    values = np.concatenate([errors / size, offsets])
    # The last unknown is the largest error.
    rows = np.vstack([np.column_stack([sign * basis, -is_error]) for sign in (1, -1)])
    limits = np.concatenate([1 - is_error - values, 1 - is_error + values])
    return turn[kept].T @ (_least_last(rows, limits)[:-1] / weights[kept]) / lengths


def _least_last(rows: Array, limits: Array) -> Array:
    """The v with the least last element for which rows·v ≤ limits, by Mehrotra's interior-point method.

    Each step is a weighted least-squares fit, whose weights gather on the constraints that decide.
    """
    cost = np.eye(rows.shape[1])[-1]
    point = 2 * cost
    slack, dual = np.maximum(limits - rows @ point, 0.5), np.full(len(rows), 1 / len(rows))
    for _ in range(_STEPS):
        excess, gap = rows @ point + slack - limits, slack @ dual
        if gap < _GAP * max(point[-1], 1e-3) and np.abs(excess).max() < _GAP:
            break
        weight = dual / slack
        solver = np.linalg.pinv(rows.T @ (weight[:, None] * rows), 1e-15, hermitian=True)
        target = np.zeros(len(rows))
        for is_trial in (True, False):
            move = solver @ (-cost - rows.T @ (target / slack + weight * excess))
            slack_move = -excess - rows @ move
            dual_move = target / slack - dual - weight * slack_move
            ahead, dual_ahead = _room(slack, slack_move), _room(dual, dual_move)
            if is_trial:
                left = (slack + ahead * slack_move) @ (dual + dual_ahead * dual_move)
                target = (left / gap) ** 3 * gap / len(rows) - slack_move * dual_move
        point, slack, dual = point + ahead * move, slack + ahead * slack_move, dual + dual_ahead * dual_move
    return point


def _room(values: Array, move: Array) -> float:
    """How much of a move keeps the values positive."""
    return 0.99 / max(0.99, float((-move / values).max()))
