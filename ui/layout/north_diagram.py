"""The diagram of true, grid and magnetic north, and the sentences that go with it."""

from __future__ import annotations

import cmath
import math

import numpy as np

from ...core._messages import tr
from ...core.angles import format_angle
from .page import Page

#: Millimetres that the diagram takes across.
WIDTH = 44.0
_LENGTH = 30.0
_LETTERS = 2.2
_PEN = 0.18
# Degrees between neighbouring arms. The true angles are mostly too small to draw.
_SPREAD = 17.0
_STAR = 1j * np.exp(2j * np.pi * np.arange(10) / 10) * np.tile([1.5, 0.6], 5)
_ARROW = np.array([0.6j, -0.7 - 2.4j, -1.7j, 0.7 - 2.4j])
_FORK = np.array([-0.8 + 1.8j, 0, 0.8 + 1.8j])


def north_notes(convergence: float, declination: float | None) -> list[str]:
    notes = [tr("Convergence at the centre of the sheet: {angle}.").format(angle=_sided(convergence))]
    if declination is not None:
        correction = _minutes(math.remainder(declination - convergence, 360))
        notes += [
            tr("Magnetic declination: {angle}.").format(angle=_sided(declination)),
            tr("Grid bearing = magnetic azimuth {correction}.").format(
                correction=f"{'−' if correction < 0 else '+'}\N{NO-BREAK SPACE}{_angle(correction)}"
            ),
        ]
    return [*notes, tr("The angles of the diagram are not to scale.")]


def draw_north_diagram(page: Page, top: complex, convergence: float, declination: float | None) -> None:
    """``top`` is the middle of its upper edge. Both angles are degrees clockwise from true north."""
    arms = [(0, tr("True north"), "solid", _STAR), (_minutes(convergence), tr("Grid north"), "line", _FORK)]
    if declination is not None:
        arms.append((_minutes(declination), tr("Magnetic north"), "solid", _ARROW))
    angles = sorted({arm[0] for arm in arms})
    foot = top - 1j * (_LENGTH + 2 + 3.5 * (len(arms) - len(angles)))
    foot += _LENGTH * math.sin(math.radians(_SPREAD)) * (angles.index(0) - (len(angles) - 1) / 2)

    def heading(place: float) -> complex:
        return 1j * cmath.rect(1, -math.radians(_SPREAD) * (place - angles.index(0)))

    for place, angle in enumerate(angles):
        way, own = heading(place), [arm for arm in arms if arm[0] == angle]
        # Arms that agree to the minute share a line.
        tips = [foot + (_LENGTH + 3.5 * index) * way for index in range(len(own))]
        page.draw("line", own[0][1], [foot, tips[-1]], _PEN)
        for index, ((_, name, kind, head), tip) in enumerate(zip(own, tips)):
            page.draw(kind, name, tip - 1j * way * head, _PEN if kind == "line" else 0.0)
            side = 1 if place == 0 and len(angles) > 1 else -1
            at = foot + (_LENGTH - 3) * way + side * 1j * way * (0.8 + 2.7 * index)
            page.write(page.text(name, at, _LETTERS, -1 + side * 1j, way))
        if place:
            arc = [foot + (_LENGTH - 2.6) * heading(place - share) for share in np.linspace(0, 1, 9).tolist()]
            page.draw("line", tr("Angle"), arc, _PEN / 2)
            between = heading(place - 0.5)
            text = _angle(angle - angles[place - 1])
            page.write(page.text(text, foot + (_LENGTH + 3) * between, _LETTERS, way=-1j * between))


def _minutes(degrees: float) -> int:
    return round(degrees * 60)


def _angle(minutes: int) -> str:
    return format_angle(abs(minutes) / 60) + ("" if minutes % 60 else "00′")


def _sided(degrees: float) -> str:
    minutes = _minutes(degrees)
    if not minutes:
        return _angle(0)
    return (tr("{angle} east") if minutes > 0 else tr("{angle} west")).format(angle=_angle(minutes))
