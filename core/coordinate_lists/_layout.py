"""Where the coordinates stand in a table."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum, auto
from typing import Iterator

import numpy as np

from .._arrays import Pair
from ._systems import System
from ._tables import Row, Table

_WORDS_IN_A_NAME = 4


class Order(Enum):
    """What says that the first of the two columns is north."""

    CUSTOM = auto()
    HEADER = auto()
    USER = auto()


@dataclass(frozen=True)
class Layout:
    table: Table
    system: System
    north: int
    east: int
    order: Order = Order.CUSTOM
    #: The first line that may hold a point.
    start: int = 1
    header_line: int = 0
    names: tuple[str, ...] = ()
    #: The cells that each angle takes, as when degrees, minutes and seconds stand apart.
    size: int = 1

    def rows(self) -> Iterator[Row]:
        return (self.aligned(row) for row in self.table.rows() if row.line >= self.start)

    def aligned(self, row: Row) -> Row:
        """With a cell for each column, as far as the row goes."""
        if self.table.delimiter != " ":
            return row if self.size == 1 else row._replace(cells=self.joined(row.cells))
        cells = self.joined(row.cells)
        # The words of a name push the coordinates along, and those of a remark trail behind.
        if min(self.north, self.east) and not self.is_telling(cells):
            for words in range(2, _WORDS_IN_A_NAME + 1):
                shifted = self.joined([" ".join(row.cells[:words]), *row.cells[words:]])
                if self.is_telling(shifted):
                    cells = shifted
                    break
        last = len(self.names) - 1
        if max(self.north, self.east) < last < len(cells):
            cells = [*cells[:last], " ".join(cells[last:])]
        return row._replace(cells=cells)

    def joined(self, cells: list[str]) -> list[str]:
        if self.size == 1:
            return cells
        start = min(self.north, self.east)
        middle, end = start + self.size, start + 2 * self.size
        if self.table.delimiter == " " and len(cells) < end:
            return cells[:start]
        angles = [" ".join(cells[start:middle]).strip(), " ".join(cells[middle:end]).strip()]
        return [*cells[:start], *angles, *cells[end:]]

    def pair(self, cells: list[str]) -> tuple[str, str]:
        count = len(cells)
        return cells[self.north] if self.north < count else "", cells[self.east] if self.east < count else ""

    def is_readable(self, cells: list[str]) -> bool:
        """In one order or the other."""
        one, other = self.pair(cells)
        value = self.system.value
        return any(not math.isnan(value(one, a) + value(other, b)) for a, b in (("NS", "EW"), ("EW", "NS")))

    def is_telling(self, cells: list[str]) -> bool:
        return all(map(self.system.is_telling, self.pair(cells))) and self.is_readable(cells)

    def values(self, rows: list[Row], swapped: bool = False) -> Pair:
        """North and east, NaN where a cell cannot be read."""
        pairs = (self.pair(row.cells)[:: -1 if swapped else 1] for row in rows)
        value = self.system.value
        north, east = (
            np.array([(value(one, "NS"), value(other, "EW")) for one, other in pairs]).reshape(-1, 2).T
        )
        return north, east

    def fit(self, rows: list[Row], swapped: bool = False) -> float:
        """About how many of the rows make ordinary points."""
        with np.errstate(invalid="ignore"):
            return float(self.system.fit(*self.values(rows, swapped)).sum())
