import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.layers import make_layer, vertices

AXES = np.array([13500.0, 10700.0, 9600.0])


def nodes(result):
    return {(node["lon"], node["lat"]): node for node in result.features("DISTORTION")}


def place(node):
    return vertices(node.geometry())[0]


def test_phobos_agrees_with_the_books_table(run):
    """Bugayevskiy's table 12, in millimetres at 1:100,000. Its m is the scale square to the meridian."""
    found = nodes(run("triaxialmap", LATITUDE=1, LON_STEP="30", LAT_STEP="20"))
    for node, north in {(0, 20): 24.83, (90, 20): 30.94, (0, 40): 56.76, (90, 40): 67.84}.items():
        assert place(found[node])[1] / 100 == pytest.approx(north, abs=0.005)
    printed = {20: [1.032951, 1.042609, 1.050631, 1.051968], 40: [1.164492, 1.207692, 1.245069, 1.251704]}
    for lat, scales in printed.items():
        row = [found[lon, lat] for lon in (0, 30, 60, 90)]
        assert [node["scale_area"] / node["scale_mer"] for node in row] == pytest.approx(scales, abs=2e-6)


def test_the_equator_keeps_its_length(run):
    found = nodes(run("triaxialmap", LON_STEP="30"))
    for lon in (30, 90, 150, -180):
        turn = np.radians(np.linspace(0, lon, 20_001))
        equator = np.exp(1j * turn) / np.hypot(np.cos(turn) / AXES[0], np.sin(turn) / AXES[1])
        length = np.abs(np.diff(equator)).sum()
        assert place(found[lon, 0]) == pytest.approx([np.sign(lon) * length, 0], abs=1e-3)


def test_the_distortion_is_that_of_a_small_triangle_on_the_body(run):
    lon, lat = np.array([[30, 30.0001, 30], [40, 40, 40.0001]])
    layer = make_layer("Point", None, [f"Point({x} {y})" for x, y in zip(lon, lat)])
    result = run("triaxialmap", INPUT=layer, LON_STEP="30", LAT_STEP="40")
    drawn = np.array([place(feature) for feature in result.features("PROJECTED")])
    lon, lat = np.radians([lon, lat])
    rays = np.transpose([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    body = rays / np.linalg.norm(rays / AXES, axis=1)[:, None]
    sides, images = body[1:] - body[0], drawn[1:] - drawn[0]
    a, b = np.linalg.svd(np.linalg.pinv(sides) @ images, compute_uv=False)
    along = np.linalg.norm(images, axis=1) / np.linalg.norm(sides, axis=1)
    theta = 90 - np.degrees(np.arctan2(images[0, 1], images[0, 0]))
    node = nodes(result)[30, 40]
    measured = [node[name] for name in ("scale_max", "scale_min", "scale_par", "scale_mer", "theta")]
    assert measured == pytest.approx([a, b, *along, theta], rel=1e-5)
    assert "no CRS" in result.warnings


@pytest.mark.parametrize(("limit", "omega"), [(20, 4.719), (40, 9.753), (80, 29.907)])
def test_it_says_how_far_from_conformal_it_is(run, limit, omega):
    """From the book's formulas (27) to (33), (282) and (288), by quadrature and singular values."""
    result = run("triaxialmap", LATITUDE=1, LAT_LIMIT=limit)
    assert result["OMEGA_MAX"] == pytest.approx(omega, abs=0.005)
    assert "only nearly conformal" in result.infos


@pytest.mark.parametrize("kind", [1, 2])
def test_with_two_equal_axes_it_is_mercator(run, kind):
    result = run("triaxialmap", AXIS_A=100, AXIS_B=100, AXIS_C=80, LATITUDE=kind)
    mercator = pyproj.Proj("+proj=merc +a=100000 +b=80000")
    for lonlat, node in nodes(result).items():
        assert place(node) == pytest.approx(mercator(*lonlat), abs=1e-4)
    assert result["OMEGA_MAX"] < 1e-5


def test_a_layer_is_cut_at_the_seam_and_a_file_keeps_the_crs(run, tmp_path):
    shapes = ["Polygon((170 0,190 0,190 20,170 20,170 0))", "Polygon((0 80,9 80,9 85,0 80))"]
    path = str(tmp_path / "map.gpkg")
    result = run("triaxialmap", INPUT=make_layer("Polygon", "EPSG:4326", shapes), PROJECTED=path)
    assert len(result.features("PROJECTED")[0].geometry().asGeometryCollection()) == 2
    assert len(result.features("REJECTED")) == 1
    assert result.features("OUTLINE")[0]["crs"] == "Triaxial cylindrical 13.5 x 10.7 x 9.6 km"
    assert "Triaxial" in QgsVectorLayer(path).crs().toWkt()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"AXIS_A": 5}, "all three"),
        ({"AXIS_A": 5, "AXIS_B": 6, "AXIS_C": 4}, "order"),
        ({"LAT_LIMIT": 90}, "poles"),
    ],
)
def test_bad_input_is_named(run, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("triaxialmap", **options)
