"""The values at which isocols are drawn."""

from __future__ import annotations

import math
import re

import numpy as np

from .._arrays import Array
from .._messages import tr
from ..angles import parse_angle
from ..errors import LimitError, MathCartoError
from ._measures import Measure

MAX_LEVELS = 200
_INTERVALS = 12
_SCALE_LADDER = [0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 2, 3, 5, 10, 20, 50, 100, 1000]
_LADDER = [factor * 10.0**power for power in range(-2, 4) for factor in (1, 2, 5)]
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,2})?", re.IGNORECASE)


def usual_range(values: Array) -> tuple[float, float]:
    """The range without the few extreme values beside a singular point."""
    low, high = np.percentile(values, [0.5, 99.5])
    return float(low), float(high)


def is_constant(values: Array, measure: Measure) -> bool:
    low, high = usual_range(values)
    return high - low < measure.noise * max(1.0, 0.0 if measure.is_angle else abs(high))


def round_levels(
    values: Array, measure: Measure, intervals: int = _INTERVALS, ends: bool = False
) -> list[float]:
    """Round levels for these finite values: in even steps, or in growing ones over a very wide range.

    With ``ends``, the first and last enclose the usual range, as a legend's do.
    """
    if is_constant(values, measure):
        return []
    low, high = usual_range(values)
    if not measure.is_angle and high - low > 2.5:
        ladder = _SCALE_LADDER if measure.neutral else _LADDER
        first, last = np.searchsorted(ladder, [low + measure.noise, high]) + (
            np.array([-1, 1]) if ends else 0
        )
        if last - first > 3:
            return [
                float(level)
                for level in ladder[max(first, 0) : last : math.ceil((last - first) / (intervals + 4))]
            ]
    step = _round_step((high - low) / intervals, measure.is_angle)
    if ends:
        low, high = low - 0.95 * step, high + 0.95 * step
    else:
        # An isocol at the very extreme is a speck, or two lines that touch.
        low, high = (
            max(values.min(), low - 2 * step) + step / 20,
            min(values.max(), high + 2 * step) - step / 20,
        )
    levels = [round(count * step, 12) for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
    return [*levels, 180.0] if measure.wraps and not ends and high - low > 340 else levels


def _round_step(least: float, is_angle: bool) -> float:
    if is_angle and least > 10:
        return next(step for step in (15.0, 20.0, 30.0, 45.0, 90.0, 180.0) if step >= least)
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * 0.85)


def parse_levels(text: str, measure: Measure) -> list[float]:
    """Distinct levels, ascending, from text such as ``0,999; 1; 1.001``."""
    items = [item.strip() for item in re.split(r"[;\n]", text) if item.strip()]
    if len(items) > MAX_LEVELS:
        message = tr("There are {count} levels, and the limit is {limit}. Give fewer.")
        raise LimitError(message.format(count=len(items), limit=MAX_LEVELS))
    return sorted({_level(item, measure) for item in items})


def _level(item: str, measure: Measure) -> float:
    plain = item.replace("−", "-")
    if _NUMBER.fullmatch(plain) and len(plain) < 40:
        return float(plain.replace(",", "."))
    # "10 20 30" is more likely a list than an angle, so an angle needs its marks.
    if measure.is_angle and re.search("[°'′\"″]", item):
        return parse_angle(item)
    message = tr("“{text}” is not a level. Give numbers separated by semicolons, such as 0.999; 1; 1.001.")
    raise MathCartoError(message.format(text=item[:40]))


def level_label(level: float, measure: Measure) -> str:
    digits = np.format_float_positional(level + 0.0, 7 if measure.is_angle else 12, trim="-")
    return digits.replace("-", "−") + ("°" if measure.is_angle else "")
