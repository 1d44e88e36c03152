"""How far a fitted transformation can be trusted, and how finely its edges must be cut."""

from __future__ import annotations

import math

import numpy as np

from .._arrays import Array, Pair
from ..drawing.paths import Box
from .fitting import Transformation

_SAMPLES = 25
# Shares of the control points' extent.
_TRUSTED_MARGIN = 0.1
_SAMPLED_MARGIN = 2.0
_DIRECTIONS = 8


def longest_edge(transformation: Transformation, control: Pair, layer: Box, tolerance: float) -> float:
    """The length on the plan whose image stays within ``tolerance`` of its chord, over the layer's box."""
    around = Box.around(*control)
    size = max(around.width, around.height)
    # One stray feature must not set the length for all.
    limits = np.reshape(around, (2, 2)) + _SAMPLED_MARGIN * size * np.array([[-1], [1]])
    corners = np.clip(np.reshape([layer, around], (4, 2)), *limits)
    x, y = np.meshgrid(*np.linspace(np.nanmin(corners, axis=0), np.nanmax(corners, axis=0), _SAMPLES).T)
    step, here = size * 1e-4, np.array(transformation.slopes(x, y))
    changes = [np.array(transformation.slopes(x + dx, y + dy)) - here for dx, dy in ((step, 0), (0, step))]
    bend = float(np.nan_to_num(np.sqrt((np.abs(changes) ** 2).sum(axis=(0, 1)))).max()) / step
    return math.sqrt(8 * tolerance / bend) if bend else math.inf


def strays_outside(control: Pair, x: Array, y: Array) -> Array:
    """Which points are well outside the control points' outline."""
    margin = _TRUSTED_MARGIN * np.ptp(control, axis=1).max()
    outside = np.zeros(len(x), dtype=bool)
    for angle in np.linspace(0, np.pi, _DIRECTIONS, endpoint=False):
        with np.errstate(invalid="ignore"):
            known, asked = (np.cos(angle) * a + np.sin(angle) * b for a, b in (control, (x, y)))
        outside |= (asked < known.min() - margin) | (asked > known.max() + margin)
    return outside
