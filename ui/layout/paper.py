"""Sizes of paper."""

from __future__ import annotations

import math
from typing import NamedTuple

#: In millimetres.
POINT = 25.4 / 72
#: What printers leave blank along each edge, in millimetres.
MARGIN = 10.0


class Paper(NamedTuple):
    """Millimetres, in whole points: Qt rounds a PDF page to them, and QGIS stretches the layout to fit."""

    name: str
    width: float
    height: float

    @classmethod
    def of(cls, name: str, width: float, height: float) -> Paper:
        return cls(name, round(width / POINT) * POINT, round(height / POINT) * POINT)

    @classmethod
    def around(cls, width: float, height: float) -> Paper:
        """Cut to a drawing of this size and its margins."""
        width, height = (math.ceil(side + 2 * MARGIN) + 1 for side in (width, height))
        return cls.of(f"{width} × {height}", width, height)

    def turned(self) -> Paper:
        return Paper(self.name, self.height, self.width)

    @property
    def room(self) -> tuple[float, float]:
        return self.width - 2 * MARGIN, self.height - 2 * MARGIN

    def holds(self, width: float, height: float) -> bool:
        return width <= self.room[0] and height <= self.room[1]


#: Upright, in the order of the PAPER parameter.
PAPERS = (
    Paper.of("A4", 210, 297),
    Paper.of("A3", 297, 420),
    Paper.of("A2", 420, 594),
    Paper.of("A1", 594, 841),
    Paper.of("A0", 841, 1189),
    Paper.of("Letter", 215.9, 279.4),
    Paper.of("Tabloid", 279.4, 431.8),
)


def smallest_paper(width: float, height: float) -> Paper:
    """The smallest A size that holds a drawing, lying as it does if possible; else one cut to fit."""
    for paper in PAPERS:
        for way in (paper.turned(), paper) if width > height else (paper, paper.turned()):
            if paper.name.startswith("A") and way.holds(width, height):
                return way
    return Paper.around(width, height)
