"""The length and the enclosed area of lines, on the ellipsoid and on a map.

Edges are halved until they are nearly straight on both, and each piece is then taken as a parabola.
"""

from __future__ import annotations

import math
from typing import Any, Callable, NamedTuple

import numpy as np

from .._arrays import Array, Mapping2D, Pair, Progress, no_progress
from ..angles import sin_cos, wrap_longitude
from ..drawing._ground_curves import straight_edges
from ..drawing.paths import Paths
from ..ellipsoid import Ellipsoid
from ._scanning import inside_points

# A piece is straight enough if its middle strays by this share of its length, or by this many metres.
_BEND, _NOISE = 5e-4, 0.02
_MAX_TURN = math.radians(0.25)
_MAX_HALVINGS = 32
# Metres. A piece that is still this long on the map after all the halvings crosses a cut.
_JUMP = 1.0
_BLOCK = 20_000
_LON, _LAT, _SPACE, _MAP, _ZONE = 0, 1, slice(2, 5), slice(5, 7), 7

#: Takes a layer's x and y; returns longitude, latitude, and x and y on the map in metres.
Locate = Callable[[Array, Array], "tuple[Array, Array, Array, Array]"]


class Sizes(NamedTuple):
    """One value for each path, in metres. NaN if part of it is off the globe, or off the map."""

    true_length: Array
    map_length: Array
    #: These two mean something only for a closed path, and the second only if it is not cut.
    true_area: Array
    map_area: Array
    is_cut: Array


def path_sizes(
    paths: Paths,
    locate: Locate,
    spacing: float,
    ellipsoid: Ellipsoid,
    from_lonlat: Mapping2D,
    progress: Progress = no_progress,
) -> Sizes:
    """Edges are straight in the paths' own plane. ``spacing`` there is about 2° on the globe."""

    def sample(plane: Array) -> Array:
        lon, lat, map_x, map_y = locate(plane.real, plane.imag)
        (sin_lon, cos_lon), normal = sin_cos(lon), ellipsoid.normal_radius(lat)
        sin_lat, cos_lat = sin_cos(lat)
        space = normal * cos_lat * cos_lon, normal * cos_lat * sin_lon, normal * (1 - ellipsoid.e2) * sin_lat
        return np.array([lon, lat, *space, map_x, map_y, ellipsoid.zone_area(lat)])

    with np.errstate(invalid="ignore", over="ignore"):
        seeds = straight_edges(paths, lambda x, y: (x, y), spacing)
        x, y = seeds.locate(seeds.curve, seeds.t)
        plane = x + 1j * y
        samples = np.hstack([sample(plane[at : at + _BLOCK]) for at in range(0, len(plane), _BLOCK)])
        # Areas are summed about each path's first point, so that a small plot keeps its digits.
        origin = samples[:, np.searchsorted(seeds.curve, np.arange(len(paths)))]
        totals, first = np.zeros((6, len(paths))), np.flatnonzero(np.diff(seeds.curve) == 0)
        totals[:4] += 0 * origin[[_LON, _MAP.start, _LON, _MAP.start]]
        pending: list[tuple[Any, ...]] = [
            (0, seeds.curve[at], plane[at], plane[at + 1], samples[:, at], samples[:, at + 1])
            for at in np.array_split(first, 1 + len(first) // _BLOCK)
        ]
        while pending:
            progress(0.0)
            depth, path, here, there, start, end = pending.pop()
            between = (here + there) / 2
            middle = sample(between)
            bent = _is_bent(start, middle, end) & (depth < _MAX_HALVINGS)
            parts = _parts(start, middle, end, origin[:, path], depth == _MAX_HALVINGS)
            totals += [np.bincount(path[~bent], part[~bent], len(paths)) for part in parts]
            if bent.any():
                halves = (here, between, start, middle), (between, there, middle, end)
                both = [
                    np.concatenate([one[..., bent], other[..., bent]], axis=-1) for one, other in zip(*halves)
                ]
                both.insert(0, np.tile(path[bent], 2))
                for at in range(0, len(both[0]), _BLOCK):
                    pending.append((depth + 1, *(each[..., at : at + _BLOCK] for each in both)))
        true_length, map_length, swept, map_area, turned, jumps = totals
        reach = np.fmax.reduceat(np.abs(samples[_LAT]), np.searchsorted(seeds.curve, np.arange(len(paths))))
        area = _enclosed(
            swept + origin[_ZONE] * _whole_turns(turned),
            turned,
            _poles_inside(paths, from_lonlat),
            reach,
            ellipsoid,
        )
    return Sizes(true_length, map_length, area, np.abs(map_area), jumps > 0)


def _length(vectors: Array) -> Array:
    return np.sqrt((vectors**2).sum(axis=0))


def _turn(start: Array, end: Array) -> Array:
    return np.radians(wrap_longitude(end[_LON] - start[_LON]))


def _is_bent(start: Array, middle: Array, end: Array) -> Array:
    bent = np.abs(_turn(start, middle)) + np.abs(_turn(middle, end)) > _MAX_TURN
    for rows in (_SPACE, _MAP):
        stray = _length(middle[rows] - (start[rows] + end[rows]) / 2)
        bent |= stray > _BEND * _length(end[rows] - start[rows]) + _NOISE
    return bent


def _parts(start: Array, middle: Array, end: Array, origin: Array, is_last: bool) -> list[Array]:
    """What each piece adds to the totals. A sum over halves errs a quarter as much as one over the whole."""

    def improved(term: Callable[[Array, Array], Array]) -> Array:
        return (4 * (term(start, middle) + term(middle, end)) - term(start, end)) / 3

    def map_area(one: Array, other: Array) -> Array:
        (x, y), (next_x, next_y) = one[_MAP] - origin[_MAP], other[_MAP] - origin[_MAP]
        return (x * next_y - y * next_x) / 2

    def swept(one: Array, other: Array) -> Array:
        return _turn(one, other) * ((one[_ZONE] + other[_ZONE]) / 2 - origin[_ZONE])

    on_map = improved(lambda one, other: _length(other[_MAP] - one[_MAP]))
    jumps = (on_map > _JUMP) & is_last
    return [
        improved(lambda one, other: _length(other[_SPACE] - one[_SPACE])),
        np.where(jumps, 0.0, on_map),
        # Through a pole the longitude leaps, and the halves need not add up to the whole.
        swept(start, middle) + swept(middle, end) if is_last else improved(swept),
        improved(map_area),
        _turn(start, middle) + _turn(middle, end),
        jumps.astype(float),
    ]


def _whole_turns(turned: Array) -> Array:
    return 2 * math.pi * np.round(turned / (2 * math.pi))


def _poles_inside(paths: Paths, from_lonlat: Mapping2D) -> Pair:
    """For the south pole and the north, whether each path goes round it in its own plane."""
    x, y = from_lonlat(np.zeros(2), np.array([-90.0, 90.0]))
    inside, first = np.zeros((2, len(paths)), dtype=bool), paths.starts[:-1]
    for pole in range(2):
        near = np.ones(len(paths), dtype=bool)
        for values, at in ((paths.x, x[pole]), (paths.y, y[pole])):
            near &= (np.minimum.reduceat(values, first) < at) & (np.maximum.reduceat(values, first) > at)
        for path in np.flatnonzero(near):
            inside[pole, path] = inside_points([paths.line(path)], x[[pole]], y[[pole]])[0]
    return inside[0], inside[1]


def _enclosed(swept: Array, turned: Array, poles: Pair, reach: Array, ellipsoid: Ellipsoid) -> Array:
    """``swept`` is the area between a ring and the equator, and ``reach`` its greatest latitude."""
    half, (south, north) = 2 * math.pi * float(ellipsoid.zone_area(90.0)), poles
    northern = half - swept * np.sign(turned)
    # A ring through a pole holds neither for sure, and is taken to enclose the smaller side.
    is_northern = np.where(north != south, north, northern < half)
    plain = np.where(north & south & (reach < 89.99), 2 * half - np.abs(swept), np.abs(swept))
    return np.where(np.abs(turned) > math.pi, np.where(is_northern, northern, 2 * half - northern), plain)
