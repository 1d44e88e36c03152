"""Many polylines in a few flat arrays."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterator, NamedTuple, Sequence

import numpy as np

from .._arrays import Array, Pair, ragged_range


class Box(NamedTuple):
    """A rectangle in map units."""

    x_min: float
    y_min: float
    x_max: float
    y_max: float

    @classmethod
    def around(cls, x: Array, y: Array) -> Box:
        return cls(float(np.nanmin(x)), float(np.nanmin(y)), float(np.nanmax(x)), float(np.nanmax(y)))

    @property
    def width(self) -> float:
        return self.x_max - self.x_min

    @property
    def height(self) -> float:
        return self.y_max - self.y_min

    def contains(self, x: Array, y: Array, margin: float = 0.0) -> Array:
        across = (x >= self.x_min - margin) & (x <= self.x_max + margin)
        return across & (y >= self.y_min - margin) & (y <= self.y_max + margin)

    def ring(self) -> Pair:
        corners = np.array(self, dtype=float)
        return corners[[0, 2, 2, 0, 0]], corners[[1, 1, 3, 3, 1]]


@dataclass(frozen=True)
class Paths:
    """Path ``i`` is the vertices ``starts[i]:starts[i + 1]``, and a piece of the curve ``owner[i]``.

    ``t`` is each vertex's parameter along its curve.
    """

    x: Array
    y: Array
    t: Array
    starts: Array
    owner: Array

    @classmethod
    def from_counts(cls, x: Array, y: Array, counts: Array, owner: Array | None = None) -> Paths:
        """Paths of these numbers of vertices, with ``t`` counting them from 0 in each."""
        counts = np.asarray(counts, dtype=int)
        starts = np.concatenate([[0], np.cumsum(counts)])
        owner = np.arange(len(counts)) if owner is None else np.asarray(owner, dtype=int)
        return cls(x, y, ragged_range(counts)[1].astype(float), starts, owner)

    @classmethod
    def from_lines(cls, lines: Sequence[Pair], owner: Array | None = None) -> Paths:
        x, y = (np.concatenate([np.empty(0), *(line[axis] for line in lines)]) for axis in (0, 1))
        return cls.from_counts(x, y, np.array([len(line[0]) for line in lines]), owner)

    def __len__(self) -> int:
        return len(self.owner)

    def __iter__(self) -> Iterator[Pair]:
        return map(self.line, range(len(self)))

    def line(self, index: int) -> Pair:
        span = slice(self.starts[index], self.starts[index + 1])
        return self.x[span], self.y[span]

    @property
    def counts(self) -> Array:
        return np.diff(self.starts)

    @property
    def path_of_vertex(self) -> Array:
        return np.repeat(np.arange(len(self)), self.counts)

    def spans(self) -> Array:
        """The longer side of each path's bounding box."""
        if not len(self):
            return np.empty(0)
        first = self.starts[:-1]
        return np.maximum(
            *(
                np.maximum.reduceat(axis, first) - np.minimum.reduceat(axis, first)
                for axis in (self.x, self.y)
            )
        )

    def take(self, chosen: Array) -> Paths:
        """The paths picked by a mask or by indices."""
        counts = self.counts[chosen]
        path, position = ragged_range(counts)
        vertex = self.starts[:-1][chosen][path] + position
        starts = np.concatenate([[0], np.cumsum(counts)])
        return Paths(self.x[vertex], self.y[vertex], self.t[vertex], starts, self.owner[chosen])

    def keep_vertices(self, kept: Array) -> Paths:
        starts = np.concatenate([[0], np.cumsum(kept)])[self.starts]
        return Paths(self.x[kept], self.y[kept], self.t[kept], starts, self.owner)
