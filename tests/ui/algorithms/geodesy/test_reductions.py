import numpy as np
import pyproj
import pytest
from geographiclib.geodesic import Geodesic
from qgis.core import NULL, QgsProcessingException

from support.geodesy import geodesic_triangle, lines_layer, reasons, solved, table, turn, values
from support.layers import make_layer, vertices

ANGLES = {f"ANGLE{vertex}_FIELD": name for vertex, name in zip((1, 2, 3), "ABC")}
STATION = "POINT(4710198.193 5728374.726)"
MILLISECOND = 1e-3 / 3600


@pytest.mark.parametrize(
    ("code", "lon", "lat"),
    [(28407, 44, 56), (32756, 150, -34), (2263, -74, 41), (3395, 100, 75), (3031, 60, -88), (28992, 6, 53)]
    + [(27572, 5, 47), (5513, 18, 49), (2056, 9, 47)],
)
def test_reductions_match_the_image_of_geographiclibs_geodesic(run, code, lon, lat):
    crs = pyproj.CRS(code)
    peer = Geodesic(crs.ellipsoid.semi_major_metre, 1 / crs.ellipsoid.inverse_flattening)
    unit, meridian = crs.axis_info[0].unit_conversion_factor, 2.33722917 * (code == 27572)
    degree = np.radians(1) / crs.geodetic_crs.axis_info[0].unit_conversion_factor
    transform = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True).transform
    hand = -1 if code == 5513 else 1

    def image(azimuth, length):
        end = peer.Direct(lat, lon, azimuth, length)
        return np.array(transform((end["lon2"] - meridian) * degree, end["lat2"] * degree))

    def bearing(step):
        return np.degrees(np.arctan2(hand * step[0], step[1]))

    def tangent(azimuth, length):
        near, far = (image(azimuth, length + step) - image(azimuth, length - step) for step in (1e3, 2e3))
        return bearing(8 * near - far)

    shots = [(37.0, 250e3), (200.0, 12e3), (300.0, 150.0), (95.0, 20.0)]
    layer = lines_layer(f"EPSG:{code}", *[(*image(0, 0), *image(*shot)) for shot in shots])
    rows = run("reducelines", INPUT=layer).features()
    assert len(rows) == len(shots)
    for (azimuth, length), row in zip(shots, rows):
        chord = image(azimuth, length) - image(0, 0)
        assert values(row, "length_ell length_map") == pytest.approx(
            [length, np.hypot(*chord) * unit], abs=1e-6
        )
        deltas = [turn(bearing(chord) - tangent(azimuth, along)) * 3600 for along in (0, length)]
        assert values(row, "delta_12 delta_21") == pytest.approx(deltas, abs=2e-4)
        assert row["azimuth"] == pytest.approx(azimuth, abs=MILLISECOND / 5)
        assert turn(row["gamma"] + tangent(0, 0)) == pytest.approx(0, abs=MILLISECOND / 5)
        closing = row["azimuth"] - row["gamma"] + row["delta_12"] / 3600 - row["bearing"]
        assert turn(closing) == pytest.approx(0, abs=1e-11)


def test_a_line_of_a_millimetre_has_the_textbooks_tiny_deltas_and_one_of_no_length_has_none(run):
    start = (4710198.0, 5728374.0)
    layer = lines_layer("EPSG:28404", (*start, start[0], start[1] + 0.001), (*start, *start))
    tiny, none = run("reducelines", INPUT=layer).features()
    assert tiny["delta_12"] == pytest.approx(-0.002531 * 1e-6 * 210.198, rel=1e-3)
    assert values(none, "length_ell azimuth bearing delta_12") == [0, NULL, NULL, NULL]


@pytest.mark.parametrize(
    ("crs", "message"),
    [("EPSG:4326", "geographic"), ("EPSG:3857", "not conformal"), ("EPSG:3035", "not conformal")],
)
def test_a_crs_that_is_not_conformal_is_refused(run, crs, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("reducelines", INPUT=lines_layer(crs, (10, 10, 20, 20)))


def test_lines_off_the_map_or_round_its_back_are_rejected(run):
    layer = lines_layer("EPSG:3395", (0, 0, 1, 1), (-19e6, 1e6, 19e6, 1e6), (0, 0, 9e9, 0))
    seam, off = reasons(run("reducelines", INPUT=layer))
    assert "seam" in seam and "off the map" in off


@pytest.mark.parametrize(
    ("way", "direction", "length"), [(0, "118°49'32,702\"", 25938.210), (1, "116.445093260918", 25953.88741)]
)
def test_observations_go_to_the_plane_and_back(run, way, direction, length):
    layer = make_layer("Point", "EPSG:28404", [STATION] * 2, A=[direction] * 2, S=[length, -1.0])
    result = run("reduceobservations", INPUT=layer, WAY=way, DIRECTION_FIELD="A", LENGTH_FIELD="S")
    (row,) = result.features()
    expected = [25953.88741, 25938.210, 6.37079, -6.59726, 4733436.30569, 5716816.42205]
    assert values(row, "length_map length_ell delta_12 delta_21 east2 north2") == pytest.approx(
        expected, abs=2e-5
    )
    assert values(row, "azimuth bearing") == pytest.approx([118.825750555556, 116.445093260918], abs=1e-9)
    assert vertices(row.geometry())[1] == pytest.approx(expected[4:], abs=2e-5)
    assert "greater than zero" in reasons(result)[0]


@pytest.mark.parametrize(
    ("crs", "point"), [("EPSG:2263", "POINT(1e6 2e5)"), ("EPSG:5513", "POINT(1.1e6 6e5)")]
)
def test_a_bearing_and_metres_are_set_out_in_feet_and_on_mirrored_axes(run, crs, point):
    layer = make_layer("Point", crs, [point], A=[70.0], S=[5000.0])
    (row,) = run("reduceobservations", INPUT=layer, WAY=1, DIRECTION_FIELD="A", LENGTH_FIELD="S").features()
    assert values(row, "bearing length_map") == pytest.approx([70, 5000], abs=1e-8)


@pytest.mark.parametrize(
    ("method", "field", "expected"), [(0, "plane_2", 62.212151851852), (1, "addit_12", 0.41869)]
)
def test_triangles_are_solved_from_a_table_and_a_blunder_is_rejected(run, method, field, expected):
    rows = table(
        A=["50°20'19,41", "50°25'19,41", "0"],
        B=["62°12'44,54"] * 3,
        C=["67°26'58,43"] * 3,
        S=[44797.282] * 3,
        F=[48.2] * 3,
    )
    given = {"SIDE_FIELD": "S", "SIDE": 2, "LAT_FIELD": "F", "DATUM": "EPSG:4284", "METHOD": method}
    result = run("solvetriangles", INPUT=rows, **given, **ANGLES)
    (row,) = result.features()
    found = values(row, f"side_23 side_12 excess misclosure {field}")
    assert found == pytest.approx([38981.59371, 46765.0734, 4.08547, -1.70547, expected], abs=1e-4)
    blunder, flat = reasons(result)
    assert "misclosure is 298." in blunder and "between 0° and 180°" in flat


def test_a_triangle_takes_its_latitude_from_its_geometry_and_a_large_one_is_warned_of(run):
    corners = [(10, 60), (16, 60), (12, 63)]
    angles, sides = geodesic_triangle(corners)
    fields = {name: [float(value)] for name, value in zip("ABCS", [*angles, sides[2]])}
    layer = make_layer("MultiPoint", "EPSG:4326", ["MULTIPOINT(10 60, 16 60, 12 63)"], **fields)
    result = run("solvetriangles", INPUT=layer, SIDE_FIELD="S", **ANGLES)
    assert result.features()[0]["misclosure"] == pytest.approx(0, abs=0.005)
    assert "240 km" in result.warnings


@pytest.mark.parametrize(("hand", "third"), [(0, (38, 58)), (1, (43, 46)), (0, (33.0001, 50.0001))])
def test_a_large_triangle_is_reduced_exactly_to_either_side(run, hand, third):
    corners = [(33, 50), (45, 52) if third[0] > 34 else (33.0002, 50), third]
    angles, sides = geodesic_triangle(corners)
    x, y = pyproj.Transformer.from_crs(4326, 32637, always_xy=True).transform(*np.transpose(corners))
    given = [*(angles + 1 / 3600), sides[2], solved(*corners[:2], "azi1")[0]]
    fields = {name: [float(value)] for name, value in zip("ABCSZ", given)}
    layer = make_layer("Point", "EPSG:32637", [f"POINT({x[0]:.17g} {y[0]:.17g})"], **fields)
    (row,) = run(
        "reducetriangles", INPUT=layer, AZIMUTH_FIELD="Z", SIDE_FIELD="S", HAND=hand, **ANGLES
    ).features()
    assert values(row, "east2 east3 north2 north3") == pytest.approx([*x[1:], *y[1:]], abs=1e-5)
    assert values(row, "side_23 side_31 side_12") == pytest.approx(sides, abs=1e-5)
    assert row["misclosure"] == pytest.approx(3, abs=1e-3)
    assert sum(values(row, "plane_1 plane_2 plane_3")) == pytest.approx(180, abs=MILLISECOND)
    assert row.geometry().isGeosValid()


def test_a_feature_with_no_geometry_stays_with_null_reductions(run):
    result = run("reducelines", INPUT=make_layer("LineString", "EPSG:28404", [None, "LINESTRING EMPTY"]))
    assert [row["length_ell"] for row in result.features()] == [NULL, NULL]


@pytest.mark.parametrize(
    ("east", "north", "doubtful"),
    [(7413344, 6181699, False), (6181699, 7413344, True), (413344, 6181699, True)],
)
def test_swapped_axes_and_a_missing_prefix_are_warned_of(run, east, north, doubtful):
    result = run("reducelines", INPUT=lines_layer("EPSG:28407", (east, north, east + 500, north)))
    assert ("axis order" in result.warnings) == doubtful
