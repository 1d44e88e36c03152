"""The name of a CRS made from a definition. Users store it: see docs/crs-format.md."""

from __future__ import annotations

import re

VERSION = 1
_TITLE = re.compile(r"MathCarto v([0-9]{1,4}): (.+)", re.DOTALL)


def crs_title(text: str) -> str:
    """``text`` is the canonical text of a definition."""
    return f"MathCarto v{VERSION}: {text}"


def definition_text(title: str) -> str | None:
    """None for any other name, and for that of a format newer than this release."""
    match = _TITLE.fullmatch(title)
    return match[2] if match and int(match[1]) == VERSION else None
