import pytest
from geographiclib.geodesic import Geodesic
from pyproj import Transformer
from qgis.core import NULL, QgsProcessingException

from support.geodesy import reasons, solved, table, values
from support.layers import make_layer, vertices

START = {"LON_FIELD": "L", "LAT_FIELD": "B"}
SHOT = {"AZIMUTH_FIELD": "A", "DISTANCE_FIELD": "S"}


def test_the_direct_problem_reads_a_table_as_surveyors_type_it(run):
    rows = table(B=["50°07'40,97\""], L=["23 45 13,43"], A=["3°29′45.83″"], S=["281\u00a0260,08"])
    result = run("directproblem", INPUT=rows, DATUM="EPSG:4284", **START, **SHOT)
    (end,) = result.features()
    expected = [24.007072183231, 52.651086034263, 183.694074976119]
    assert values(end, "lon2 lat2 back_az") == pytest.approx(expected, abs=1e-11)
    assert vertices(end.geometry())[0] == pytest.approx(expected[:2], abs=1e-11)
    assert result["OUTPUT"].crs().authid() == "EPSG:4284" and not result.warnings
    (end,) = run("directproblem", INPUT=rows, DATUM="EPSG:4284", DMS=True, **START, **SHOT).features()
    assert values(end, "lat2 back_az") == ["52°39′03.90972″", "183°41′38.66991″"]


def test_the_direct_problem_starts_exactly_from_points_of_an_equal_area_crs(run):
    project = Transformer.from_crs(4258, 3035, always_xy=True).transform
    layer = make_layer("Point", "EPSG:3035", ["POINT({} {})".format(*project(25, 35))], A=[40.0], S=[500000])
    (end,) = run("directproblem", INPUT=layer, **SHOT).features()
    expected = Geodesic(6378137, 1 / 298.257222101).Direct(35, 25, 40, 500000)
    assert vertices(end.geometry())[0] == pytest.approx(project(expected["lon2"], expected["lat2"]), abs=1e-6)


def test_each_bad_row_is_rejected_with_its_own_reason(run):
    rows = table(
        B=["10", "95", "10E", None, "10", "10", "89", "10"],
        L=[0.0] * 8,
        A=[0.0, 0.0, 0.0, 0.0, 0.0, float("inf"), 10.0, 0.0],
        S=["1,500", "1", "1", "1", "1.2.3", "1", "900000", "1 2"],
    )
    result = run("directproblem", INPUT=rows, KIND=1, **START, **SHOT)
    assert len(result.features()) == 1
    causes = ["beyond ±90°", "hemisphere", "“B” is empty", "“S” is not", "“A” is not", "pole", "“S” is not"]
    assert [cause in reason for cause, reason in zip(causes, reasons(result))] == [True] * 7
    assert "WGS 84 is used" in result.warnings and "decimal mark" in result.warnings


@pytest.mark.parametrize(
    ("name", "given", "message"),
    [
        ("directproblem", SHOT, "LON_FIELD"),
        ("directproblem", {**SHOT, "LON_FIELD": "L"}, "LAT_FIELD.*must be set too"),
        ("directproblem", {**SHOT, **START, "LAT_FIELD": "lat"}, "no field “lat”.*B, L"),
        ("inverseproblem", START, "LON2_FIELD"),
    ],
)
def test_missing_fields_are_named(run, name, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(name, INPUT=table(B=[1], L=[1], A=[1], S=[1]), **given)


def test_the_inverse_problem_takes_the_ends_of_lines_and_keeps_their_own_fields(run):
    lines = ["LINESTRING(0 0, 50 50, 179.7 0.2)", "LINESTRING(5 5, 6 6, 5 5)", None, "LINESTRING(0 0, 0 99)"]
    result = run("inverseproblem", INPUT=make_layer("LineString", "EPSG:4326", lines, azimuth=list("abcd")))
    far, loop = result.features()
    expected = [solved((0, 0), (179.7, 0.2), key)[0] for key in ("s12", "azi1", "azi2")]
    assert values(far, "length_m azimuth_2 azimuth2") == pytest.approx(expected, abs=1e-7)
    assert values(loop, "azimuth length_m azimuth_2") == ["b", 0, NULL]
    assert len(reasons(result)) == 2


def test_the_inverse_problem_counts_fields_from_greenwich_on_a_paris_crs_in_grads(run):
    layer = make_layer("Point", "EPSG:4807", ["POINT(0 50)"], L=["2°20′14.025″E"], B=["46N"])
    (row,) = run("inverseproblem", INPUT=layer, LON2_FIELD="L", LAT2_FIELD="B").features()
    clarke = Geodesic(6378249.2, 1 - 6356515 / 6378249.2)
    assert row["length_m"] == pytest.approx(solved((0, 45), (0, 46), peer=clarke)[0], abs=1e-6)


def test_arcs_and_area_follow_from_the_fields_given(run):
    rows = table(S=["50°00'"], N=["50°20'"], W=["179°45'E"], E=["179°45'W"])
    common = {"INPUT": rows, "DATUM": "EPSG:28404", "LAT_FIELD": "S"}
    (whole,) = run("arcs", LAT2_FIELD="N", WEST_FIELD="W", EAST_FIELD="E", **common).features()
    meridian = solved((0, 50), (0, 50 + 1 / 3), peer=Geodesic(6378245, 1 / 298.3))[0]
    assert values(whole, "arc_merid arc_par1 area_km2") == pytest.approx(
        [meridian, 35848.474, 1324.5890681], rel=2e-8
    )
    (alone,) = run("arcs", **common).features()
    assert values(alone, "arc_merid arc_par1 area_km2") == [pytest.approx(5540944.468, abs=1e-3), NULL, NULL]
    assert (
        "swapped"
        in run(
            "arcs", WEST_FIELD="E", EAST_FIELD="W", **{**common, "INPUT": table(S=[1], W=[5], E=[6])}
        ).warnings
    )
