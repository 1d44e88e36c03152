"""The names of users' fields, layers and CRSs stay text in labels, reports and the CRSs made from them."""

from pathlib import Path

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsExpression

from support.examples import EXAMPLES, ZONE, example
from support.layers import crs_of, make_layer
from support.spoiling import layer_of, layer_parameters, written

# Quotes, markup, and the placeholders of QGIS, Qt and Python.
AWKWARD = 'д\'Арк "x" ] <script> & [% 6*7 %] %1 {0} +lon_0=9 \\'


def awkward_crs():
    """Zone 7 with a false easting of its own, so that no code takes the place of its name."""
    wkt = crs_of(ZONE).toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019).partition(",USAGE")[0] + "]"
    name = AWKWARD.replace('"', '""')
    for old, new in (
        ("Pulkovo 1942 / Gauss-Kruger zone 7", name),
        ("Pulkovo 1942", name),
        ("7500000", "7500001"),
    ):
        wkt = wkt.replace(old, new, 1)
    return crs_of(wkt)


def renamed(sound, crs):
    columns = {f"f{index}": values for index, values in enumerate(sound.columns().values())}
    layer = make_layer(sound.kind, ZONE, sound.shapes(), **columns)
    names = {index: AWKWARD + name for index, name in enumerate(sound.columns())}
    assert layer.dataProvider().renameAttributes(names)
    layer.updateFields()
    layer.setName(AWKWARD)
    layer.setCrs(crs)
    return layer


@pytest.mark.parametrize("name", sorted({name for name, key in layer_parameters() if key != "LAYERS"}))
def test_awkward_names_break_no_label_report_or_crs(run, name, tmp_path):
    crs, parameters = awkward_crs(), example(name, tmp_path)
    for key, value in EXAMPLES[name].items():
        if layer_of(name, key):
            parameters[key] = renamed(value, crs)
        elif key.endswith("FIELD"):
            parameters[key] = AWKWARD + value
        elif value == ZONE:
            parameters[key] = crs
    result = run(name, **parameters)
    assert "REJECTED" not in result or not result.features("REJECTED")
    for layer in written(result).values():
        assert layer.crs().isValid() or not layer.isSpatial()
        assert all(AWKWARD in field for field in layer.fields().names() if len(field) > 10)
        settings = layer.labeling() and layer.labeling().settings()
        if settings and settings.isExpression:
            label = QgsExpression(settings.fieldName)
            assert not label.hasParserError() and label.referencedColumns() <= set(layer.fields().names())
    if isinstance(result.get("CRS"), str):
        assert crs_of(result["CRS"]).isValid()
    if result.get("REPORT"):
        assert "<script" not in Path(result["REPORT"]).read_text("utf-8")
