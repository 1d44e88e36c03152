import subprocess

import pytest
from qgis.core import QgsProcessingParameterFeatureSource

from support.checkout import ROOT
from support.layers import countries
from support.models import build_model, given, load_model, result_of

MODELS = ROOT / "resources" / "models"
LATVIA = "\"iso_a2\" = 'LV'"


def test_the_five_main_algorithms_run_in_a_saved_model(run, tmp_path):
    on_the_zone = {
        "CRS": "EPSG:28405",
        "EXTENT": result_of("zone", "OUTPUT"),
        "LON_STEP": "2",
        "LAT_STEP": "1",
    }
    steps = {
        "sheets": ("sheetgrid", {"SERIES": "1:1000000", "AREA": given("area")}, {}),
        "zone": ("convertzone", {"INPUT": result_of("sheets", "OUTPUT"), "ZONE": 5}, {}),
        "scales": ("distortion", {"INPUT": result_of("zone", "OUTPUT")}, {"OUTPUT": "sheets"}),
        "net": ("graticule", on_the_zone, {"OUTPUT": "lines"}),
        "tissot": ("ellipses", on_the_zone, {"OUTPUT": "ellipses"}),
    }
    path = tmp_path / "five.model3"
    assert build_model("Five", [QgsProcessingParameterFeatureSource("area")], steps).toFile(str(path))
    model = load_model(path)
    result = run(model, area=countries(LATVIA))
    sheets, lines, ellipses = (
        result.features(output_named(model, name)) for name in ("sheets", "lines", "ellipses")
    )
    assert {sheet["name"]: round(sheet["scale_max"], 4) for sheet in sheets}["O-35"] == 1
    assert "26°E" in {line["label"] for line in lines}
    assert max(ellipse["omega"] for ellipse in ellipses) < 1e-6


def output_named(model, title):
    """QGIS versions spell a model's output keys differently."""
    (name,) = (each.name() for each in model.destinationParameterDefinitions() if each.description() == title)
    return name


def test_the_sheet_index_model(run):
    model = load_model(MODELS / "sheet_index.model3")
    result = run(model, area=countries(LATVIA), series="1:1000000", crs="EPSG:3059")
    assert {sheet["name"] for sheet in result.features(output_named(model, "Sheets"))} == {
        "N-35",
        "O-34",
        "O-35",
    }
    assert result.features(output_named(model, "Labels"))


def test_the_survey_model(run, tmp_path):
    path = tmp_path / "points.csv"
    path.write_text(
        "Name;X;Y\n007;6156825,329;6683243,090\n008;6156825,329;7316756,910\n009;?;?\n", encoding="utf-8"
    )
    model = load_model(MODELS / "survey_to_one_zone.model3")
    result = run(model, file=str(path), datum="EPSG:4284", zone=6)
    points = {
        point["Name"]: (point["gk_x"], point["gk_y"])
        for point in result.features(output_named(model, "Points"))
    }
    assert points["007"] == pytest.approx((6156825.329, 6683243.090), abs=1e-3)
    assert points["008"] == pytest.approx((6157370.965, 6695876.265), abs=1e-3)
    assert [row["line"] for row in result.features(output_named(model, "Unread rows"))] == [4]


def test_the_printed_page_model(run, tmp_path):
    model = load_model(MODELS / "best_projection_page.model3")
    page = tmp_path / "page.pdf"
    run(model, area=countries(LATVIA), title="Latvija", **{output_named(model, "Page"): str(page)})
    text = subprocess.run(["pdftotext", page, "-"], check=True, capture_output=True, text=True).stdout
    assert "Latvija" in text and "57°N" in text
