"""Numerical derivatives of a projection that stay right on seams, at kinks and at the poles."""

from __future__ import annotations

from typing import Callable

import numpy as np

from .._arrays import Array, Mapping2D, Pair
from ..angles import sin_cos

# Radians. Each is tried for the points that the one before could not settle.
_STEPS = (5e-4, 3e-5, 2e-6, 1e-7)
# Offsets in steps, and the weights of the fourth-order derivative over them.
_CENTRED = (np.arange(-2, 3), np.array([1, -8, 0, 8, -1]) / 12)
_AHEAD = (np.arange(5), np.array([-25, 48, -36, 16, -3]) / 12)
_BEHIND = (-_AHEAD[0], -_AHEAD[1])
# Differences of a smooth curve shrink by about the step at each order. A jump or a kink shows in them.
_THIRD_LIMIT = 1e-4
_FOURTH_LIMIT = 1e-7
# The shortest step is for points within 100 m of a singularity, where even a smooth curve bends this fast.
_LAST_STEP_LENIENCE = 100.0
_POLAR_LATITUDE = 89.9
_BLOCK = 8192

Walk = Callable[[Array, Array, Array], Pair]


def differentiate(forward: Mapping2D, lon: Array, lat: Array) -> Pair:
    """Map movement x + iy for each radian of arc east and north, on the unit sphere."""
    east, north = np.full((2, len(lon)), complex(np.nan, np.nan))
    for start in range(0, len(lon), _BLOCK):
        block = slice(start, start + _BLOCK)
        east[block], north[block] = _differentiate_block(forward, lon[block], lat[block])
    return east, north


def _differentiate_block(forward: Mapping2D, lon: Array, lat: Array) -> Pair:
    east, north = np.full((2, len(lon)), complex(np.nan, np.nan))
    x, y = forward(lon, lat)
    centre = x + 1j * y

    def settle(slopes: Array, chosen: Array, walk: Walk, step: float, stencil: Pair) -> None:
        left = np.flatnonzero(chosen & np.isnan(slopes))
        if len(left):
            slopes[left] = _slope(forward, walk, lon[left], lat[left], centre[left], step, stencil)

    on_map = np.isfinite(centre)
    polar = on_map & (np.abs(lat) > _POLAR_LATITUDE)
    # Parallels are too small to step along here, so where the map is smooth, step across the pole.
    settle(east, polar, _great_circle_east, _STEPS[0], _CENTRED)
    settle(north, polar & ~np.isnan(east), _over_the_pole, _STEPS[0], _CENTRED)
    singular = (np.abs(lat) == 90) & np.isnan(north)
    for step in _STEPS:
        for stencil in (_CENTRED, _AHEAD, _BEHIND):
            settle(east, on_map & ~singular, _along_parallel, step, stencil)
            settle(north, on_map & ~singular, _along_meridian, step, stencil)
    return east, north


def _slope(
    forward: Mapping2D, walk: Walk, lon: Array, lat: Array, centre: Array, step: float, stencil: Pair
) -> Array:
    offsets, weights = stencil
    steps = np.full(len(lon), step)
    if walk is _along_parallel:
        steps *= np.minimum(1.0, 4 * np.cos(np.radians(lat)))
    moved = offsets != 0
    x, y = forward(*walk(lon, lat, offsets[moved, None] * steps))
    samples = np.zeros((5, len(lon)), dtype=complex)
    samples[moved] = x + 1j * y - centre
    change = (weights[:, None] * samples).sum(axis=0)
    third = np.diff(samples, 3, axis=0)
    size = np.abs(change)
    # Rounding in large coordinates is no sign of a kink.
    noise = np.minimum(16 * np.finfo(float).eps * np.abs(centre), 10 * _FOURTH_LIMIT * size)
    if step == _STEPS[-1]:
        size *= _LAST_STEP_LENIENCE
    smooth = np.abs(third[0]) < _THIRD_LIMIT * size
    smooth &= np.abs(third[1] - third[0]) < _FOURTH_LIMIT * size + noise
    return np.where(smooth, change / steps, complex(np.nan, np.nan))


def _along_parallel(lon: Array, lat: Array, arc: Array) -> Pair:
    return lon + np.degrees(arc) / sin_cos(lat)[1], lat


def _along_meridian(lon: Array, lat: Array, arc: Array) -> Pair:
    return lon, lat + np.degrees(arc)


def _over_the_pole(lon: Array, lat: Array, arc: Array) -> Pair:
    lat = lat + np.degrees(arc)
    over = np.abs(lat) > 90
    return np.where(over, lon + 180, lon), np.where(over, np.copysign(180, lat) - lat, lat)


def _great_circle_east(lon: Array, lat: Array, arc: Array) -> Pair:
    sine, cosine = sin_cos(lat)
    ahead, aside = cosine * np.cos(arc), np.sin(arc)
    up = np.arctan2(sine * np.cos(arc), np.hypot(ahead, aside))
    return lon + np.degrees(np.arctan2(aside, ahead)), np.degrees(up)
