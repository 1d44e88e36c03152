"""Loose directed segments joined into lines."""

from __future__ import annotations

import numpy as np

from .._arrays import Array, ragged_range

# Ends are sorted along a direction that no isocol is likely to cross squarely.
_ASKEW = np.exp(0.4j)


def link(start: Array, end: Array, gap: float) -> list[Array]:
    """Lines of x + iy. Each end is joined to the nearest free start within ``gap``."""
    following = np.full(len(start), -1)
    has_previous = np.zeros(len(start), dtype=bool)
    for reach in (0.0, gap):
        ends, starts = np.flatnonzero(following < 0), np.flatnonzero(~has_previous)
        for one, other in _near_pairs(end[ends], start[starts], reach):
            before, after = ends[one], starts[other]
            if before != after and following[before] < 0 and not has_previous[after]:
                following[before], has_previous[after] = after, True
    lines, successors, used = [], following.tolist(), [False] * len(start)
    # Open lines first. What is left over is rings.
    for first in np.argsort(has_previous, kind="stable").tolist():
        chain, segment = [], first
        while segment >= 0 and not used[segment]:
            chain.append(segment)
            used[segment], segment = True, successors[segment]
        if chain:
            lines.append(np.append(start[chain], start[first] if segment == first else end[chain[-1]]))
    return lines


def _near_pairs(ones: Array, others: Array, reach: float) -> list[list[int]]:
    """Indices into both, nearest first."""
    own, key = (ones * _ASKEW).real, (others * _ASKEW).real
    order = np.argsort(key)
    first = np.searchsorted(key[order], own - reach)
    one, position = ragged_range(np.searchsorted(key[order], own + reach, side="right") - first)
    other = order[first[one] + position]
    distance = np.abs(ones[one] - others[other])
    nearest = np.argsort(distance)[: np.count_nonzero(distance <= reach)]
    return np.column_stack([one, other])[nearest].tolist()
