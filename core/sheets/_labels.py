"""The place of a cell in its parent, from a label in digits, Cyrillic, Latin or Roman numerals."""

from __future__ import annotations

from .._messages import tr
from ..errors import MathCartoError
from ._naming import ROMAN, Cut
from ._spelling import BY_SHAPE

# The Cyrillic С is no quarter letter, so it can only stand for the Latin C.
LATIN_QUARTERS = {"A": 0, "B": 1, "C": 2, "С": 2, "V": 2, "D": 3, "G": 3}
CYRILLIC_QUARTERS = ("А", "Б", "В", "Г")
ALPHABETS = {
    "latin": ("A", "B", "C", "D", "E", "F", "G", "H", "I"),
    "transliterated": ("A", "B", "V", "G", "D", "E", "ZH", "Z", "I"),
}
_MAX_DIGITS = 3


def place_of(label: str, cut: Cut, scale: int, alphabet: str | None = None) -> int:
    """Counted from 0. ``scale`` names the field in a message."""
    if label.isdigit():
        place = int(label) - 1 if len(label) <= _MAX_DIGITS else -1
    else:
        place = _place_of_letters(label, cut, alphabet)
    if not 0 <= place < cut.size:
        first, last = (cut.labels[0], cut.labels[-1]) if cut.labels else (1, cut.size)
        raise out_of_range(label, scale, first, last)
    return place


def out_of_range(label: str, scale: int, first: object, last: object) -> MathCartoError:
    message = tr("“{label}” is not a 1:{scale:,} sheet: that field runs from {first} to {last}.")
    return MathCartoError(message.format(label=label, scale=scale, first=first, last=last))


def _place_of_letters(label: str, cut: Cut, alphabet: str | None) -> int:
    if not cut.labels:
        return -1
    if cut.labels[0] == ROMAN[0]:
        numeral = label.translate(BY_SHAPE)
        return ROMAN.index(numeral) if numeral in ROMAN else -1
    own = [letter.upper() for letter in cut.labels]
    if label in own:
        return own.index(label)
    if cut.side == 2:
        return LATIN_QUARTERS.get(label, -1)
    stated = [ALPHABETS[alphabet]] if alphabet else ALPHABETS.values()
    places = {letters.index(label) for letters in stated if label in letters}
    if len(places) > 1:
        message = tr(
            "The Latin “{label}” is one 1:2,000 sheet in the order a–i and another as a transliteration. "
            "Write it in Cyrillic or as a digit, or state the alphabet (ALPHABET)."
        )
        raise MathCartoError(message.format(label=label.lower()))
    return places.pop() if places else -1
