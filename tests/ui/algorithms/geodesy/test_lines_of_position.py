import numpy as np
import pytest
from pyproj import Geod
from qgis.core import QgsProcessingException

from support.geodesy import covers, lines_layer, points_layer, reasons, solved, stray, turn, values
from support.layers import make_layer, parts, vertices

GEOD = Geod(ellps="WGS84")


def measured(start, end):
    """Azimuths and distances, from PROJ's geodesics."""
    return GEOD.inv(*map(np.array, np.broadcast_arrays(*start, *end)))[::2]


@pytest.mark.parametrize("centre", [(179, 10), (40, 85), (0, -90), (-60, 0)])
def test_range_circles_are_valid_and_hold_just_what_is_in_range(run, centre):
    circles = run("rangecircles", INPUT=points_layer(centre), RADII="12 000; 1500,5").features()
    assert [circle["radius_m"] for circle in circles] == [12e6, 1500500]
    lon, lat = np.random.default_rng(1).uniform([-180, -90], [180, 90], (300, 2)).T
    for circle in circles:
        assert circle.geometry().isGeosValid()
        within = measured(centre, (lon, lat))[1] < circle["radius_m"]
        assert covers(circle.geometry(), lon, lat).tolist() == within.tolist()


def test_a_radius_may_come_from_a_field_in_nautical_miles(run):
    layer = points_layer(*[(5e5, 6e6)] * 3, crs="EPSG:32637", miles=["12", "-1", "99999"])
    result = run("rangecircles", INPUT=layer, RADIUS_FIELD="miles", UNIT=2)
    assert np.hypot(*(vertices(result.features()[0].geometry()) - (5e5, 6e6)).T) == pytest.approx(
        22224 * 0.9996, rel=3e-6
    )
    negative, huge = reasons(result)
    assert "greater than zero" in negative and "from 1 cm" in huge


@pytest.mark.parametrize(
    ("name", "given", "message"),
    [
        ("rangecircles", {"RADII": "100, 200"}, "semicolons"),
        ("rangecircles", {"RADII": "0"}, "from 1 cm"),
        ("rangecircles", {"RADII": "1;" * 1001}, "over 1000"),
        ("bearinglines", {"BEARINGS": "45; east"}, "cannot read “east”"),
        ("bearinglines", {"RANGE": -5}, "greater than zero"),
        ("hyperbolas", {}, "more than 2 points.*GROUP_FIELD"),
    ],
)
def test_unusable_parameters_are_refused(run, name, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(name, INPUT=points_layer((0, 0), (1, 1), (2, 0)), **given)


@pytest.mark.parametrize(
    ("centre", "radius"),
    [((30, 50), 25.0), ((-179, -20), 8e5), ((100, 88), 2e6), ((0, 90), 3e6), ((5, 30), 9.9e6)],
)
def test_three_points_of_a_circle_give_it_back(run, centre, radius):
    places = [GEOD.fwd(*centre, azimuth, radius)[:2] for azimuth in (10, 75, 200)]
    (circle,) = run("threepointcircle", INPUT=points_layer(*places)).features()
    assert solved(centre, values(circle, "lon lat"))[0] < 1e-5
    assert circle["radius_m"] == pytest.approx(radius, abs=1e-5)
    assert circle.geometry().isGeosValid() and stray(circle.geometry(), *np.transpose(places)) < radius / 5e8


def test_sets_of_three_come_from_a_field_or_from_vertices_and_bad_sets_are_rejected_whole(run):
    places = [(0, 0), (1, 0), (5, 5), (0, 1), (5, 5), (6, 6), (9, 9), (0, 20), (1, 20.001), (2, 20)]
    result = run("threepointcircle", INPUT=points_layer(*places, set=list("aababbcddd")), GROUP_FIELD="set")
    assert [circle["set"] for circle in result.features()] == [
        "a",
        "d",
    ] and "nearly in line" in result.warnings
    assert ["coincide" in reason for reason in reasons(result)] == [True, True, True, False]
    (same,) = run(
        "threepointcircle", INPUT=make_layer("Polygon", "EPSG:4326", ["POLYGON((0 0, 1 0, 0 1, 0 0))"])
    ).features()
    assert same["radius_m"] == pytest.approx(result.features()[0]["radius_m"], abs=1e-6)


@pytest.mark.parametrize("station", [(170, 50), (20, 0), (-30, -35), (0, 89)])
def test_the_station_has_the_same_bearing_from_every_vertex_of_its_line(run, station):
    given = {"BEARINGS": "0; 40; 89°30′; 90; 180; 235; -10", "RANGE": 30000}
    lines = run("bearinglines", INPUT=points_layer(station), **given).features()
    assert [line["bearing"] for line in lines] == [0, 40, 89.5, 90, 180, 235, 350]
    for line in lines:
        lon, lat = vertices(line.geometry()).T
        azimuth, distance = measured((lon, lat), station)
        # At the pole there is no bearing, and opposite the station there are two.
        plain = (
            (np.abs(lat) < 89.9999) & (distance > 1) & ((distance < 1e7) | (np.abs(lat + station[1]) > 1e-4))
        )
        assert np.abs(turn(azimuth - line["bearing"]))[plain].max(initial=0) < 1e-6
        assert lat.min() < -89.999 and lat.max() > 89.999 and distance.min() < 1e-3


def test_a_line_of_equal_bearing_misses_no_point_that_has_that_bearing(run):
    lon, lat = np.random.default_rng(2).uniform([-180, -85], [180, 85], (12, 2)).T
    bearings = measured((lon, lat), (25, 40))[0].tolist()
    layer = points_layer(*[(25, 40)] * 12, seen=bearings)
    lines = run("bearinglines", INPUT=layer, BEARING_FIELD="seen", RANGE=20004).features()
    assert max(stray(line.geometry(), [x], [y]) for line, x, y in zip(lines, lon, lat)) < 0.005


@pytest.mark.parametrize("taken", [0, 1])
def test_bearings_stop_at_the_range_and_may_be_taken_at_the_station(run, taken):
    lines = run("bearinglines", INPUT=points_layer((10, 60)), TAKEN=taken, RANGE=300).features()
    assert len(lines) == 12
    for line in lines:
        (part,) = parts(line.geometry())
        azimuth, distance = measured(*((part[-1], (10, 60)), ((10, 60), part[-1]))[taken])
        assert (turn(azimuth - line["bearing"]), distance) == pytest.approx((0, 3e5), abs=1e-4)


@pytest.mark.parametrize(
    ("stations", "reach"),
    [
        ((170, 50, -175, 55), None),
        ((0, 85, 150, 80), 30000),
        ((10, 10, 10.01, 10), 500),
        ((0, 0, 150, -20), None),
    ],
)
def test_every_vertex_of_a_hyperbola_has_its_difference(run, stations, reach):
    lines = run("hyperbolas", INPUT=lines_layer("EPSG:4326", stations), RANGE=reach).features()
    assert 5 <= len(lines) <= 17
    for line in lines:
        first, second = (
            measured(end, vertices(line.geometry()).T)[1] for end in (stations[:2], stations[2:])
        )
        assert first - second == pytest.approx(line["diff_m"], abs=1e-6)
        assert np.minimum(first, second).max() <= 1000 * (reach or line["baseline_m"] / 500) + 1e-3
        assert (first + second).min() == pytest.approx(line["baseline_m"], rel=0.01)


def test_a_hyperbola_misses_no_point_that_has_its_difference(run):
    places = np.random.default_rng(3).uniform([-180, -85], [180, 85], (10, 2))
    differences = (solved((20, 60), places) - solved((30, 57), places)) / 1000
    layer = lines_layer("EPSG:4326", *[(20, 60, 30, 57)] * 10, km=differences.tolist())
    lines = run("hyperbolas", INPUT=layer, DIFFERENCE_FIELD="km", RANGE=20004, TOLERANCE=0.002).features()
    assert max(stray(line.geometry(), [x], [y]) for line, (x, y) in zip(lines, places)) < 0.002


def test_a_difference_longer_than_the_baseline_is_reported(run):
    layer = lines_layer("EPSG:4326", (0, 0, 1, 0), (0, 0, 0.1, 0), (3, 3, 3, 3))
    result = run("hyperbolas", INPUT=layer, DIFFERENCES="-50; 200")
    assert [line["diff_m"] for line in result.features()] == [
        -50000
    ] and "their baseline: 1" in result.warnings
    short, same = reasons(result)
    assert "11.132 km" in short and "metre apart" in same


@pytest.mark.parametrize("stations", [(170, 50, -170, 50), (179.99, -10, -179.99, -10)])
def test_a_midway_line_along_the_seam_keeps_to_one_edge_of_the_map(run, stations):
    (line,) = run("hyperbolas", INPUT=lines_layer("EPSG:4326", stations), DIFFERENCES="0").features()
    (part,) = parts(line.geometry())
    assert abs(part[:, 0].mean()) == pytest.approx(180, abs=1e-9)


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("rangecircles", {"RADII": "1;2"}),
        ("bearinglines", {"BEARINGS": "1;2"}),
        ("hyperbolas", {"DIFFERENCES": "1;2"}),
    ],
)
def test_several_lines_of_one_geopackage_feature_can_be_written_to_a_geopackage(run, tmp_path, name, given):
    layer = points_layer((0, 0), (1, 1), fid=[1, 2])
    result = run(name, INPUT=layer, OUTPUT=str(tmp_path / "lines.gpkg"), **given)
    assert len(result.features()) == (2 if name == "hyperbolas" else 4)
