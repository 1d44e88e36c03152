"""The kilometre grid of a plane coordinate system, clipped to an area and labelled."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import Iterator, NamedTuple, Sequence

import numpy as np

from .._arrays import Array, Pair, ragged_range
from .._limits import check_feature_count
from .._messages import tr
from ..errors import MathCartoError

# Metres by which an edge of the area may miss a line and still lie on it.
_SNAP = 1e-6
# From this step on, the last two digits of the kilometres no longer tell the lines apart.
_TWO_DIGITS_REPEAT = 50_000
_MIN_STEP = 0.001
_LINES_ACROSS = 25
# Crossings worked out at a time.
_BATCH = 2000


class GridLine(NamedTuple):
    #: ``"easting"`` or ``"northing"``: the coordinate that is constant along the line.
    kind: str
    metres: float
    #: Kilometres: in full on the first and the last line of each kind, else the last two digits.
    #: At a step of 50 km or more, all are in full.
    label: str
    #: Kilometres in full.
    full_label: str
    #: The stretches inside the area, as x and y of both ends, from south to north or from west to east.
    pieces: list[Pair]


def kilometre_grid(rings: Sequence[Pair], step: float, metres_per_unit: float = 1.0) -> Iterator[GridLine]:
    """Lines every ``step`` metres inside or along the closed rings of a valid polygon, eastings first."""
    count_lines(rings, step, metres_per_unit)
    decimals = _decimals(step)
    for kind, axis in (("easting", 0), ("northing", 1)):
        lines = _clipped(rings, axis, step, metres_per_unit)
        current, is_first = next(lines, None), True
        while current:
            following = next(lines, None)
            metres, pieces = current
            full, short = _labels(metres, decimals)
            in_full = is_first or not following or step >= _TWO_DIGITS_REPEAT
            yield GridLine(kind, metres, full if in_full else short, full, pieces)
            current, is_first = following, False


def count_lines(rings: Sequence[Pair], step: float, metres_per_unit: float = 1.0) -> int:
    """How many lines cross the area's bounds. Refuses a step that is unusable or would give too many."""
    if not _MIN_STEP <= step < math.inf:
        message = tr("The step of a grid must be at least {least:g} m, not {step:g}.")
        raise MathCartoError(message.format(least=_MIN_STEP, step=step))
    count = sum(len(_multiples(rings, axis, step, metres_per_unit)) for axis in (0, 1))
    check_feature_count(count, tr("Choose a larger step or a smaller area."))
    return count


def _round_step(rings: Sequence[Pair], metres_per_unit: float) -> float:
    """1, 2 or 5 times a power of ten that gives at most 25 lines each way."""
    span = max(np.ptp(np.concatenate([ring[axis] for ring in rings])) for axis in (0, 1)) * metres_per_unit
    least = max(float(span) / _LINES_ACROSS, _MIN_STEP)
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least)


def _multiples(rings: Sequence[Pair], axis: int, step: float, metres_per_unit: float) -> range:
    low, high = min(ring[axis].min() for ring in rings), max(ring[axis].max() for ring in rings)
    first = math.ceil((low * metres_per_unit - _SNAP) / step)
    return range(first, math.floor((high * metres_per_unit + _SNAP) / step) + 1)


def _clipped(
    rings: Sequence[Pair], axis: int, step: float, metres_per_unit: float
) -> Iterator[tuple[float, list[Pair]]]:
    across, along = (
        np.concatenate([np.stack([ring[index][:-1], ring[index][1:]]) for ring in rings], axis=1)
        for index in (axis, 1 - axis)
    )
    steps = across * metres_per_unit / step
    steps = np.where(np.abs(steps - np.round(steps)) <= _SNAP / step, np.round(steps), steps)
    multiples = _multiples(rings, axis, step, metres_per_unit)
    for start in range(0, len(multiples), _BATCH):
        for multiple, spans in _inside(steps, along, multiples[start : start + _BATCH]).items():
            metres = round(multiple * step, 6)
            level = np.full(2, metres / metres_per_unit)
            yield metres, [(np.array(span), level) if axis else (level, np.array(span)) for span in spans]


def _inside(steps: Array, along: Array, wanted: range) -> dict[int, list[list[float]]]:
    """The spans of each line. Looking just to either side of it keeps a line that runs along an edge."""
    low, high = steps.min(axis=0), steps.max(axis=0)
    found: list[tuple[int, float, float]] = []
    for first, stop in ((np.ceil(low), np.ceil(high)), (np.floor(low) + 1, np.floor(high) + 1)):
        first, stop = (np.clip(end, wanted.start, wanted.stop).astype(np.int64) for end in (first, stop))
        edge, offset = ragged_range(stop - first)
        line = first[edge] + offset
        share = (line - steps[0, edge]) / (steps[1, edge] - steps[0, edge])
        place = np.where(share == 1, along[1, edge], along[0, edge] + share * (along[1] - along[0])[edge])
        order = np.lexsort((place, line))
        found += zip(line[order[::2]].tolist(), place[order[::2]].tolist(), place[order[1::2]].tolist())
    spans: dict[int, list[list[float]]] = {}
    for multiple, start, end in sorted(found):
        if multiple in spans and start <= spans[multiple][-1][1]:
            spans[multiple][-1][1] = max(end, spans[multiple][-1][1])
        elif start < end:
            spans.setdefault(multiple, []).append([start, end])
    return spans


def _decimals(step: float) -> int:
    kilometres = Fraction(step).limit_denominator(10**6) / 1000
    return next((places for places in range(6) if (kilometres * 10**places).denominator == 1), 6)


def _labels(metres: float, decimals: int) -> tuple[str, str]:
    whole, point, part = f"{abs(metres) / 1000:.{decimals}f}".partition(".")
    sign = "-" if metres < 0 else ""
    return sign + whole + point + part, sign + whole.zfill(2)[-2:] + point + part
