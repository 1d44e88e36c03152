"""Where lines meet a map's outline, and how to set their labels there."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._arrays import Array
from ._simplifying import distance_to_segment
from .paths import Paths

_SIDES = np.array(["right", "top", "left", "bottom"])
# A line that meets the outline at a flatter angle than this runs along it.
_GRAZING = np.sin(np.radians(1.0))
_PAIRS_IN_BLOCK = 500_000


class EdgeLabels(NamedTuple):
    #: The line that each label belongs to.
    owner: Array
    x: Array
    y: Array
    #: "left", "right", "top" or "bottom": the way out of the map.
    side: Array
    #: Of the text, in degrees clockwise, never more than 45 from level.
    rotation: Array


def find_edge_labels(lines: Paths, outline: Paths, tolerance: float, skipped: Array) -> EdgeLabels:
    """A label for each end of a line that lies on the outline, whose rings have the map on their left.

    ``skipped`` marks vertices that get none, such as those at a pole where all meridians meet.
    """
    point = lines.x + 1j * lines.y
    first, last = lines.starts[:-1], lines.starts[1:] - 1
    end, before = np.column_stack([first, last]).ravel(), np.column_stack([first + 1, last - 1]).ravel()
    used = np.repeat(point[first] != point[last], 2) & (point[end] != point[before])
    used &= ~skipped[end]
    owner, place, heading = (
        np.repeat(lines.owner, 2)[used],
        point[end][used],
        (point[end] - point[before])[used],
    )
    heading /= np.abs(heading)
    outward = _outward_normals(place, heading, outline, 2 * tolerance)
    meets = (heading * outward.conj()).real > _GRAZING
    owner, place, heading, outward = owner[meets], place[meets], heading[meets], outward[meets]
    quarter = np.round(np.angle(outward + heading) / (np.pi / 2) * (1 - 1e-9)).astype(int) % 4
    # Beside the map a label continues its line; above and below, it follows the outline.
    tilt, line_tilt = (np.degrees(np.angle(way * (-1j) ** quarter)) for way in (outward, heading))
    tilt = np.where((quarter % 2 == 0) & (np.abs(line_tilt) <= 45), line_tilt, tilt)
    return EdgeLabels(
        owner, place.real, place.imag, _SIDES[quarter], 0.0 - np.round(np.clip(tilt, -45, 45), 2)
    )


def _outward_normals(place: Array, heading: Array, outline: Paths, reach: float) -> Array:
    """Of the nearby side that faces each heading best, which settles corners. 0 where none is near."""
    point = outline.x + 1j * outline.y
    step = np.diff(point)
    first = np.flatnonzero((np.diff(outline.path_of_vertex) == 0) & (np.abs(step) > reach * 1e-3))
    normal = -1j * step[first] / np.abs(step[first])
    result = np.zeros(len(place), dtype=complex)
    size = max(1, _PAIRS_IN_BLOCK // max(len(first), 1))
    for start in range(0, len(place) if len(first) else 0, size):
        block = slice(start, start + size)
        near = distance_to_segment(place[block, None], point[first], point[first + 1]) <= reach
        facing = np.where(near, (heading[block, None] * normal.conj()).real, -2.0)
        result[block] = np.where(near.any(axis=1), normal[np.argmax(facing, axis=1)], 0)
    return result
