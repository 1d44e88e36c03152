"""Translation of the text that users read."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """Translate a literal. Fill in values afterwards, by name: ``tr("Zone {zone}").format(zone=7)``."""
    return _translate(text)


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
