"""Sheet names as people, catalogues and file names spell them."""

from __future__ import annotations

import re
from typing import NamedTuple

from .._messages import tr
from ..errors import LimitError, MathCartoError
from ._labels import ALPHABETS
from ._million_names import MillionReader, wrong_series
from ._naming import MillionNaming, PlanNaming
from ._other_names import read_plan, read_quadrangle, read_world_map
from ._spelling import Spelling, unwrap
from .series import _QUARTER_MILLION, Series, get_series, series_ids
from .sheet import Sheet, _cap_series, _placed

_MAX_LENGTH = 1000
_SHOWN = 60
_ALL_DIGITS = re.compile(r"(?:9-)?[0-9]{2}-[0-9]{2}(?:[-,_][0-9]+)*")


class Reading(NamedTuple):
    sheet: Sheet
    #: Which reading was chosen where the name has several.
    notes: tuple[str, ...]
    #: Why the sheet may not be the one that was meant.
    warnings: tuple[str, ...]


def read_name(text: str, series: str | Series | None = None, alphabet: str | None = None) -> Reading:
    """The sheet that a name stands for. Anything that is not understood raises `MathCartoError`.

    ``series`` settles names that fit several, and refuses names of any other.
    ``alphabet`` says how Latin letters count at 1:2,000: ``"latin"`` (a–i) or ``"transliterated"``.
    """
    stated = None if series is None else _placed(series)
    if alphabet is not None and alphabet not in ALPHABETS:
        message = tr("There is no alphabet “{alphabet}”. Choose one of: {known}.")
        raise MathCartoError(message.format(alphabet=alphabet, known=", ".join(ALPHABETS)))
    if len(text) > _MAX_LENGTH:
        message = tr("A sheet name may have {limit:,} characters, and this has {length:,}. Give one a line.")
        raise LimitError(message.format(limit=_MAX_LENGTH, length=len(text)))
    try:
        return _read(unwrap(text), stated, alphabet)
    except MathCartoError as error:
        shown = text.strip() if len(text) <= _SHOWN else "…" + text.strip()[-_SHOWN:]
        message = tr("Cannot read “{text}” as a sheet name. {cause}")
        raise MathCartoError(message.format(text=shown, cause=error)) from None


def _read(spelling: Spelling, stated: Series | None, alphabet: str | None) -> Reading:
    if not spelling.body:
        raise MathCartoError(tr("It is empty."))
    stated = _with_prefix(spelling, stated)
    notes, warnings = [], spelling.warnings
    sheet = None if spelling.south is not None else _read_other(spelling.body, stated)
    if sheet is None:
        if _ALL_DIGITS.fullmatch(spelling.body):
            raise MathCartoError(
                tr("The all-digit form is not confirmed, so it is not read. Write the row as a letter: N-37.")
            )
        is_million = stated is not None and isinstance(stated._naming, MillionNaming)
        reader = MillionReader(spelling, stated if is_million else None, alphabet)
        sheet = reader.read()
        notes, warnings = reader.notes, warnings + reader.warnings
    if stated and sheet.series != stated and not (sheet.is_cap and sheet.series == _cap_series(stated)):
        raise wrong_series(sheet.series, stated)
    return Reading(sheet, tuple(dict.fromkeys(notes)), tuple(dict.fromkeys(warnings)))


def _read_other(body: str, stated: Series | None) -> Sheet | None:
    if stated and isinstance(stated._naming, PlanNaming):
        return read_plan(body, stated, stated._naming)
    return read_quadrangle(body, stated) or read_world_map(body, stated)


def _with_prefix(spelling: Spelling, stated: Series | None) -> Series | None:
    """The series that the caller and the name's scale prefix agree on."""
    if spelling.scale is None:
        return stated
    name = _QUARTER_MILLION if spelling.scale == 250_000 else f"1:{spelling.scale}"
    name += f" cut {spelling.cut}" if spelling.cut else ""
    if name not in series_ids():
        message = tr("Its prefix gives the scale 1:{scale:,}, for which no series is known.")
        raise MathCartoError(message.format(scale=spelling.scale))
    stated = stated or get_series(name)
    if stated.scale != spelling.scale or (spelling.cut and stated.id != name):
        raise wrong_series(get_series(name), stated)
    return stated
