import numpy as np
import pyproj
import pytest
from geographiclib.geodesic import Geodesic
from qgis.core import QgsGeometry, QgsProcessingException

from support.layers import crs_of, make_layer, vertices

R = 6371000


def at(result, lon, lat):
    return [node for node in result.features() if (node["lon"], node["lat"]) == (lon, lat)]


@pytest.mark.parametrize(
    ("crs", "lon", "lat"),
    [("ESRI:54008", 90, 45), ("EPSG:2222", -110, 33), ("EPSG:2065", 15, 50), ("EPSG:3857", 0, 0)],
)
def test_an_ellipse_is_a_tiny_ground_circle_magnified(run, crs, lon, lat):
    system = pyproj.CRS(crs)
    meridian = np.degrees(system.prime_meridian.longitude * system.prime_meridian.unit_conversion_factor)
    transform = pyproj.Transformer.from_crs(system.geodetic_crs, system, always_xy=True).transform
    extent = f"{lon - 0.5},{lon + 0.5},{lat - 0.5},{lat + 0.5} [EPSG:4326]"
    (node,) = run("ellipses", CRS=crs, EXTENT=extent, LON_STEP="1", LAT_STEP="1", RADIUS=100).features()
    count = 3600
    ring = system.get_geod().fwd(
        [lon - meridian] * count, [lat] * count, np.arange(count) / 10, [1.0] * count
    )
    centre = complex(*transform(lon - meridian, lat))
    truth = (np.array(transform(*ring[:2])).T @ [1, 1j] - centre) * 100_000
    drawn = vertices(node.geometry()) @ [1, 1j] - centre
    assert np.abs(drawn[:, None] - truth).min(axis=1).max() < 1e-3 * np.abs(truth).max()
    assert [np.abs(drawn).max(), np.abs(drawn).min()] == pytest.approx(
        [np.abs(truth).max(), np.abs(truth).min()], rel=3e-6
    )
    if node["omega"] > 0.1:
        major = drawn[np.argmax(np.abs(drawn))]
        assert np.sin(np.radians(node["axis_az"]) - np.arctan2(major.real, major.imag)) == pytest.approx(
            0, abs=1e-6
        )


def test_nodes_on_the_seam_are_exact_on_both_edges(run):
    result = run("ellipses", CRS=crs_of(f"+proj=sinu +lon_0=150 +R={R}"), LON_STEP="30", LAT_STEP="45")
    shear = np.pi * np.sin(np.radians(45))
    pair = sorted(at(result, -30, 45), key=lambda node: node["theta"])
    assert [node["theta"] for node in pair] == pytest.approx(
        90 + np.degrees(np.arctan([-shear, shear])), abs=1e-6
    )
    assert [node["scale_mer"] for node in pair] == pytest.approx([np.hypot(1, shear)] * 2, rel=1e-8)


def test_a_pole_has_one_ellipse_or_none(run):
    (pole,) = [node for node in run("ellipses", CRS="EPSG:3995").features() if node["lat"] == 90]
    assert pole["scale_max"] == pytest.approx(0.972769, abs=1e-6)
    result = run("ellipses", CRS=crs_of(f"+proj=eqc +lon_0=3 +R={R}"))
    assert max(node["lat"] for node in result.features()) == 60
    assert "scale is infinite" in result.infos


def test_the_sphere_gives_the_textbook_values(run):
    (node,) = at(run("ellipses", CRS="EPSG:3857", SURFACE=1), 0, 60)
    assert [node["scale_mer"], node["scale_par"], node["omega"]] == pytest.approx([2, 2, 0], abs=1e-7)


@pytest.mark.parametrize(
    "definition",
    ["+proj=moll +lon_0=150", "+proj=cea", "+proj=laea +lat_0=90 +lon_0=1", "+proj=igh +lon_0=1"],
)
def test_ground_circles_keep_their_area_over_seams_and_poles(run, definition):
    centres = [
        "Point (-30 10)",
        "Point (180 -40)",
        "Point (20 85)",
        "Point (0 90)",
        "Point (5 -88)",
        "Point (9 9)",
    ]
    layer = make_layer("Point", f"+proj=longlat +R={R}", centres)
    result = run("ellipses", CRS=crs_of(f"{definition} +R={R}"), INPUT=layer, SHAPE=1, RADIUS=1500)
    assert len(result.features()) == len(centres)
    for circle in result.features():
        assert circle.geometry().isGeosValid()
        assert circle.geometry().area() == pytest.approx(2 * np.pi * R**2 * (1 - np.cos(1.5e6 / R)), rel=1e-3)


def test_a_ground_circle_is_geodesic(run):
    layer = make_layer("Point", "EPSG:4326", ["Point (40 60)"])
    (circle,) = run("ellipses", CRS="EPSG:3857", INPUT=layer, SHAPE=1, RADIUS=800).features()
    lon, lat = pyproj.Transformer.from_crs(3857, 4326, always_xy=True).transform(
        *vertices(circle.geometry()).T
    )
    assert [Geodesic.WGS84.Inverse(60, 40, *point)["s12"] for point in zip(lat, lon)] == pytest.approx(
        [8e5] * len(lon)
    )


def test_features_keep_their_fields_or_are_rejected_with_a_reason(run):
    shapes = ["Point (10 20)", "Point (170 0)", None]
    layer = make_layer("Point", "EPSG:4326", shapes, lon=["near", "far", "none"])
    result = run("ellipses", CRS=crs_of("+proj=ortho +datum=WGS84"), INPUT=layer)
    (kept,) = result.features()
    assert (kept["lon"], kept["lon_2"]) == ("near", 10)
    reasons = {feature["lon"]: feature["reason"] for feature in result.features("REJECTED")}
    assert "off the map" in reasons["far"] and "no geometry" in reasons["none"]
    assert "Rejected: 2" in result.warnings


def test_default_ellipses_do_not_overlap(run):
    shapes = [node.geometry() for node in run("ellipses", CRS="EPSG:3857").features()]
    assert QgsGeometry.unaryUnion(shapes).area() == pytest.approx(sum(shape.area() for shape in shapes))


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"CRS": "EPSG:4326"}, "geographic CRS"),
        ({"RADIUS": -5}, "RADIUS.*greater than zero"),
        ({"RADIUS": 30000}, "round the globe"),
        ({"LON_STEP": "1'", "LAT_STEP": "1'"}, "220,471,200 features"),
    ],
)
def test_bad_input_is_named(run, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("ellipses", **{"CRS": "EPSG:3857", **parameters})
