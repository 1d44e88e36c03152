import pyproj
import pytest
from qgis.core import QgsProcessingException

from support.layers import make_layer, vertices

EXTENT = "7398000,7410000,6064000,6072000 [EPSG:28407]"


@pytest.mark.parametrize(
    ("given", "step"),
    [
        ({"SERIES": "1:2000"}, 200),
        ({"SERIES": "1:5000"}, 500),
        ({"SERIES": "1:25000"}, 1000),
        ({"SERIES": "1:100000"}, 2000),
        ({"SERIES": "1:200000"}, 4000),
        ({"SERIES": "1:500000", "STEP": 8000}, 8000),
        ({}, 500),
    ],
)
def test_the_step_is_the_given_one_or_the_one_of_the_series(run, given, step):
    lines = run("kilometregrid", CRS="EPSG:28407", EXTENT=EXTENT, **given).features()
    northings = [line["metres"] for line in lines if line["kind"] == "northing"]
    assert northings == list(range(6_064_000, 6_072_001, step))


def test_the_grid_of_a_sheet_ends_on_its_frame_and_is_labelled_in_full_at_the_corners(run):
    sheet = run("sheetsbyname", NAMES="N-37-27-В-в")["OUTPUT"]
    result = run("kilometregrid", CRS="EPSG:28407", AREA=sheet, SERIES="1:25000")
    eastings = [line for line in result.features() if line["kind"] == "easting"]
    assert [line["label"] for line in eastings] == ["7373", "74", "75", "76", "77", "78", "79", "7380"]
    x, y = vertices(eastings[3].geometry()).T
    assert x.tolist() == [7_376_000] * 2
    assert pyproj.Proj("EPSG:28407")(x, y, inverse=True)[1] == pytest.approx([55, 55 + 5 / 60], abs=2e-7)
    assert result["OUTPUT"].labelsEnabled()


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"CRS": "EPSG:4326"}, "geographic"),
        ({"STEP": 0}, "greater than zero"),
        ({"STEP": 0.002}, "10,000,002 features"),
        ({"SERIES": "1:1000000"}, "prescribes no kilometre grid"),
        ({"EXTENT": None}, "Neither EXTENT nor AREA"),
    ],
)
def test_bad_input_gets_its_cause(run, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("kilometregrid", **{"CRS": "EPSG:28407", "EXTENT": EXTENT, **given})


def test_an_area_of_several_batches_is_joined_whole(run):
    strips = [
        f"Polygon(({x} 6e6, {x + 2} 6e6, {x + 2} 6000500, {x} 6000500, {x} 6e6))"
        for x in range(7_400_000, 7_404_100)
    ]
    area = make_layer("Polygon", "EPSG:28407", strips)
    lines = run("kilometregrid", CRS="EPSG:28407", AREA=area, STEP=300).features()
    assert [line.geometry().length() for line in lines if line["metres"] == 6_000_300] == [
        pytest.approx(4101)
    ]
