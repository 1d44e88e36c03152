"""A polygon, given as rings in any plane, crossed by rows."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from .._arrays import Array, Pair, ragged_range


def ring_edges(rings: Sequence[Pair]) -> Pair:
    """The start and end of every edge, as x + iy."""
    x, y = (np.concatenate(values) for values in zip(*rings))
    counts = np.array([len(ring[0]) for ring in rings])
    following = np.arange(1, len(x) + 1)
    following[np.cumsum(counts) - 1] -= counts
    return x + 1j * y, (x + 1j * y)[following]


def along_rings(rings: Sequence[Pair], spacing: float) -> Pair:
    """The vertices and points between them, at most ``spacing`` apart, and the length each stands for."""
    start, end = ring_edges(rings)
    length = np.abs(end - start)
    counts = np.ceil(length / spacing).astype(int)
    edge, position = ragged_range(counts)
    return start[edge] + (end - start)[edge] * position / counts[edge], length[edge] / counts[edge]


def row_spans(rings: Sequence[Pair], rows: Array) -> tuple[Array, Array, Array]:
    """The row, start and end of each stretch that is inside, by the even-odd rule. ``rows`` ascend."""
    start, end = ring_edges(rings)
    first, last = np.sort([np.searchsorted(rows, start.imag), np.searchsorted(rows, end.imag)], axis=0)
    edge, position = ragged_range(last - first)
    row, start, along = first[edge] + position, start[edge], (end - start)[edge]
    x = start.real + along.real * (rows[row] - start.imag) / along.imag
    order = np.lexsort((x, row))
    return row[order][::2], x[order][::2], x[order][1::2]


def inside_grid(rings: Sequence[Pair], columns: Array, rows: Array) -> Array:
    """Which points of a grid are inside. Both coordinates ascend."""
    row, start, end = row_spans(rings, rows)
    changes = np.zeros((len(rows), len(columns) + 1), dtype=np.int8)
    np.add.at(changes, (row, np.searchsorted(columns, start)), 1)
    np.add.at(changes, (row, np.searchsorted(columns, end)), -1)
    return np.cumsum(changes[:, :-1], axis=1, dtype=np.int8) > 0


def inside_points(rings: Sequence[Pair], x: Array, y: Array) -> Array:
    """Which points are inside."""
    order = np.argsort(y)
    row, start, end = row_spans(rings, y[order])
    point, inside = order[row], np.zeros(len(x), dtype=bool)
    inside[point[(start <= x[point]) & (x[point] <= end)]] = True
    return inside
