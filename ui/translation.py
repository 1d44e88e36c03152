"""Gives `tr` the language that QGIS speaks."""

from __future__ import annotations

import html
import os
import re
import string
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..core._messages import set_translator

FOLDER = Path(__file__).parent.parent / "i18n"
_FINISHED = r"<source>([^<]*)</source>\s*<translation>([^<]+)</translation>"


def install() -> None:
    file = FOLDER / f"mathcarto_{language()}"
    # A clone has only the .ts files, and the ZIP only the compiled ones.
    if file.with_suffix(".ts").is_file():
        find = _from_source(file.with_suffix(".ts"))
    elif file.with_suffix(".qm").is_file():
        find = _from_compiled(file.with_suffix(".qm"))
    else:
        return
    set_translator(lambda text: _SpacedText(find(text)) if ":," in text else find(text))


def remove() -> None:
    set_translator(str)


def language() -> str:
    """A code such as ``ru``. The variable is for the languages that QGIS's own settings do not offer."""
    # Only the desktop sets translation(), which also knows of its --lang option.
    desktop = getattr(QgsApplication.instance(), "translation", str)()
    locale = os.environ.get("MATHCARTO_LANGUAGE") or desktop or QgsApplication.locale()
    return re.split("[^a-z]", locale.lower())[0]


class _SpacedText(str):
    """Formats ``{count:,}`` as 5 000: in these languages 5,000 is read as five."""

    def format(self, *args: Any, **kwargs: Any) -> str:
        return _SpacingFormatter().vformat(self, args, kwargs)


class _SpacingFormatter(string.Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return text.replace(",", "\N{NO-BREAK SPACE}") if "," in format_spec else text


def _from_source(path: Path) -> Callable[[str], str]:
    # The files are our own and regular, and an XML parser would slow the start of QGIS.
    pairs = re.findall(_FINISHED, path.read_text(encoding="utf-8"))
    known = {html.unescape(source): html.unescape(translation) for source, translation in pairs}
    return lambda text: known.get(text, text)


def _from_compiled(path: Path) -> Callable[[str], str]:
    # Not installed in the application, which would retranslate every window. Lookups only read, so any
    # thread may make them. PyQt takes a str here only if it is ASCII.
    translator = QTranslator()
    translator.load(str(path))
    return lambda text: translator.translate(b"MathCarto", text.encode()) or text
