"""Polylines cut to a rectangle."""

from __future__ import annotations

import numpy as np

from .paths import Box, Paths


def clip_to_box(paths: Paths, box: Box) -> Paths:
    """The parts inside or on the box, by Liang and Barsky's method."""
    path = paths.path_of_vertex
    first = np.flatnonzero(np.diff(path) == 0)
    enter, leave = np.zeros(len(first)), np.ones(len(first))
    slack = 1e-9 * max(box.width, box.height)
    for values, low, high in ((paths.x, box.x_min, box.x_max), (paths.y, box.y_min, box.y_max)):
        start, change = values[first], values[first + 1] - values[first]
        # A line along a side belongs to the box, whichever way rounding put it.
        level = np.abs(change) <= slack
        at_low, at_high = ((side - start) / np.where(level, 1.0, change) for side in (low, high))
        beside = (start < low - slack) | (start > high + slack)
        enter = np.maximum(enter, np.where(level, np.where(beside, 2.0, 0.0), np.minimum(at_low, at_high)))
        leave = np.minimum(leave, np.where(level, 1.0, np.maximum(at_low, at_high)))
    inside = enter < leave
    first, enter, leave = first[inside], enter[inside], leave[inside]
    opens = np.ones(len(first), dtype=bool)
    opens[1:] = (np.diff(first) != 1) | (leave[:-1] < 1) | (enter[1:] > 0)
    used = np.column_stack([opens, np.ones(len(first), dtype=bool)]).ravel()
    base, share = np.repeat(first, 2)[used], np.column_stack([enter, leave]).ravel()[used]
    x, y, t = (
        values[base] * (1 - share) + values[base + 1] * share for values in (paths.x, paths.y, paths.t)
    )
    starts = np.append(np.flatnonzero(opens) + np.arange(opens.sum()), len(base))
    x, y = np.clip(x, box.x_min, box.x_max), np.clip(y, box.y_min, box.y_max)
    return Paths(x, y, t, starts, paths.owner[path[first[opens]]])
