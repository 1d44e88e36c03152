"""Every function answers, or gives an evaluation error, whatever its arguments are."""

import math
import sys

import pytest
from qgis.core import QgsExpression, QgsProject

from support.examples import POINTS

SOUND = {
    "geometry": "make_point(37.6, 55.7)",
    "crs": "'EPSG:4284'",
    "map_crs": "'EPSG:28407'",
    "series": "'1:100000'",
    "name": "'N-37-4'",
    "direction": "'n'",
    "measure": "'omega'",
    "radius": "5",
}
SHAPES = ["Point EMPTY", "Polygon((0 0, 1 1, 0 0))", "LineString(1 1)", "LineString(1 1, 1e300 4)"]
STRANGE = [
    *[
        "NULL",
        "''",
        "'text'",
        "'²'",
        "0",
        "-1",
        "1e300",
        "1e308*10",
        "true",
        "array(1,2)",
        "map('a',1)",
        "now()",
        "from_base64('AAE=')",
    ],
    *[
        "$currentfeature",
        "@layer",
        "'EPSG:4978'",
        "'EPSG:5703'",
        "lpad('',5000,'9')",
        "make_point(1e300,1e308*10)",
    ],
    *(f"geom_from_wkt('{shape}')" for shape in SHAPES),
]


@pytest.fixture
def context(plugin):
    layer = QgsProject.instance().addMapLayer(POINTS.in_memory())
    made = layer.createExpressionContext()
    made.setFeature(next(layer.getFeatures()))
    yield made
    QgsProject.instance().removeMapLayer(layer)


def signatures():
    """The arguments of our functions by name, leaving out those that only differ in the value returned."""
    ours = [each for each in QgsExpression.Functions() if each.name().startswith("mathcarto_")]
    names = {tuple(parameter.name() for parameter in each.parameters()): each.name() for each in ours}
    return {name: arguments for arguments, name in names.items()}


def test_no_argument_lets_an_exception_reach_qgis(context, monkeypatch):
    escaped = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, traceback: escaped.append(error))
    assert len(signatures()) >= 9
    for name, arguments in signatures().items():
        for changes in [{}, *({argument: value} for argument in arguments for value in STRANGE)]:
            text = f"{name}({', '.join({**SOUND, **changes}.get(each, 'NULL') for each in arguments)})"
            expression = QgsExpression(text)
            value = expression.evaluate(context)
            assert not escaped and not expression.hasParserError(), text
            assert not isinstance(value, float) or math.isfinite(value), text
            assert changes or not expression.hasEvalError(), text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("mathcarto_sheet_parent(to_int('seven'))", "seven"),
        ("mathcarto_gk_x(@layer)", "mathcarto_gk_x cannot use|must be a geometry"),
    ],
)
def test_an_error_in_an_argument_is_the_error_of_the_call(context, text, message):
    expression = QgsExpression(text)
    expression.evaluate(context)
    assert any(part in expression.evalErrorString() for part in message.split("|"))
