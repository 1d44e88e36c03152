"""Labels for computed lengths and angles."""

from __future__ import annotations

from qgis.core import QgsExpression

from ....core._messages import tr


def quoted(name: str) -> str:
    return QgsExpression.quotedColumnRef(name)


def rounded(name: str, decimals: int, unit: str = "", divisor: float = 1) -> str:
    """An expression for a field's value followed by its unit."""
    return f"round({quoted(name)} / {divisor}, {decimals}) || {QgsExpression.quotedString(unit)}"


def distance(name: str) -> str:
    """An expression for a field of metres, in kilometres when it is long."""
    metres, kilometres = rounded(name, 3, " " + tr("m")), rounded(name, 1, " " + tr("km"), 1000)
    return f"if(abs({quoted(name)}) < 100000, {metres}, {kilometres})"
