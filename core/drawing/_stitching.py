"""Closing the pieces of cut rings along the map's rim, for all the polygons of a batch at once.

This is the quick way for a polygon whose rings plainly cross the rim. One that runs along the rim, or
whose ends do not pair up, is left out, and has to be cut in the chart.
"""

from __future__ import annotations

from typing import Callable, Iterator

import numpy as np

from .._arrays import Array, Pair
from ._features import FeatureCurves
from ._rim import Rim, between

#: Takes polygons' indices, longitudes and latitudes; returns whether each point is in its polygon.
Membership = Callable[[Array, Array, Array], Array]

_SHORTEST_ARC = 1e-7  # degrees of the chart
_SPECK = 1e-4  # of the tolerance


def stitch(rim: Rim, curves: FeatureCurves, polygon: Array, contains: Membership) -> dict[int, list[Array]]:
    """The closed outer rings, as x + iy, that each polygon's cut rings make. Doubtful polygons are left out.

    ``polygon`` gives each path of ``curves`` a polygon's index, or −1 to pass it over.
    """
    paths = curves.paths.take(((polygon >= 0) & ~curves.is_whole)[curves.paths.owner])
    # Rounding makes a ring flicker on and off the map as it leaves.
    pieces = np.flatnonzero(paths.spans() > _SPECK * curves.tolerance[paths.owner])
    # Ends 2i and 2i + 1 are the first and the last vertex of piece i.
    vertex = np.column_stack([paths.starts[pieces], paths.starts[pieces + 1] - 1]).ravel()
    ring = np.repeat(paths.owner[pieces], 2)
    mate = _joined_at_start(ring, paths.t[vertex], curves.last_t)
    loose = np.flatnonzero(mate < 0)
    if not len(loose):
        return {}
    point = paths.x + 1j * paths.y
    start, miss = rim.find(*curves.locate(ring[loose], paths.t[vertex[loose]]), point[vertex[loose]])
    order = np.lexsort([start, polygon[ring[loose]]])
    loose, start, miss = loose[order], start[order], miss[order]
    owner, tolerance = polygon[ring[loose]], curves.tolerance[ring[loose]]
    following = _following(owner)
    end = start[following] + rim.length * (following <= np.arange(len(start)))

    # The stretches from each end to the next must be wholly inside and wholly outside in turn.
    position, stretch = rim.samples(start, end)
    share = np.bincount(stretch, contains(owner[stretch], *rim.lonlat(position))) / np.bincount(stretch)
    is_plain = (share % 1 == 0) & (share != share[following]) & (miss <= tolerance)
    is_plain &= end - start > _SHORTEST_ARC
    is_sound = ~np.isin(polygon, owner[~is_plain])
    used = np.flatnonzero((share == 1) & is_sound[ring[loose]])
    if not len(used):
        return {}

    links: dict[int, Array] = {}
    pairs = zip(loose[used].tolist(), loose[following[used]].tolist())
    pins = _pins(rim, curves, polygon, owner[used], start[used], end[used])
    for (one, other), arc in zip(pairs, rim.arcs(start[used], end[used], pins, tolerance[used])):
        mate[one], mate[other], links[one], links[other] = other, one, arc, arc[::-1]
    closed: dict[int, list[Array]] = {}
    for cycle in _cycles(np.flatnonzero(is_sound[ring]).tolist(), mate.tolist()):
        runs = []
        for entry in cycle:
            step = -1 if entry % 2 else 1
            # A piece's last vertex gives way to the arc's first, which is sure to be on the right side.
            runs.append(point[vertex[entry] + step : vertex[entry ^ 1] : step])
            runs.append(links.get(entry ^ 1, point[vertex[entry ^ 1], None]))
        line = np.concatenate(runs)
        closed.setdefault(int(polygon[ring[cycle[0]]]), []).append(np.append(line, line[:1]))
    return closed


def _pins(rim: Rim, curves: FeatureCurves, polygon: Array, owner: Array, start: Array, end: Array) -> Pair:
    """Stretches, and positions on them that are abreast of a vertex of the ``owner`` polygon.

    A horizon squeezes the coast against it. Without a vertex there, the rim's chord would cut the coast.
    """
    paths = curves.paths
    paths = paths.take(np.isin(polygon[paths.owner], owner))
    ring, place = paths.owner[paths.path_of_vertex], paths.x + 1j * paths.y
    near = np.flatnonzero(np.abs(place - rim.centre) > rim.clearance - curves.tolerance[ring])
    if not len(near):
        return near, np.empty(0)
    ring = ring[near]
    position, miss = rim.abreast(*curves.locate(ring, paths.t[near]), place[near])
    close = miss < curves.tolerance[ring]
    # Each polygon gets two laps of its own, so that one search serves all.
    laps = 2 * rim.length
    known = polygon[ring[close]] * laps + position[close]
    known = np.unique([known, known + rim.length])
    stretch, found = between(known, owner * laps + start + _SHORTEST_ARC, owner * laps + end - _SHORTEST_ARC)
    return stretch, found - owner[stretch] * laps


def _joined_at_start(ring: Array, t: Array, last_t: Array) -> Array:
    """Each end's mate, or −1. A ring that starts on the map has its first and last pieces joined there."""
    first, last = np.flatnonzero(np.diff(ring, prepend=-1)), np.flatnonzero(np.diff(ring, append=-1))
    joined = (t[first] == 0) & (t[last] == last_t[ring[last]])
    mate = np.full(len(ring), -1)
    mate[first[joined]], mate[last[joined]] = last[joined], first[joined]
    return mate


def _following(group: Array) -> Array:
    """The next index in each run of equal values, and after its last, its first."""
    following = np.arange(1, len(group) + 1)
    following[np.diff(group, append=-1) != 0] = np.flatnonzero(np.diff(group, prepend=-1))
    return following


def _cycles(ends: list[int], mate: list[int]) -> Iterator[list[int]]:
    """The ends by which each ring enters its pieces."""
    seen: set[int] = set()
    for first in ends:
        cycle, entry = [], first
        while entry not in seen:
            seen.update((entry, entry ^ 1))
            cycle.append(entry)
            entry = mate[entry ^ 1]
        if cycle:
            yield cycle
