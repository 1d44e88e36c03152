import numpy as np
import pyproj
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException

from support.layers import vertices

MOSCOW = (37.62, 55.75)
PLAIN = "name;X;Y\n007;6181699,089;7413344,620\n"


@pytest.fixture
def load(run, tmp_path):
    def work(content, encoding="utf-8", **options):
        path = tmp_path / "points.txt"
        path.write_bytes(content.encode(encoding))
        return run("importcoordinates", INPUT=str(path), **options)

    return work


def assert_at(result, *expected, within=2e-8):
    places = np.concatenate([vertices(feature.geometry()) for feature in result.features()])
    np.testing.assert_allclose(places, expected, atol=within, rtol=0)


def test_a_catalogue_of_mixed_zones_needs_no_set_up(load):
    lines = ["Каталог координат", "", "Пункт;Х;У;Н", "007;6 181 699,089;7 413 344,620;150,25", "", "плохой;;"]
    result = load("\r\n".join([*lines, "Рп 2;5728374,55004;4710198,20046;12"]), "cp1251")
    assert_at(result, MOSCOW, (24.036982222, 51.645528417))
    assert result["OUTPUT"].crs().authid() == "EPSG:4284"
    assert result["OUTPUT"].fields().names() == ["Пункт", "Х", "У", "Н"]
    assert result["OUTPUT"].labelsEnabled()
    assert result.features()[0].attributes() == ["007", 6181699.089, 7413344.62, 150.25]
    assert [row.attributes()[:2] for row in result.features("REJECTED")] == [[6, "плохой;;"]]
    assert result.warnings.startswith("Rejected: 1")
    assert "windows-1251" in result.infos


def test_a_workbook_is_read_with_its_own_row_numbers(run, tmp_path):
    path = str(tmp_path / "book.xlsx")
    book = ogr.GetDriverByName("XLSX").CreateDataSource(path)
    rows = [[], ["name", "X", "Y"], ["007", "6181699,089", "7413344.62"], [], ["bad", "1", "x"]]
    for name, cells in (("notes", [["Nothing", "here"]]), ("points", rows)):
        sheet = book.CreateLayer(name)
        for title in ("Catalogue", " ", "  "):
            sheet.CreateField(ogr.FieldDefn(title))
        for row in cells:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(row):
                feature.SetField(index, cell)
            sheet.CreateFeature(feature)
    del book
    result = run("importcoordinates", INPUT=path)
    assert_at(result, MOSCOW)
    assert result.features()[0]["name"] == "007"
    assert [row["line"] for row in result.features("REJECTED")] == [6]
    assert "Only the sheet “points”" in result.warnings
    with pytest.raises(QgsProcessingException, match="notes, points"):
        run("importcoordinates", INPUT=path, SHEET="other")


def test_where_both_readings_fit_x_is_north_with_a_warning_unless_told(load):
    text, zone = "Y;X\n7450000;6450000", pyproj.Proj("EPSG:28407")
    result = load(text)
    assert_at(result, zone(7450000, 6450000, inverse=True))
    assert "both ways round" in result.warnings
    for north, east in (("y", "X"), ("1", "2")):
        result = load(text, NORTH_COLUMN=north, EAST_COLUMN=east)
        assert_at(result, pyproj.Proj("EPSG:28406")(6450000, 7450000, inverse=True))
        assert not result.warnings
        assert result["OUTPUT"].fields().names() == ["Y", "X"]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("X;Y\n6181699,089;413344,620", {"ZONE": 7}),
        (PLAIN, {"ZONE": 9}),
        ("X;Y\n6181699,089;13413344,620", {"WIDTH": "3"}),
        ("X;Y\n6181699,089;413344,620", {"SOURCE_CRS": "EPSG:2497"}),
        ("B;L\n55.45;37.3712", {"KIND": 3}),
        ("X;Y;B;L\n6000000;7400000;55.75;37.62", {"KIND": 2}),
        ("1;2;3\nA;6181699,089;7413344,620", {"HEADER_LINE": 1, "DELIMITER": 2}),
    ],
)
def test_parameters_settle_what_the_file_does_not(load, text, options):
    result = load(text, **options)
    assert_at(result, MOSCOW)
    assert not result.warnings


def test_the_points_go_to_any_crs_and_a_change_of_datum_is_logged(load):
    assert_at(load(PLAIN, CRS="EPSG:28407"), (7413344.62, 6181699.089), within=1e-6)
    assert "accuracy" in load(PLAIN, CRS="EPSG:4326").infos


def test_a_narrow_zone_read_as_a_wide_one_is_noticed_by_its_place(load):
    assert "WIDTH" in load("X;Y\n3900000;39500000", DATUM="EPSG:4490").warnings


def test_another_code_page_is_warned_of_and_can_be_named(load):
    text = PLAIN.replace("007", "Пункт")
    assert "ENCODING" in load(text, "cp866").warnings
    assert load(text, "cp866", ENCODING="cp866").features()[0]["name"] == "Пункт"


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("", {}, "No coordinates"),
        ("name;note\nA;b", {}, "No coordinates"),
        ("X;Y\n6181699;413344", {}, "Line 2.*Set ZONE"),
        ("X;Y\n6181699;70413344", {}, "WIDTH"),
        ("PK\x03\x04 broken", {}, "workbook"),
        ("GIF89a" + "x" * 99 + "\0", {}, "not text"),
        pytest.param("1" * 200_000, {}, "characters long", id="long line"),
        (PLAIN, {"ZONE": 61}, "no 6° zone 61"),
        (PLAIN, {"ENCODING": "runes"}, "not a known encoding"),
        (PLAIN, {"NORTH_COLUMN": "X"}, "together"),
        (PLAIN, {"NORTH_COLUMN": "X", "EAST_COLUMN": "W"}, "“W”"),
        (PLAIN, {"SOURCE_CRS": "EPSG:4326"}, "must be projected"),
    ],
)
def test_bad_input_gets_its_cause(load, text, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        load(text, **options)


def test_a_missing_file_is_named(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="Could not read.*absent"):
        run("importcoordinates", INPUT=str(tmp_path / "absent.csv"))
