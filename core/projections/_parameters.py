"""The keys of a definition: what each takes, and how its value is read and written."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, Iterable

from .._messages import tr
from ..angles import parse_angle
from ..errors import LimitError, MathCartoError

MAX_NUMBERS = 64
_HUGE = 1e15
_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,3})?")
_THOUSANDS = re.compile(r"[+−-]?[1-9][0-9]{0,2},[0-9]{3}")
_HEMISPHERES = {"latitude": "NS", "longitude": "EW", "angle": ""}


@dataclass(frozen=True)
class Parameter:
    """One key of a definition.

    ``kind`` is ``latitude``, ``longitude`` or ``angle`` (degrees), ``length`` (metres), ``number``,
    ``integer``, ``numbers`` (a tuple), ``choice`` (one of ``choices``) or ``projection`` (a nested
    definition). A ``default`` of None means that the key does nothing until it is given, or is ``required``.
    """

    key: str
    label: str
    kind: str = "number"
    default: Any = None
    minimum: float = -_HUGE
    maximum: float = _HUGE
    required: bool = False
    choices: tuple[str, ...] = ()
    #: ``formula`` for an entry's own keys; else ``place``, ``aspect``, ``sphere`` or ``interruption``.
    group: str = "formula"

    def read(self, value: Any) -> Any:
        """The checked value, from text or from a value of its own type."""
        if self.kind == "choice":
            return self._choice(str(value).strip().lower())
        if self.kind == "numbers":
            return self._numbers(value)
        number = self._number(value)
        if self.kind != "integer":
            return number
        if number != round(number):
            raise MathCartoError(
                tr("{key} must be a whole number, not {value}.").format(key=self.key, value=written(number))
            )
        return round(number)

    def _choice(self, word: str) -> str:
        if word not in self.choices:
            raise MathCartoError(
                tr("{key} cannot be “{value}”. Use one of: {choices}.").format(
                    key=self.key, value=shortened(word), choices=", ".join(self.choices)
                )
            )
        return word

    def _numbers(self, value: Any) -> tuple[float, ...]:
        if isinstance(value, str):
            # Where semicolons separate, commas are decimal.
            value = value.rstrip("; ").split(";" if ";" in value else ",")
        values = list(value) if isinstance(value, Iterable) else [value]
        if not 0 < len(values) <= MAX_NUMBERS:
            raise LimitError(tr("{key} takes 1 to {limit} numbers.").format(key=self.key, limit=MAX_NUMBERS))
        return tuple(map(self._number, values))

    def _number(self, value: Any) -> float:
        number = self._from_text(value) if isinstance(value, str) else float(value)
        if not (math.isfinite(number) and self.minimum <= number <= self.maximum):
            raise MathCartoError(
                tr("{key} must be from {low:g} to {high:g}, not {value}.").format(
                    key=self.key, low=self.minimum, high=self.maximum, value=written(number)
                )
            )
        return number + 0.0

    def _from_text(self, text: str) -> float:
        if self.kind == "length" and _THOUSANDS.fullmatch(text.strip()):
            message = tr("In {key}={value} the comma may be decimal or mark thousands. Use a point, or none.")
            raise MathCartoError(message.format(key=self.key, value=text.strip()))
        plain = text.strip().replace("−", "-").replace(",", ".")
        if _NUMBER.fullmatch(plain):
            return float(plain)
        if self.kind not in _HEMISPHERES:
            raise MathCartoError(
                tr("{key} must be a number, not “{value}”.").format(key=self.key, value=shortened(text))
            )
        try:
            return parse_angle(re.sub(r"(?<=[0-9])d", "°", text), _HEMISPHERES[self.kind])
        except MathCartoError as error:
            raise MathCartoError(f"{self.key}: {error}") from None


def written(value: Any) -> str:
    """The shortest text that reads back as exactly this value."""
    if isinstance(value, tuple):
        return ",".join(map(written, value))
    if isinstance(value, float):
        text = repr(float(value) + 0.0).replace("e+", "e")
        return text[:-2] if text.endswith(".0") else text
    return f"({value})" if " " in str(value) else str(value)


def shortened(text: str) -> str:
    return text if len(text) <= 60 else text[:60] + "…"


def nearest(word: str, known: Iterable[str]) -> list[str]:
    """Up to five known words, the likeliest first."""
    word, known = word[:60], list(known)
    containing = sorted((other for other in known if len(word) > 2 and word in other), key=len)
    close = get_close_matches(word, known, 3, 0.75) + containing
    return list(dict.fromkeys(close or get_close_matches(word, known, 3, 0.0)))[:5]


def latitude(key: str, label: str, default: float | None = None, limit: float = 90.0) -> Parameter:
    """This and the next functions make a key that is required unless it has a default."""
    return Parameter(key, label, "latitude", default, -limit, limit, default is None)


def longitude(key: str, label: str, default: float | None = None) -> Parameter:
    return Parameter(key, label, "longitude", default, -360.0, 360.0, default is None)


def number(
    key: str,
    label: str,
    default: Any = None,
    low: float = -1e6,
    high: float = 1e6,
    kind: str = "number",
) -> Parameter:
    return Parameter(key, label, kind, default, low, high, default is None)


def angle(key: str, label: str, default: float | None, low: float, high: float) -> Parameter:
    return number(key, label, default, low, high, "angle")


def numbers(key: str, label: str, default: tuple[float, ...] | None = None) -> Parameter:
    return number(key, label, default, -_HUGE, _HUGE, "numbers")


def constant(key: str, default: float | None = None, low: float = -1e6, high: float = 1e6) -> Parameter:
    """A constant that the books know only by its letter."""
    return number(key, tr("Constant {letter}").format(letter=key), default, low, high)


def choice(key: str, label: str, *choices: str) -> Parameter:
    return Parameter(key, label, "choice", choices[0], choices=choices)


def nested(key: str, label: str, default: str | None = None) -> Parameter:
    """``default`` is the canonical text of a definition."""
    return Parameter(key, label, "projection", default, required=default is None)


def hemisphere() -> Parameter:
    return choice("hemisphere", tr("Hemisphere"), "north", "south")


def centre_latitude(default: float | None = 0.0, limit: float = 90.0) -> Parameter:
    return latitude("lat_0", tr("Latitude of the centre"), default, limit)


def true_scale_latitude(default: float | None = 0.0) -> Parameter:
    return latitude("lat_ts", tr("Latitude of true scale"), default, 89.9)
