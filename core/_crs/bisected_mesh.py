"""A mesh made by halving each triangle across its worst edge, which closes in on a singular point.

Whether an edge is halved depends on that edge alone, so neighbours always agree. It suits conformal maps,
which bend alike in every direction. On others it leaves slivers.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from .._arrays import Array, Pair
from .mesh import Mesh, check_size, halved_cells, signed_area, too_bent
from .panels import Panel

# Of the tolerance. Beside a singular point an edge errs by a little more than at its middle.
_EDGE_SHARE = 0.88
_SHORTEST = 1e-10  # degrees
_FLAT = 1e-6  # of a triangle's bounding box
_ROUNDS = 100

#: As `mesh.Place`, given also the index of each point's panel.
PlaceOnPanels = Callable[[Array, Array], Array]


class _Triangles(NamedTuple):
    """Each has a row for each corner. Edge k runs from corner k to the next."""

    source: Array
    target: Array
    #: Of the edges: how far off they are, and where their middles belong.
    error: Array
    middle: Array


def bisected_meshes(place: PlaceOnPanels, panels: list[Panel], tolerance: float) -> list[Mesh]:
    """One for each panel. They are made together, since most rounds add only a few triangles."""
    starts = list(map(_first_triangles, panels))
    source = np.hstack(starts)
    owner = np.repeat([panel.index for panel in panels], [start.shape[1] for start in starts])
    target = place(source, owner)
    edges = _edges(place, owner, source, source[[1, 2, 0]], target, target[[1, 2, 0]])
    active, done, count = _Triangles(source, target, *edges), [], 0
    for rounds_left in reversed(range(_ROUNDS)):
        coarse = (active.error.max(axis=0) > _EDGE_SHARE * tolerance) & bool(rounds_left)
        source, target = (part.compress(~coarse, axis=1) for part in active[:2])
        # The halving has then gone round in circles, and PROJ would misread what it left.
        if (signed_area(source) < _FLAT * np.ptp(source.real, axis=0) * np.ptp(source.imag, axis=0)).any():
            raise too_bent()
        done.append((source, target, owner[~coarse]))
        count += source.shape[1]
        if not coarse.any():
            break
        check_size(count // 2 + coarse.sum())
        active = _halved(place, owner[coarse], active, np.flatnonzero(coarse))
        owner = np.tile(owner[coarse], 2)
    source, target, owner = map(np.hstack, zip(*done))
    return [_indexed(source[:, owner == panel.index], target[:, owner == panel.index]) for panel in panels]


def _first_triangles(panel: Panel) -> Array:
    across, up = panel.first_lines()
    row, column = np.indices((len(up) - 1, len(across) - 1))
    return halved_cells(panel.at(across, up[:, None]), (row + column) % 2 == 0)


def _indexed(source: Array, target: Array) -> Mesh:
    """The mesh of triangles that are given by their corners."""
    source, target = source.ravel(), target.ravel()
    # One real key sorts several times faster than a complex number.
    across, up = np.unique(source.real), np.unique(source.imag)
    key = np.searchsorted(across, source.real).astype(np.int64) * len(up) + np.searchsorted(up, source.imag)
    _, first, corners = np.unique(key, return_index=True, return_inverse=True)
    return Mesh(source[first], target[first], corners.reshape(3, -1))


def _halved(place: PlaceOnPanels, owner: Array, whole: _Triangles, chosen: Array) -> _Triangles:
    worst = np.argmax(whole.error.take(chosen, axis=1), axis=0)
    turned = (worst + np.arange(3)[:, None]) % 3 * whole.error.shape[1] + chosen
    source, target, error, middle = (part.take(turned) for part in whole)
    # With the worst edge from a to b, and m its middle: a, m, c and m, b, c.
    source, target = np.vstack([source, (source[0] + source[1]) / 2]), np.vstack([target, middle[0]])
    starts, ends = [0, 3, 3], [3, 1, 2]
    new_error, new_middle = _edges(place, owner, source[starts], source[ends], target[starts], target[ends])
    error, middle = np.vstack([error, new_error]), np.vstack([middle, new_middle])
    corners, edges = [[0, 3], [3, 1], [2, 2]], [[3, 4], [5, 1], [2, 5]]
    parts = source[corners, :], target[corners, :], error[edges, :], middle[edges, :]
    return _Triangles(*(part.reshape(3, -1) for part in parts))


def _edges(place: PlaceOnPanels, owner: Array, start: Array, end: Array, first: Array, last: Array) -> Pair:
    """The error of each edge and the place of its middle, the same from whichever end it is seen."""
    exact = place((start + end) / 2, owner)
    return np.abs(exact - (first + last) / 2) * (np.abs(end - start) > _SHORTEST), exact
