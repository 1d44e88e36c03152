import numpy as np
import pyproj
import pytest
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException

from support.layers import make_layer, vertices

UTM, FOCUS = "EPSG:32633", np.array([500_000.0, 5_500_000.0])
AT_FOCUS = "500000,5500000"


def places(offsets, **columns):
    """Kilometres from the focus."""
    points = ["Point({} {})".format(*(FOCUS + 1000 * np.array(offset))) for offset in offsets]
    return make_layer("Point", UTM, points, **columns)


def kilometres(result):
    return (np.vstack([vertices(feature.geometry()) for feature in result.features()]) - FOCUS) / 1000


def test_a_lens_has_its_scale_in_the_middle_and_changes_nothing_outside(run):
    offsets = [(0, 0), (0.6, -0.8), (-6, 8), (30, 5), (9.999, 0), (1.001, 0)]
    result = run("focusmap", INPUT=places(offsets), FOCUS=AT_FOCUS, MAGNIFICATION=3, EVEN_RADIUS=1)
    expected = [(0, 0), (1.8, -2.4), (-6, 8), (30, 5), (9.999, 0), (3.003, 0)]
    assert kilometres(result) == pytest.approx(np.array(expected), abs=1e-5)
    assert not result.warnings


@pytest.mark.parametrize("zoom", [0.01, 0.5, 2, 100])
def test_a_lens_keeps_the_order_of_points_on_a_ray(run, zoom):
    ray = places([(x, 0) for x in np.linspace(0, 11, 100)])
    result = run("focusmap", INPUT=ray, FOCUS=AT_FOCUS, MAGNIFICATION=zoom)
    assert (np.diff(kilometres(result)[:, 0]) > 0).all()
    assert not result.features("FOLDS")


def test_a_long_edge_bends_with_the_points_on_it_and_keeps_z_and_m(run):
    line = make_layer("LineStringZM", UTM, ["LineStringZM(400000 5502000 0 5,600000 5502000 200 5)", None])
    bent, null = run("focusmap", INPUT=line, FOCUS=AT_FOCUS).features()
    points = run("focusmap", INPUT=places([(x, 2) for x in range(-12, 13)]), FOCUS=AT_FOCUS).features()
    assert max(bent.geometry().distance(point.geometry()) for point in points) < 2
    top = max(bent.geometry().vertices(), key=lambda vertex: vertex.y())
    assert (top.z(), top.m()) == pytest.approx((100, 5), abs=0.3)
    assert not null.hasGeometry()


def test_a_tiny_lens_is_not_stepped_over(run):
    line = make_layer("LineString", UTM, ["LineString(301234 5500001,700000 5500001)"])
    result = run("focusmap", INPUT=line, FOCUS=AT_FOCUS, RADIUS=0.01, EVEN_RADIUS=0.002)
    middle = QgsGeometry.fromPointXY(QgsPointXY(500_000, 5_500_002))
    assert result.features()[0].geometry().distance(middle) < 0.003


@pytest.mark.parametrize(
    "shape",
    [
        "GeometryCollection(Point(500100 5500000),Polygon((5e5 55e5,503e3 55e5,5e5 5503e3,5e5 55e5)))",
        "Polygon((5e5 55e5,503e3 5503e3,503e3 55e5,5e5 5503e3,5e5 55e5))",
        "CircularString(5e5 55e5,501e3 5501e3,502e3 55e5)",
        "MultiPointM((5e5 55e5 1),(501e3 55e5 2))",
    ],
)
def test_any_kind_of_geometry_comes_out_valid(run, shape):
    result = run("focusmap", INPUT=make_layer(shape.partition("(")[0], UTM, [shape]), FOCUS=AT_FOCUS)
    (feature,) = result.features()
    assert feature.geometry().isGeosValid() and feature.geometry().boundingBox().xMaximum() > 501_500


def test_every_feature_of_an_untidy_layer_is_kept_or_rejected(run):
    shapes = ["LineString(5e5 55e5,5e5 55e5)", "LineString(5e5 55e5,1e30 0)", "LineString EMPTY", None]
    result = run("focusmap", INPUT=make_layer("LineString", UTM, shapes, n=[0, 1, 2, 3]), FOCUS=AT_FOCUS)
    assert sorted(f["n"] for f in result.features() + result.features("REJECTED")) == [0, 1, 2, 3]
    assert not run("focusmap", INPUT=make_layer("Polygon", UTM, []), FOCUS=AT_FOCUS).features()


def test_a_middle_that_passes_the_rim_folds_and_polygons_stay_valid(run):
    ring = "PolygonZ((501000 5500500 7,515000 5500500 7,515000 5509000 7,501000 5509000 7,501000 5500500 7))"
    result = run("focusmap", INPUT=make_layer("PolygonZ", UTM, [ring]), FOCUS=AT_FOCUS, EVEN_RADIUS=6)
    assert "folds" in result.warnings and "under 5 km" in result.warnings
    (fold,) = result.features("FOLDS")
    assert fold.geometry().area() == pytest.approx(np.pi * (12e3**2 - 10e3**2), rel=1e-3)
    shape = result.features()[0].geometry()
    assert shape.isGeosValid() and {round(vertex.z(), 9) for vertex in shape.vertices()} == {7}


def test_degrees_are_drawn_on_the_azimuthal_equidistant_even_across_the_date_line(run):
    lon, lat, _ = pyproj.Geod(ellps="WGS84").fwd(179.9, -17, 90, 30_000)
    layer = make_layer("Point", "EPSG:4326", [f"Point({lon} {lat})"])
    result = run("focusmap", INPUT=layer, FOCUS=QgsPointXY(179.9, -17), RADIUS=200, EVEN_RADIUS=40)
    assert vertices(result.features()[0].geometry())[0] == pytest.approx([60_000, 0], abs=1e-3)


def test_radii_are_kilometres_on_a_map_in_feet(run):
    layer = make_layer("Point", "EPSG:2263", ["Point(1003200 200000)", "Point(1007000 200000)"])
    result = run("focusmap", INPUT=layer, FOCUS="1000000,200000", RADIUS=2.1, EVEN_RADIUS=1)
    assert [vertices(f.geometry())[0, 0] for f in result.features()] == pytest.approx([1006400, 1007000])


def by_value(run, layer, **options):
    return run("valuemap", **{"INPUT": layer, "PLACES": layer, "FIELD": "v", "FOCUS": AT_FOCUS, **options})


def test_each_place_lands_at_its_value_in_its_own_direction(run):
    towns = places([(30, 40), (-20, 0), (0, -70), (0, 0)], v=[2.0, 1.0, 2.5, 0.0])
    result = by_value(run, towns, UNIT=20)
    assert kilometres(result) == pytest.approx(np.array([(24, 32), (-20, 0), (0, -50), (0, 0)]), abs=1e-6)
    assert not result.warnings
    assert by_value(run, towns)["UNIT_USED"] == pytest.approx((25 * 20 * 28) ** (1 / 3))


def test_a_value_may_multiply_the_distance(run):
    towns = places([(30, 40), (-20, 0), (5, 5)], v=[2, 1, None])
    result = by_value(run, towns, MEANING=1, UNIT=1)
    assert kilometres(result)[:2] == pytest.approx(np.array([(60, 80), (-20, 0)]), abs=1e-6)
    assert "above zero: 1" in result.warnings and len(result.features()) == 3


def test_a_far_place_that_comes_nearer_folds_the_map_until_it_is_smoothed(run):
    towns = places([(40, 0), (60, 0), (0, 50), (-50, 0)], v=[50.0, 40.0, 50.0, 50.0])
    result = by_value(run, towns, UNIT=1)
    between = QgsGeometry.fromPointXY(QgsPointXY(545_000, 5_500_000))
    assert "folds" in result.warnings
    assert any(fold.geometry().contains(between) for fold in result.features("FOLDS"))
    smooth = by_value(run, towns, SMOOTHING=3)
    assert not smooth.warnings and "miss their values" in smooth.infos


def test_places_that_coincide_and_disagree_are_a_warning(run):
    assert "coincide" in by_value(run, places([(9, 0), (9, 0)], v=[1.0, 2.0])).warnings


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"RADIUS": -1}, "RADIUS"),
        ({"MAGNIFICATION": 0}, "magnification"),
        ({"EVEN_RADIUS": 10}, "even scale"),
        ({"CRS": "EPSG:4326"}, "geographic"),
        ({"FOCUS": "15,99 [EPSG:4326]"}, "not on the map"),
        ({"FOCUS": "15,50 [EPSG:0]"}, "FOCUS"),
    ],
)
def test_a_bad_lens_is_named(run, change, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("focusmap", **{"INPUT": places([(1, 1)]), "FOCUS": AT_FOCUS, **change})


@pytest.mark.parametrize(
    ("values", "message"), [([0.0], "No place"), ([], "numeric"), (["a"], "numeric"), ([1.0] * 2001, "2,000")]
)
def test_bad_values_are_named(run, values, message):
    with pytest.raises(QgsProcessingException, match=message):
        by_value(run, places([(1, 1)] * len(values), v=values))
