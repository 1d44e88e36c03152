"""One sheet, and the sheets of a place."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from .._arrays import Array, Values, floats
from .._limits import check_feature_count
from .._messages import tr
from ..errors import MathCartoError
from . import _relations
from ._cover import Cover, cover_boxes
from ._measures import centre_zones
from ._tiling import Cells
from .series import _MILLION, _PULKOVO, Series, get_series


@dataclass(frozen=True, repr=False)
class Sheet:
    """A frame of a series. Edges are degrees on the series' datum, or metres for a plan.

    ``east`` is always the greater, so it lies past 180° if an irregular sheet crosses that meridian.
    """

    series: Series
    _bounds: tuple[int, int, int, int]

    def __repr__(self) -> str:
        return f"Sheet({self.series.id!r}, {self.name!r})"

    @property
    def name(self) -> str:
        """As printed: ``N-37-144-Г-г``."""
        return _name(self, False)

    @property
    def name_ascii(self) -> str:
        """Padded, with digits for letters, for file names: ``N37-144-4-4``."""
        return _name(self, True)

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north."""
        sides = np.array(self._bounds, dtype=float)
        (west, east), (south, north) = self.series._single.from_lattice(sides[::2], sides[1::2])
        return float(west), float(south), float(east), float(north)

    @property
    def is_cap(self) -> bool:
        return bool(self.series._single.is_cap(self._cells)[0])

    def zone(self, width: int = 6) -> int | None:
        """The 6° or 3° zone of the centre, the eastern on a tie. None for a cap or a plan."""
        return None if self.is_cap or self.series.is_plan else int(centre_zones(self._cells, width)[0])

    def neighbours(self) -> dict[str, list[Sheet]]:
        """The sheets along each side and at each corner, under ``n``, ``ne``, ``e`` … ``nw``.

        They are joined in high latitudes, unless this sheet is itself one cell of a joined sheet.
        """
        return {direction: self._beside(direction) for direction in _relations.DIRECTIONS}

    def parents(self) -> list[Sheet]:
        """The sheets of the parent series that this one lies in: one, unless it is irregular."""
        found = _relations.parents(self.series, self._cells, self._is_joined)
        return _sheets(*found) if found else []

    def _beside(self, direction: str) -> list[Sheet]:
        return _sheets(
            self.series, _relations.neighbours(self.series, self._cells, direction, self._is_joined)
        )

    @property
    def _cells(self) -> Cells:
        return Cells.of([self._bounds])

    @property
    def _is_joined(self) -> bool:
        return bool(_relations.is_joined(self.series, self._cells)[0])


def sheet_at(series: str | Series, x: float, y: float, join: bool = True) -> Sheet | None:
    """The sheet of a longitude and latitude on the series' datum, or None where the series has none.

    A sheet owns its south and west edges. ``join`` gives the joined sheets of high latitudes.
    """
    series = _placed(series)
    found, cells = series._tiling(join).locate(np.array([x]), np.array([y]))
    return _from_cells(series, cells)[0] if found[0] else None


def names_at(series: str | Series, x: Values, y: Values, join: bool = True) -> Array:
    """As `sheet_at` for many points: an array of printed names, with None where there is no sheet."""
    series = _placed(series)
    x, y = floats(x, y)
    found, cells = series._tiling(join).locate(x.ravel(), y.ravel())
    names = np.full(x.size, None, dtype=object)
    names[found] = _relations.names_of(series, cells)
    return names.reshape(x.shape)


def sheets_in(
    series: str | Series, west: float, south: float, east: float, north: float, join: bool = True
) -> list[Sheet]:
    """The sheets that these bounds overlap. An ``east`` below ``west`` crosses 180°."""
    series = _placed(series)
    if not np.isfinite([west, south, east, north]).all():
        raise MathCartoError(tr("The bounds of the sheets must be finite numbers."))
    if not series.is_plan:
        west, east = west % 360, west % 360 + min(east - west + 360 * (east < west), 360)
    tiling = series._tiling(join)
    cover = cover_boxes(tiling, *tiling.to_lattice(west, south), *tiling.to_lattice(east, north))
    check_feature_count(cover.count, tr("Choose a smaller area or a smaller scale."))
    return _sheets(series, cover)


def _placed(series: str | Series) -> Series:
    series = get_series(series)
    if not series._single.blocks:
        message = tr("The sheets of {series} are numbered locally. Give their origin and number of columns.")
        raise MathCartoError(message.format(series=series.id))
    return series


def _sheets(series: Series, cover: Cover) -> list[Sheet]:
    return _from_cells(series, cover.whole()[1])


def _from_cells(series: Series, cells: Cells) -> list[Sheet]:
    caps = series._single.is_cap(cells).tolist()
    return [Sheet(_cap_series(series) if cap else series, each) for cap, each in zip(caps, cells.bounds())]


def _cap_series(series: Series) -> Series:
    """No Soviet series divides the cap, so it is a 1:1,000,000 sheet in all of them."""
    return get_series(_MILLION) if series.parent and series.datum == _PULKOVO else series


@lru_cache(maxsize=4096)
def _name(sheet: Sheet, for_files: bool) -> str:
    return _relations.names_of(sheet.series, sheet._cells, for_files)[0]
