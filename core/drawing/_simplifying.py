"""Douglas and Peucker's simplification, on all paths at once."""

from __future__ import annotations

import numpy as np

from .._arrays import Array
from .paths import Paths


def simplify(paths: Paths, tolerance: Array, fixed: Array) -> Paths:
    """Drop the vertices that are not ``fixed`` and not needed. Both arrays go by vertex."""
    kept = fixed.copy()
    kept[paths.starts[:-1]] = kept[paths.starts[1:] - 1] = True
    point = paths.x + 1j * paths.y
    free, anchors = np.flatnonzero(~kept), np.flatnonzero(kept)
    after = np.searchsorted(anchors, free)
    left, right = anchors[after - 1], anchors[after]
    while len(free):
        excess = distance_to_segment(point[free], point[left], point[right]) - tolerance[free]
        opens = np.diff(left, prepend=-1) != 0
        first, span = np.flatnonzero(opens), np.cumsum(opens) - 1
        worst = np.maximum.reduceat(excess, first)[span]
        split = np.minimum.reduceat(np.where(excess == worst, free, len(point)), first)[span]
        unsettled = worst > 0
        kept[split[unsettled]] = True
        left, right = np.where(free > split, split, left), np.where(free < split, split, right)
        unsettled &= free != split
        free, left, right = free[unsettled], left[unsettled], right[unsettled]
    return paths.keep_vertices(kept)


def distance_to_segment(point: Array, start: Array, end: Array) -> Array:
    """All three are complex numbers, x + iy."""
    chord, offset = end - start, point - start
    squared = chord.real**2 + chord.imag**2
    along = (offset * chord.conj()).real / np.where(squared > 0, squared, 1.0)
    return np.abs(offset - np.clip(along, 0, 1) * chord)
