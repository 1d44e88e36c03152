"""Lines of equal distortion.

They are found in cells of the globe, so that none is led across or along a seam. Every vertex is solved
for, and a cell is divided until its chords follow the true line. Where the measure jumps past a level
without taking it, no line is drawn.
"""

from __future__ import annotations

import math
from typing import Callable, NamedTuple, Sequence

import numpy as np

from .._arrays import Array, Pair, Progress, no_progress
from ..drawing._simplifying import distance_to_segment, simplify
from ..drawing.paths import Paths
from ..projections.projection import Projection
from ._linking import link
from ._measures import Measure
from ._mesh import Cells, Footprint, Mesh, long_sides

# Shares of the map's width: how far a chord may stray, and the size below which a cell is not divided.
_TOLERANCE = 1 / 20_000
_SMALLEST_CELL = 1 / 6000
_CELLS_ACROSS = 120
_FEWEST_CENTRES = 20
_MAX_DEPTH = 7
_SOLVER_STEPS = 14
# A crossing is real if the measure comes this near the level, as a share of its change along the side.
_SOLVED = 1e-4
_MAX_JUMPS = 5000
_BLOCK = 10_000
_NEXT = [1, 2, 3, 0]


class _Chords(NamedTuple):
    start: Array
    end: Array
    level: Array


class Isocols:
    """Of one measure, over the polygon on the map that has these ``rings``.

    ``values`` samples the measure evenly over the polygon. A ``coarseness`` of 10 suits a thumbnail.
    """

    def __init__(
        self,
        projection: Projection,
        measure: Measure,
        rings: Sequence[Pair],
        on_sphere: bool = False,
        coarseness: float = 1.0,
        progress: Progress = no_progress,
    ) -> None:
        self._measure, self._field, self._progress = measure, measure.field(projection, on_sphere), progress
        self._footprint = footprint = Footprint(rings)
        self._mesh = Mesh(projection, footprint)
        width = max(footprint.box.width, footprint.box.height / 100) * coarseness
        self._tolerance, self._smallest = width * _TOLERANCE, width * _SMALLEST_CELL
        self._share = 0.0
        self._cells = self._mesh.cover(math.sqrt(footprint.area * coarseness) / _CELLS_ACROSS, progress)
        nodes = self._cells.nodes()
        self._first_values = self._at_nodes(self._values, nodes)
        inside = footprint.touches(self._mesh.place(nodes[:, 4:]))
        # A sliver may hold hardly any centre.
        values = (
            self._first_values[inside | (inside.sum() < _FEWEST_CENTRES), 4] if len(inside) else np.empty(0)
        )
        self.values = values[np.isfinite(values)]

    def lines(self, levels: Sequence[float]) -> Paths:
        """The owner of a line is the index of its level. Lines run a little past the polygon."""
        targets = np.array([self._target(level) for level in levels])
        cells, values, found = self._cells, self._first_values, []
        for depth in range(_MAX_DEPTH + 1):
            split = np.zeros((2, len(values)), dtype=bool)
            for first in range(0, len(values), _BLOCK):
                block = slice(first, first + _BLOCK)
                self._share = 1 - 0.7**depth * (1 - 0.3 * first / len(values))
                chords, split[:, block] = self._settle(cells.take(block), values[block], targets, depth)
                found.append(chords)
            unsettled = split.any(axis=0)
            if not unsettled.any():
                break
            cells = cells.take(unsettled).halved(*split[:, unsettled])
            values = self._at_nodes(self._values, cells.nodes())
        return self._joined(_Chords(*map(np.concatenate, zip(*found)))) if found else Paths.from_lines([])

    def _target(self, level: float) -> float:
        """The level, moved off a plateau so that only its rim is drawn. NaN if that is all there is."""
        noise = self._measure.noise
        offset = self._offset(self._first_values, level)
        above, below = (np.count_nonzero(side > noise) for side in (offset, -offset))
        level_share = np.mean(np.abs(self._offset(self.values, level)) <= noise) if len(self.values) else 0.0
        if level_share > 0.995:
            return math.nan
        if level_share > 0.05:
            return level + (10 * noise if above > below else -10 * noise)
        # Off the nodes, so that a level met exactly along a side belongs to one cell.
        return level + noise / 100

    def _offset(self, values: Array, level: Array | float) -> Array:
        return (values - level + 180) % 360 - 180 if self._measure.wraps else values - level

    def _values(self, point: Array) -> Array:
        values = np.empty(len(point))
        for first in range(0, len(point), _BLOCK):
            self._progress(self._share)
            values[first : first + _BLOCK] = self._field(*self._mesh.locate(point[first : first + _BLOCK]))
        return np.where(np.isfinite(values), values, np.nan)

    @staticmethod
    def _at_nodes(evaluate: Callable[[Array], Array], nodes: Array) -> Array:
        distinct, index = np.unique(nodes.ravel(), return_inverse=True)
        return evaluate(distinct)[index].reshape(nodes.shape)

    def _settle(self, cells: Cells, values: Array, targets: Array, depth: int) -> tuple[_Chords, Array]:
        """The chords of the cells that need no more work, and whether to halve each across and up."""
        bend = np.abs(self._offset(values[:, :4], values[:, 4:]).mean(axis=1))
        missing = np.isnan(values).any(axis=1)
        # Two lines or a small ring may pass between the corners, and a line beside a node with no value.
        spread = np.fmax.reduce(values, axis=1) - np.fmin.reduce(values, axis=1)
        reach = np.where(missing, 2 * spread, 2 * bend) - self._measure.noise / 50
        doubtful = np.zeros(len(values), dtype=bool)
        crossed = np.zeros((len(targets), len(values)), dtype=bool)
        for index, target in enumerate(targets):
            offset = self._offset(values, target)
            sides = self._crossed_sides(offset).sum(axis=1)
            crossed[index] = sides == 2
            doubtful |= (sides != 2) & ((sides > 0) | (np.fmin.reduce(np.abs(offset), axis=1) < reach))
        level, cell = np.nonzero(crossed)
        nodes = cells.nodes()
        start, end, stray = self._chords(nodes[cell], values[cell], targets[level])
        jumps = np.isnan(start) & np.isnan(end)
        # Closing in on a jump finds the ends of the lines beside it, but a long one is too costly.
        unsure = ~(stray <= self._tolerance) & ~(jumps & (jumps.sum() > _MAX_JUMPS))
        doubtful[cell[unsure]] = True
        place = self._mesh.place(nodes[doubtful])
        split = np.zeros((2, len(values)), dtype=bool)
        if depth < _MAX_DEPTH:
            split[:, doubtful] = long_sides(place, self._smallest) & self._footprint.touches(place)
        doubtful = split.any(axis=0)
        sound = (stray <= self._tolerance) | (np.abs(end - start) <= 2 * self._smallest)
        kept = sound & ~doubtful[cell] & (start != end)
        return _Chords(start[kept], end[kept], level[kept]), split

    def _crossed_sides(self, offset: Array) -> Array:
        here, there = offset[:, :4], offset[:, _NEXT]
        reach = 180 if self._measure.wraps else math.inf
        return ((here > 0) != (there > 0)) & (np.abs(here - there) < reach)

    def _chords(self, nodes: Array, values: Array, target: Array) -> tuple[Array, Array, Array]:
        """Ends on the map, with higher values to one side, and how far the true line strays between them."""
        offset = self._offset(values, target[:, None])
        crossed, row = self._crossed_sides(offset), np.arange(len(nodes))
        rising = np.argmax(crossed & (offset[:, :4] <= 0), axis=1)
        falling = np.argmax(crossed & (offset[:, :4] > 0), axis=1)
        # From the lower corner to the higher, so that neighbours solve the same problem to the same digit.
        row, low, high = (
            np.tile(row, 2),
            np.append(rising, (falling + 1) % 4),
            np.append((rising + 1) % 4, falling),
        )
        ends = self._solve(
            nodes[row, low], nodes[row, high], offset[row, low], offset[row, high], target[row]
        )
        first, last = ends.reshape(2, -1)
        # One step of Newton's method from the chord's middle, in units of the cell.
        size, middle = nodes[:, 2] - nodes[:, 0], (first + last) / 2
        slope = offset[:, :4] @ np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j]) / 2
        with np.errstate(invalid="ignore", divide="ignore"):
            step = -self._offset(self._values(middle), target) / slope.conj()
            on_line = middle + step.real * size.real + 1j * step.imag * size.imag
            start, end, between = self._mesh.place(np.array([first, last, on_line]))
            return start, end, distance_to_segment(between, start, end)

    def _solve(self, low: Array, high: Array, below: Array, above: Array, target: Array) -> Array:
        """Where the measure takes the target on each side, by the Illinois method. NaN at a jump."""
        found = np.full(len(low), complex(np.nan, np.nan))
        enough = _SOLVED * (above - below) + self._measure.noise / 200
        left = np.flatnonzero((below <= 0) & (above > 0))
        older, newer, older_offset, newer_offset = low[left], high[left], below[left], above[left]
        for _ in range(_SOLVER_STEPS):
            if not len(left):
                break
            trial = older + (newer - older) * (older_offset / (older_offset - newer_offset))
            offset = self._offset(self._at_nodes(self._values, trial), target[left])
            solved = np.abs(offset) <= enough[left]
            found[left[solved]] = trial[solved]
            swap, going = (offset > 0) != (newer_offset > 0), np.abs(offset) > enough[left]
            older, older_offset = (
                np.where(swap, newer, older)[going],
                np.where(swap, newer_offset, older_offset / 2)[going],
            )
            left, newer, newer_offset = left[going], trial[going], offset[going]
        return found

    def _joined(self, chords: _Chords) -> Paths:
        lines, owner = [], []
        for level in np.unique(chords.level):
            self._progress(self._share)
            own = chords.level == level
            for line in link(chords.start[own], chords.end[own], 1.5 * self._smallest):
                lines.append((line.real, line.imag))
                owner.append(level)
        paths = Paths.from_lines(lines, np.array(owner))
        paths = paths.take(paths.spans() > 2 * self._smallest)
        return simplify(paths, np.full(len(paths.x), self._tolerance / 2), np.zeros(len(paths.x), dtype=bool))
