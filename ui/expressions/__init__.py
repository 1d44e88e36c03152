"""Functions for QGIS expressions. Each module here lists its own in ``functions()``."""

from __future__ import annotations

import importlib
import pkgutil

from qgis.core import QgsExpression

from ._function import Function

# QGIS does not own the functions that it is given.
_registered: list[Function] = []


def register() -> None:
    for found in pkgutil.iter_modules(__path__):
        if not found.name.startswith("_"):
            module = importlib.import_module(f"{__name__}.{found.name}")
            _registered.extend(filter(QgsExpression.registerFunction, module.functions()))


def unregister() -> None:
    while _registered:
        QgsExpression.unregisterFunction(_registered[-1].name())
        _registered.pop()
