import numpy as np
import pyproj
import pytest
from qgis.core import NULL, QgsGeometry, QgsProcessingException

from support.layers import crs_of, make_layer, parts

GEOD, R = pyproj.Geod(ellps="WGS84"), 6371000.0


def ring(west, south, east, north):
    return f"({west} {south},{east} {south},{east} {north},{west} {north},{west} {south})"


def on_ellipsoid(wkt, crs):
    """GeographicLib's area and perimeter of a polygon's first ring, densified in its own CRS."""
    points = parts(QgsGeometry.fromWkt(wkt).densifyByCount(4000))[0]
    lon, lat = pyproj.Transformer.from_crs(crs, "EPSG:4326", always_xy=True).transform(*points.T)
    area, perimeter = GEOD.polygon_area_perimeter(lon, lat)
    return abs(area), perimeter


@pytest.mark.parametrize(
    ("crs", "bounds"),
    [
        ("EPSG:32642", (7e5, 45e5, 700300, 4500200)),
        ("EPSG:32660", (5e5, 60e5, 9e5, 70e5)),
        ("EPSG:3031", (-2e6, -1e6, 1e6, 2e6)),
        ("EPSG:3413", (0, 0, 1e6, 1e6)),
        ("EPSG:3413", (0, -1e6, 1e6, 1e6)),
        ("EPSG:3413", (10, -1e6, 1e6, 1e6)),
    ],
)
def test_true_sizes_agree_with_geographiclib_also_across_180_and_at_a_pole(run, crs, bounds):
    wkt = f"POLYGON({ring(*bounds)})"
    (feature,) = run("truesize", INPUT=make_layer("Polygon", crs, [wkt])).features()
    assert (feature["area_true"], feature["len_true"]) == pytest.approx(on_ellipsoid(wkt, crs), rel=2e-8)
    assert feature["area_map"] == pytest.approx(QgsGeometry.fromWkt(wkt).area(), rel=1e-12)
    assert feature["area_ratio"] == pytest.approx(feature["area_map"] / feature["area_true"])


def test_an_equal_area_map_keeps_areas_with_holes_seams_and_the_antipode(run):
    shapes = [
        f"POLYGON({ring(0, 0, 60, 60)},{ring(10, 10, 20, 20)})",
        f"POLYGON({ring(170, -10, 190, 10)})",
        f"POLYGON({ring(-180, -90, 180, -60)})",
    ]
    layer = make_layer("Polygon", f"+proj=longlat +R={R}", shapes)
    sine = np.sin(np.radians([60, 20, 10]))
    areas = np.radians([60 * sine[0] - 10 * (sine[1] - sine[2]), 40 * sine[2], 360 * (1 - sine[0])]) * R**2
    for name in ("sinu", "laea"):
        features = run("truesize", INPUT=layer, CRS=crs_of(f"+proj={name} +R={R}")).features()
        assert [feature["area_true"] for feature in features] == pytest.approx(areas, rel=1e-9)
        assert [feature["area_ratio"] for feature in features] == pytest.approx([1, 1, 1], abs=1e-4)
        assert features[0]["area_ratio"] == pytest.approx(1, abs=1e-9)


def test_a_line_across_the_seam_does_not_count_the_jump(run):
    layer = make_layer("LineString", "EPSG:4326", ["LINESTRING(170 60,191 60)"])
    (feature,) = run("truesize", INPUT=layer, CRS="EPSG:3857", SURFACE=1).features()
    assert feature["len_map"] == pytest.approx(6378137 * np.radians(21), rel=1e-9)
    assert feature["len_ratio"] == pytest.approx(2, rel=1e-9)
    assert "area_true" not in feature.fields().names()


def test_sizes_are_metres_in_a_crs_in_feet(run):
    layer = make_layer("LineString", "EPSG:2227", ["LINESTRING(6e6 2e6,6003937 2e6)"], len_true=[5])
    (feature,) = run("truesize", INPUT=layer).features()
    assert (feature["len_true"], feature["len_map"]) == pytest.approx((5, 1200))
    assert feature["len_ratio"] == pytest.approx(1, abs=1e-4)


def test_what_cannot_be_measured_is_kept_with_nulls(run):
    shapes = [None, "POLYGON EMPTY", "POLYGON((0 0,1 1,1 0,0 1,0 0))", f"POLYGON({ring(80, 0, 100, 10)})"]
    layer = make_layer("Polygon", "EPSG:4326", shapes)
    result = run("truesize", INPUT=layer, CRS=crs_of("+proj=ortho +datum=WGS84"))
    assert [feature["area_map"] for feature in result.features()] == [NULL] * 4
    assert [feature["area_true"] == NULL for feature in result.features()] == [True, True, True, False]
    assert "NULL fields: 4" in result.warnings


def test_points_are_refused(run):
    with pytest.raises(QgsProcessingException, match="no lines or polygons"):
        run("truesize", INPUT=make_layer("Point", "EPSG:3857", ["POINT(0 0)"]))
