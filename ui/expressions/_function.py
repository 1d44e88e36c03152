"""An expression function whose errors reach the user as messages."""

from __future__ import annotations

import html
from typing import Any, Callable, NamedTuple, Sequence

from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionFunction

from ...core.errors import MathCartoError
from ..bridge.fields import is_null


class Argument(NamedTuple):
    name: str
    help: str
    optional: bool = False


class Function(QgsExpressionFunction):
    """``evaluate(context, *arguments)`` gets None for an optional argument left out.

    NULL in a required argument gives NULL.
    """

    def __init__(
        self,
        name: str,
        evaluate: Callable[..., Any],
        summary: str,
        arguments: Sequence[Argument],
        example: str,
    ) -> None:
        parameters = [QgsExpressionFunction.Parameter(each.name, each.optional) for each in arguments]
        items = "".join(f"<li><b>{each.name}</b>: {html.escape(each.help)}</li>" for each in arguments)
        text = (
            f"<h3>{name}</h3><p>{html.escape(summary)}</p><ul>{items}</ul><pre>{html.escape(example)}</pre>"
        )
        super().__init__(name, parameters, "MathCarto", text)
        self._evaluate, self._arguments = evaluate, arguments

    def func(self, values: list[Any], context: QgsExpressionContext, parent: QgsExpression, node: Any) -> Any:
        values = [None if is_null(value) else value for value in values]
        if any(value is None and not each.optional for value, each in zip(values, self._arguments)):
            return None
        try:
            return self._evaluate(context, *values)
        except MathCartoError as error:
            parent.setEvalErrorString(str(error))
            return None

    def handlesNull(self) -> bool:
        return True

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()
