"""What the headings of columns mean."""

from __future__ import annotations

import re
from itertools import product
from typing import NamedTuple


class Heading(NamedTuple):
    """A pair of headings: the words for north, and for east."""

    north: str
    east: str
    may_be_plane: bool = True
    #: Surveyors and GIS programs mean opposite things by X and Y.
    tells_north: bool = True


_PAIRS = (
    Heading(
        "lat latitude широта шир φ kenglik platums ендік 纬度",
        "lon long lng longitude долгота долг λ uzoqlik garums бойлық 经度",
        False,
    ),
    Heading("northing north север северная северное", "easting east восток восточная восточное"),
    Heading("x х абсцисса", "y у ордината", tells_north=False),
    Heading("b в", "l", False),
    Heading("n с", "e е в"),
)
_NAMES = "name point pt id no nr n num number station code имя название номер точка точки пункт пункта код п"
_TOTALS = ("total", "totals", "sum", "mean", "average", "итого", "всего", "сумма", "среднее")
_PARTS = re.compile(r"\b(?:min|sec|мин|сек)|^[^°]*['′\"″]")
_ERRORS = re.compile(r"\b(?:err|error|rms|sd|std|sigma|ско|delta|d|m(?= [xyх]))\b|[σδ]")
_UNIT = re.compile(r"[(\[].*[)\]]|[mм]\.?|deg|град\.?|°")


def _words(cell: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", cell.lower())


def coordinate_columns(cells: list[str]) -> list[tuple[Heading, int, int]]:
    """Each pair of cells that might head the north and east columns, neighbours first."""
    words = [set() if _is_aside(cell) else set(_words(cell)) for cell in cells]
    found = []
    for heading in _PAIRS:
        north, east = (
            [index for index, own in enumerate(words) if own & set(names.split())][:4]
            for names in heading[:2]
        )
        pairs = [(one, other) for one, other in product(north, east) if one != other]
        found += [(heading, *pair) for pair in sorted(pairs, key=lambda pair: abs(pair[0] - pair[1]))]
    return found


def _is_aside(cell: str) -> bool:
    """Minutes, seconds and errors are headed like the coordinate that they belong to."""
    plain = cell.lower().replace("_", " ")
    whole_angle = re.search("deg|град", plain)
    return bool((_PARTS.search(plain) and not whole_angle) or _ERRORS.match(plain))


def is_name(cell: str) -> bool:
    return "№" in cell or "#" in cell or bool(set(_words(cell)) & set(_NAMES.split()))


def is_total(cell: str) -> bool:
    return cell.lower().rstrip(":") in _TOTALS


def with_units_joined(cells: list[str]) -> list[str]:
    """Where spaces divide the cells, ``X, m`` and ``X (m)`` are still one heading."""
    joined: list[str] = []
    for cell in cells:
        if joined and _UNIT.fullmatch(cell.lower()):
            joined[-1] += " " + cell
        else:
            joined.append(cell)
    return joined
