"""Writing the names of cells, many at a time. Texts are arrays of objects, which add as strings do."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, Sequence

import numpy as np

from .._arrays import Array
from ._tiling import DEGREE, HALF_CIRCLE, MINUTE, Block, Cells, Tiling

ROWS = "ABCDEFGHIJKLMNOPQRSTUV"
ROW_HEIGHT, COLUMN_WIDTH = 4 * DEGREE, 6 * DEGREE
PLAN_SIDE = 2000
ROMAN = tuple(
    "X" * (number // 10) + ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")[number % 10]
    for number in range(1, 37)
)
_SOUTH_MARK = " (Ю.П.)"


class Cut(NamedTuple):
    """A sheet cut into ``side`` × ``side``, counted from the north-west. With no labels they are numbered."""

    side: int
    labels: Sequence[str] = ()

    @property
    def size(self) -> int:
        return self.side**2


class Naming(ABC):
    @abstractmethod
    def write(self, tiling: Tiling, cells: Cells, for_files: bool) -> Array:
        """The printed names, or the ASCII ones, of rectangles made of the tiling's cells."""


def _texts(values: Sequence[str]) -> Array:
    return np.array(list(values), dtype=object)


def _either(condition: Array, yes: str, no: str) -> Array:
    return _texts([no, yes])[condition.astype(int)]


@lru_cache(maxsize=None)
def _numbers(count: int, padded: bool) -> Array:
    return _texts([str(number).zfill(len(str(count)) * padded) for number in range(1, count + 1)])


def _cut_labels(cuts: Sequence[Cut], cells: Cells, width: int, height: int, for_files: bool) -> list[Array]:
    """The label of each cell at each cut of the ``width`` × ``height`` sheet that it lies in."""
    east, down, labels = cells.west % width, -cells.north % height, []
    for cut in cuts:
        width, height = width // cut.side, height // cut.side
        (column, east), (row, down) = np.divmod(east, width), np.divmod(down, height)
        table = _texts(cut.labels) if cut.labels and not for_files else _numbers(cut.size, for_files)
        labels.append(table[row * cut.side + column])
    return labels


def _row_letters(from_equator: Array) -> Array:
    return _texts(ROWS + "Z")[from_equator // ROW_HEIGHT]


@dataclass(frozen=True)
class MillionNaming(Naming):
    """A row, a column, and a label for each cut of the 1:1,000,000 sheet."""

    cuts: tuple[Cut, ...] = ()
    #: N or S before the row, as on the International Map of the World.
    hemisphere: bool = False
    #: The labels after the first are in brackets.
    brackets: bool = False
    #: The label goes before the row.
    in_front: bool = False
    #: Starts an ASCII name that would otherwise read as another series.
    prefix: str = ""

    def write(self, tiling: Tiling, cells: Cells, for_files: bool) -> Array:
        corner = tiling.cells_at(cells.west, cells.north - 1)
        across, down = cells.width // corner.width, cells.height // corner.height
        names = np.empty(len(cells), dtype=object)
        cap = tiling.is_cap(cells)
        if cap.any():
            names[cap] = self._rows(cells.take(cap), for_files)
        for columns, rows in set(zip(across[~cap].tolist(), down[~cap].tolist())):
            alike = ~cap & (across == columns) & (down == rows)
            names[alike] = self._list(tiling, corner.take(alike), columns, rows, for_files)
        if not (for_files or self.hemisphere):
            names[cells.south < 0] += _SOUTH_MARK
        if for_files and self.prefix:
            names[~cap] = self.prefix + names[~cap]
        return names

    def _list(self, tiling: Tiling, corner: Cells, columns: int, rows: int, for_files: bool) -> Array:
        """Each cell after the first repeats only the fields from the first that has changed."""
        closing = ")" if self.brackets and not for_files else ""
        comma = "_" if for_files else ","
        before: list[Array] = []
        for row, column in np.ndindex(rows, columns):
            west, north = tiling.wrap(corner.west + column * corner.width), corner.north - row * corner.height
            cells = Cells(west, north - corner.height, west + corner.width, north)
            fields, joints = self._fields(cells, for_files)
            tails = [fields[-1]]
            for field, joint in zip(fields[-2::-1], joints[::-1]):
                tails.insert(0, field + joint + tails[0])
            if not before:
                names = tails[0]
            else:
                changed = np.argmax([new != old for new, old in zip(fields, before)], axis=0)
                changed *= not self.in_front
                if closing:
                    names = names + _either(changed < 3, closing, "")
                names = names + comma + np.array(tails)[changed, np.arange(len(cells))]
            before = fields
        return names + closing if closing else names

    def _fields(self, cells: Cells, for_files: bool) -> tuple[list[Array], list[str]]:
        """The fields of single cells, and what stands between them."""
        row = self._rows(cells, for_files)
        column = _numbers(60, for_files)[(cells.west + HALF_CIRCLE) // COLUMN_WIDTH]
        # With no hyphen after the row, the number of digits tells 1:500,000, 1:200,000 and 1:100,000 apart.
        after_row = ("-" if for_files else " ") if self.hemisphere else ("" if for_files else "-")
        labels = self._labels(cells, for_files and not self.in_front)
        if self.in_front:
            return [*labels, row, column], ["-", after_row]
        joints = [after_row, *"-" * len(labels)]
        if self.brackets and not for_files:
            joints[2] = "-("
        return [row, column, *labels], joints

    def _rows(self, cells: Cells, for_files: bool) -> Array:
        south = cells.south < 0
        letters = _row_letters(np.where(south, -cells.north, cells.south))
        if self.hemisphere:
            return _either(south, "S", "N") + letters
        return _either(south, "x", "") + letters if for_files else letters

    def _labels(self, cells: Cells, for_files: bool) -> list[Array]:
        return _cut_labels(self.cuts, cells, COLUMN_WIDTH, ROW_HEIGHT, for_files)


class QuarterMillionNaming(MillionNaming):
    """One number, out of 12 or 16 as the cell's width has it."""

    def _labels(self, cells: Cells, for_files: bool) -> list[Array]:
        row, column = -cells.north % ROW_HEIGHT // cells.height, cells.west % COLUMN_WIDTH // cells.width
        return [_numbers(16, for_files)[row * (COLUMN_WIDTH // cells.width) + column]]


class WorldMapNaming(Naming):
    """The hemisphere and the ranges of 1:1,000,000 rows and columns: ``NM-O 45-48``."""

    def write(self, tiling: Tiling, cells: Cells, for_files: bool) -> Array:
        near = np.minimum(np.abs(cells.south), np.abs(cells.north))
        rows = _row_letters(near) + "-" + _row_letters(near + cells.height - 1)
        first, last = (
            _numbers(60, for_files)[(edge + HALF_CIRCLE) // COLUMN_WIDTH]
            for edge in (cells.west, cells.east - 1)
        )
        return _either(cells.south < 0, "S", "N") + rows + ("-" if for_files else " ") + first + "-" + last

    @staticmethod
    def numbers(tiling: Tiling) -> dict[tuple[int, int, int, int], int]:
        """The number of each sheet, by its bounds. 18 to 27 are not used."""
        blocks: Sequence[Block] = tiling.blocks
        cells = Cells.joined(
            [each.cells(np.arange(each.columns), np.zeros(each.columns, int)) for each in blocks]
        )
        return {bounds: place + 10 * (place > 17) for place, bounds in enumerate(cells.bounds(), 1)}


@dataclass(frozen=True)
class QuadrangleNaming(Naming):
    """The military index, ``N3415-W8145/15``, or, where it exists, the USGS cell code, ``41071-E5``."""

    cell_codes: bool = False

    def write(self, tiling: Tiling, cells: Cells, for_files: bool) -> Array:
        return _texts([self._name(*bounds, for_files) for bounds in cells.bounds()])

    def _name(self, west: int, south: int, east: int, north: int, for_files: bool) -> str:
        size = north - south
        lat, lat_rest = divmod(min(abs(south), abs(north)), DEGREE)
        lon, lon_rest = divmod(min(abs(west), abs(east)), DEGREE)
        if self.cell_codes and south >= 0 > west:
            return f"{lat:02d}{lon:03d}-{ROWS[lat_rest // size]}{lon_rest // size + 1}"
        return (
            f"{'S' if south < 0 else 'N'}{lat:0{1 + for_files}d}{_minutes(lat_rest)}-"
            f"{'W' if west < 0 else 'E'}{lon:0{1 + 2 * for_files}d}{_minutes(lon_rest)}"
            f"{'-' if for_files else '/'}{size / MINUTE:g}"
        )


def _minutes(units: int) -> str:
    return ("0" if units < 10 * MINUTE else "") + f"{units / MINUTE:g}"


@dataclass(frozen=True)
class PlanNaming(Naming):
    """The local number of the 2 km square, and a label for each cut of it: ``4-Б-16``."""

    cuts: tuple[Cut, ...] = ()
    first: int = 1

    def write(self, tiling: Tiling, cells: Cells, for_files: bool) -> Array:
        columns = tiling.blocks[0].east // PLAN_SIDE
        number = self.first + -cells.north // PLAN_SIDE * columns + cells.west // PLAN_SIDE
        names = _texts([str(each).zfill(3 * for_files) for each in number.tolist()])
        for label in _cut_labels(self.cuts, cells, PLAN_SIDE, PLAN_SIDE, for_files):
            names = names + "-" + label
        return names
