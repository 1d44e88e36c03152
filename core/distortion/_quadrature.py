"""A few weighted points that stand for a polygon's inside, and a few that stand for its outline."""

from __future__ import annotations

import heapq
from typing import Sequence

import numpy as np

from .._arrays import Array, Pair, ragged_range
from ..ellipsoid import Ellipsoid
from ._scanning import along_rings, ring_edges, row_spans

_BANDS = 128
_SAMPLES = 60_000
_OUTLINE_SAMPLES = 4000
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
# Most maps are singular at the poles, so rows crowd towards them.
_POLAR_BREAKS = 90 - 8 * 0.7 ** np.arange(18)
_DIRECTIONS = np.exp(2j * np.pi * (np.arange(8) + 0.01) / 8)


def dense_samples(rings: Sequence[Pair], ellipsoid: Ellipsoid) -> tuple[Array, Array, Array]:
    """Longitude, latitude and square metres of short pieces of the parallels that cross the polygon."""
    breaks = _band_breaks(rings)
    rows = (breaks[:-1, None] + np.diff(breaks)[:, None] * _GAUSS).ravel()
    heights = np.repeat(np.radians(np.diff(breaks)) / 2, 2)
    heights = heights * ellipsoid.meridian_radius(rows) * ellipsoid.parallel_radius(rows)
    row, west, east = row_spans(rings, rows)
    length = east - west
    if not length.sum() > 0:
        return np.empty(0), np.empty(0), np.empty(0)
    counts = np.ceil(length * (_SAMPLES / length.sum())).astype(int)
    span, position = ragged_range(counts)
    width = length[span] / counts[span]
    return west[span] + (position + 0.5) * width, rows[row[span]], np.radians(width) * heights[row[span]]


def _band_breaks(rings: Sequence[Pair]) -> Array:
    """Latitudes between which the polygon changes little. No large island falls between two rows."""
    low, high = np.array([(lat.min(), lat.max()) for _, lat in rings]).T
    order = np.argsort(low)
    reached = np.maximum.accumulate(high[order])
    gaps = np.concatenate([[0.0], np.cumsum(np.maximum(low[order][1:] - reached[:-1], 0))])
    # Even steps through the latitudes that some ring occupies.
    steps = np.linspace(low.min(), reached[-1] - gaps[-1], _BANDS + 1)
    even = steps + gaps[np.maximum(np.searchsorted(low[order] - gaps, steps, side="right") - 1, 0)]
    corners = np.unique(np.concatenate([lat for _, lat in rings]))
    size = np.array([np.ptp(lon) * np.ptp(lat) + 1e-300 for lon, lat in rings])
    middle = np.array([lon.mean() for lon, _ in rings])
    ranked = np.argsort(-size * _remoteness(middle, (low + high) / 2, size))
    breaks = [even, corners[:: 1 + len(corners) // (2 * _BANDS)]]
    for islands, bands in ((ranked[:16], 32), (ranked[16:64], 8), (ranked[64:320], 1)):
        breaks.append(np.linspace(low[islands], high[islands], bands + 1).ravel())
    return np.unique(np.clip(np.concatenate([*breaks, _POLAR_BREAKS, -_POLAR_BREAKS]), low.min(), high.max()))


def condensed(lon: Array, lat: Array, weight: Array, count: int) -> Pair:
    """Indices of about ``count`` samples, and weights with which they stand for all.

    Each cluster gets a two-by-two Gauss rule of its own, moved to the nearest samples so as to stay inside.
    """
    place = _conformal(lon, lat)
    chosen, shares = [], []
    for members in _clusters(place, weight * _remoteness(lon, lat, weight), count // 4):
        total = weight[members].sum()
        share = weight[members] / total
        offset = _along_axes(place[members], share)
        (u, u_share), (v, v_share) = _gauss_rule(offset.real, share), _gauss_rule(offset.imag, share)
        nodes = (u[:, None] + 1j * v).ravel()
        chosen.append(members[np.abs(offset - nodes[:, None]).argmin(axis=1)])
        shares.append(total * np.outer(u_share, v_share).ravel())
    indices, repeated = np.unique(np.concatenate(chosen), return_inverse=True)
    return indices, np.bincount(repeated, np.concatenate(shares))


def outline_points(rings: Sequence[Pair], count: int) -> Pair:
    """About ``count`` points of the outline: of each short stretch, those that jut out."""
    start, end = ring_edges(rings)
    points, length = along_rings(rings, np.abs(end - start).sum() / _OUTLINE_SAMPLES)
    place = points.real * np.cos(np.radians(np.abs(points.imag).min())) + 1j * points.imag
    chosen = [
        members[(place[members] * _DIRECTIONS[:, None]).real.argmax(axis=1)]
        for members in _clusters(place, length, count // 4)
    ]
    points = points[np.unique(np.concatenate(chosen))]
    return points.real, points.imag


def _remoteness(lon: Array, lat: Array, weight: Array) -> Array:
    """Squared distortion grows as the fourth power of distance, so a far islet outweighs its area."""
    lon, lat = np.radians(lon), np.radians(lat)
    unit = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    squares = ((unit - np.average(unit, axis=1, weights=weight)[:, None]) ** 2).sum(axis=0)
    return 1 + (squares / max(np.average(squares, weights=weight), 1e-30)) ** 2


def _conformal(lon: Array, lat: Array) -> Array:
    """Mercator's plane, in which clusters that are round on the ground shrink towards the poles."""
    return np.radians(lon) + 1j * np.arcsinh(np.tan(np.radians(lat)))


def _along_axes(place: Array, share: Array) -> Array:
    """Offsets from the centroid, turned so that the longest axis is the real one."""
    offset = place - (share * place).sum()
    return offset * np.exp(-0.5j * np.angle((share * offset**2).sum()))


def _clusters(place: Array, weight: Array, count: int) -> list[Array]:
    """Halve the cluster that is worst represented by its centroid, again and again."""

    def entry(members: Array) -> tuple[float, int, Array, Array]:
        own = weight[members]
        offset = _along_axes(place[members], own / own.sum())
        ahead = offset.real > 0
        spread = float((own * offset.real**2).sum()) if ahead.any() and not ahead.all() else 0.0
        return -spread, int(members[0]), members, ahead

    heap = [entry(np.arange(len(place)))]
    while len(heap) < count and heap[0][0] < 0:
        _, _, members, ahead = heapq.heappop(heap)
        heapq.heappush(heap, entry(members[ahead]))
        heapq.heappush(heap, entry(members[~ahead]))
    return [members for _, _, members, _ in heap]


def _gauss_rule(offset: Array, share: Array) -> Pair:
    """Two nodes and weights that have the first three moments of centred values."""
    variance = (share * offset**2).sum()
    if variance < 1e-30:
        return np.zeros(2), np.full(2, 0.5)
    shift = (share * offset**2 * offset).sum() / variance / 2
    reach = np.sqrt(variance + shift**2)
    return shift + np.array([-reach, reach]), 0.5 + np.array([shift, -shift]) / (2 * reach)
