"""Triangles on each of which a map is taken to be linear."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from .._arrays import Array
from .._messages import tr
from ..errors import LimitError

#: Under 10 MiB as a file, which is the most that PROJ 9.1 reads.
MAX_VERTICES = 85_000
#: Where an edge is compared with the map.
ALONG = np.array([0.25, 0.5, 0.75])[:, None, None]

#: Takes a panel's u + iv, in an array of any shape, to the map's x + iy.
Place = Callable[[Array], Array]


class Mesh(NamedTuple):
    """Vertices as x + iy, before and after, and a column of three indices for each triangle."""

    source: Array
    target: Array
    triangles: Array


def halved_cells(grid: Array, rising: Array) -> Array:
    """Anticlockwise triangles from rows of corners. ``rising`` cuts a cell from south-west to north-east."""
    a, b, c, d = grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]
    halves = np.where(rising, [a, b, c], [a, b, d]), np.where(rising, [a, c, d], [b, c, d])
    return np.concatenate([half.reshape(3, -1) for half in halves], axis=1)


def signed_area(corners: Array) -> Array:
    return ((corners[1] - corners[0]).conj() * (corners[2] - corners[0])).imag / 2


def joined(meshes: list[Mesh]) -> Mesh:
    offsets = np.cumsum([0, *(len(mesh.source) for mesh in meshes)])
    check_size(offsets[-1])
    return Mesh(
        np.concatenate([mesh.source for mesh in meshes]),
        np.concatenate([mesh.target for mesh in meshes]),
        np.concatenate([mesh.triangles + offset for mesh, offset in zip(meshes, offsets)], axis=1),
    )


def check_size(vertices: int) -> None:
    if vertices > MAX_VERTICES:
        raise too_bent()


def too_bent() -> LimitError:
    return LimitError(
        tr(
            "This map bends too much to be a CRS: a mesh of {limit:,} vertices cannot follow it. "
            "Choose milder constants."
        ).format(limit=MAX_VERTICES)
    )
