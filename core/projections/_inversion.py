"""The inverse of any projection, by Newton's method in its domain's chart."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from .._arrays import Array, Mapping2D, Pair
from .domain import Domain, LobedDomain

_SEEDS_ACROSS = 48
_ATTEMPTS = 4
_ITERATIONS = 40
_HALVINGS = 6
_PROBE = 1e-6  # degrees
_MAX_STEP = 20.0
# Shares of the globe's radius.
_CONVERGED = 2e-15
_ACCEPTED = 1e-9
_BLOCK = 256
# Degrees from a pole.
_RINGS = np.append(0.0, np.geomspace(1e-7, 8, 27))


class _Seeds(NamedTuple):
    chart: Array
    patch: Array
    place: Array


class NumericalInverse:
    def __init__(self, forward: Mapping2D, domain: Domain, radius: float) -> None:
        self._forward, self._domain, self._radius = forward, domain, radius
        self._lay_seeds()

    def __call__(self, x: Array, y: Array) -> Pair:
        goal = x + 1j * y
        found = np.full(len(goal), complex(np.nan, np.nan))
        left = np.flatnonzero(np.isfinite(goal))
        seeds = self._nearest_seeds(goal[left])
        for attempt in range(seeds.shape[1]):
            trying = np.isnan(found[left]) & (seeds[:, attempt] >= 0)
            if trying.any():
                chosen = seeds[trying, attempt]
                start = _Seeds(self._chart[chosen], self._patch[chosen], self._place[chosen])
                found[left[trying]] = self._solve(goal[left[trying]], start)
        for pole, reach, rings in self._pointed_poles if np.isnan(found[left]).any() else ():
            near = np.flatnonzero(np.isnan(found) & (np.abs(goal - pole) <= reach))
            for first in range(0, len(near), _BLOCK):
                block = near[first : first + _BLOCK]
                nearest = np.argmin(np.abs(goal[block, None] - rings.place), axis=1)
                found[block] = self._solve(goal[block], _Seeds(*(part[nearest] for part in rings)))
        return self._domain.from_chart(found.real, found.imag)

    @cached_property
    def _pointed_poles(self) -> list[tuple[complex, float, _Seeds]]:
        """Where meridians meet, a seed must be close in direction: rings of them, ever nearer the pole."""
        poles = []
        for index, lobe in enumerate(self._domain.lobes if isinstance(self._domain, LobedDomain) else ()):
            for edge in {lobe.south, lobe.north} & {-90, 90}:
                chart = np.linspace(lobe.west, lobe.east, 49) + 1j * (edge - np.sign(edge) * _RINGS[:, None])
                patch = np.full(chart.size, index)
                chart = self._clamp(chart.ravel(), patch)
                place = self._project(chart)
                if np.abs(place[:49] - place[24]).max() < 1e-6 * self._radius:
                    reach = np.nanmax(np.abs(place - place[24]))
                    good = np.isfinite(place)
                    poles.append((place[24], reach, _Seeds(chart[good], patch[good], place[good])))
        return poles

    def _project(self, chart: Array) -> Array:
        x, y = self._forward(*self._domain.from_chart(chart.real, chart.imag))
        return x + 1j * y

    def _clamp(self, chart: Array, patch: Array) -> Array:
        u, v = self._domain.clamp(chart.real, chart.imag, patch)
        return u + 1j * v

    def _lay_seeds(self) -> None:
        rings = self._domain.patches()
        cell = max(np.ptp(np.concatenate([ring[axis] for ring in rings])) for axis in (0, 1)) / _SEEDS_ACROSS
        charts, patches = [], []
        for index, (u, v) in enumerate(rings):
            across, up = (_cell_centres(values.min(), values.max(), cell) for values in (u, v))
            charts.append((across[:, None] + 1j * up).ravel())
            patches.append(np.full(len(charts[-1]), index))
        patch = np.concatenate(patches)
        chart = self._clamp(np.concatenate(charts), patch)
        place = self._project(chart)
        # How far away on the map a point of the seed's own cell can be. Beside an infinity, any distance.
        corners = [self._clamp(chart + cell * way, patch) for way in (1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j)]
        reach = np.max([np.abs(self._project(corner) - place) for corner in corners], axis=0)
        good = np.isfinite(place)
        self._chart, self._patch, self._place = chart[good], patch[good], place[good]
        self._reach = np.where(np.isnan(reach), np.inf, 1.5 * reach)[good]

    def _nearest_seeds(self, goal: Array) -> Array:
        """A few seeds for each point, nearest first; −1 for those too far off to be of use."""
        attempts = min(_ATTEMPTS, len(self._place))
        # Points that share a small cell of the map share their seeds.
        cell = float(np.median(np.minimum(self._reach, self._radius))) / 8
        cells, member = np.unique(np.round(goal / cell), return_inverse=True)
        seeds = np.empty((len(cells), attempts), dtype=int)
        for start in range(0, len(cells), _BLOCK):
            gap = cells[start : start + _BLOCK, None] * cell - self._place
            squared = gap.real**2 + gap.imag**2
            squared[squared > (self._reach + cell) ** 2] = np.inf
            rows = np.arange(len(squared))
            for attempt in range(attempts):
                nearest = np.argmin(squared, axis=1)
                seeds[start + rows, attempt] = np.where(np.isinf(squared[rows, nearest]), -1, nearest)
                squared[rows, nearest] = np.inf
        return seeds[member]

    def _solve(self, goal: Array, seeds: _Seeds) -> Array:
        chart, patch, miss = seeds.chart, seeds.patch, goal - seeds.place
        left = np.arange(len(goal))
        for _ in range(_ITERATIONS):
            left = left[np.abs(miss[left]) > _CONVERGED * self._radius]
            if not len(left):
                break
            step = self._newton_step(chart[left], patch[left], goal[left] - miss[left], miss[left])
            before, searching = np.abs(miss[left]), left
            for _ in range(_HALVINGS):
                trial = self._clamp(chart[searching] + step, patch[searching])
                trial_miss = goal[searching] - self._project(trial)
                better = np.abs(trial_miss) < np.abs(miss[searching])
                chart[searching[better]], miss[searching[better]] = trial[better], trial_miss[better]
                searching, step = searching[~better], step[~better] / 3
                if not len(searching):
                    break
            # A point off the map stalls against the edge.
            left = left[np.abs(miss[left]) < 0.98 * before]
        return np.where(np.abs(miss) <= _ACCEPTED * self._radius, chart, complex(np.nan, np.nan))

    def _newton_step(self, chart: Array, patch: Array, place: Array, miss: Array) -> Array:
        slopes = []
        for way in (_PROBE, _PROBE * 1j):
            outside = np.abs(self._clamp(chart + way, patch) - chart - way) > _PROBE * 1e-3
            sign = np.where(outside, -1.0, 1.0)
            slopes.append((self._project(chart + sign * way) - place) * sign / _PROBE)
        along_u, along_v = slopes
        area = (along_u.conj() * along_v).imag
        step = ((miss.conj() * along_v).imag + 1j * (along_u.conj() * miss).imag) / area
        # At a pole the meridians meet, and only latitude can move.
        step = np.where(np.isfinite(step), step, 1j * (miss / along_v).real)
        return np.clip(step.real, -_MAX_STEP, _MAX_STEP) + 1j * np.clip(step.imag, -_MAX_STEP, _MAX_STEP)


def _cell_centres(low: float, high: float, cell: float) -> Array:
    count = max(1, int(np.ceil((high - low) / cell)))
    return low + (np.arange(count) + 0.5) * (high - low) / count
