import numpy as np
import pytest
from pyproj import Geod, Transformer
from qgis.core import NULL

from support.geodesy import lines_layer, reasons, solved, stray, turn, values
from support.layers import crs_of, make_layer, parts, vertices

GEOD = Geod(ellps="WGS84")
LEGS = [
    (-73.78, 40.64, 103.99, 1.36),
    (140, 35, -120, 35),
    (10, -80, 10, 85),
    (0, 0, 179.6, 0.1),
    (-100, 89.9, 79, 89.8),
    (37, 55, 37.01, 55.002),
    (-20, 0, 100, 0),
]


@pytest.mark.parametrize("leg", LEGS)
def test_a_geodesic_keeps_its_vertices_on_the_line_and_its_chords_near_it(run, leg):
    (route,) = run("routelines", INPUT=lines_layer("EPSG:4326", leg), KIND=0).features()
    length, azimuth = (solved(leg[:2], leg[2:], key)[0] for key in ("s12", "azi1"))
    assert values(route, "length_m azimuth") == pytest.approx([length, azimuth % 360], abs=1e-6)
    lon, lat = vertices(route.geometry()).T
    assert (lon[0], lat[0], lon[-1], lat[-1]) == pytest.approx(leg, abs=1e-12)
    along = solved(leg[:2], np.column_stack([lon, lat]))
    true_lon, true_lat, _ = GEOD.fwd(*np.broadcast_arrays(*leg[:2], azimuth, along))
    assert GEOD.inv(lon, lat, true_lon, true_lat)[2].max() < 1e-5
    between = np.transpose(GEOD.npts(*leg, 211))
    assert stray(route.geometry(), *between) * 111_700 < 1e-4 * length
    assert all(np.abs(np.diff(part[:, 0])).max() < 180 for part in parts(route.geometry()))


@pytest.mark.parametrize("leg", LEGS)
def test_a_rhumb_line_is_straight_on_mercator_and_its_chords_add_up_to_its_length(run, leg):
    (route,) = run("routelines", INPUT=lines_layer("EPSG:4326", leg), KIND=1).features()
    lon, lat = vertices(route.geometry()).T
    north = Transformer.from_crs(4326, 3395, always_xy=True).transform(0 * lat, lat)[1]
    chart = north - north[0] + 1j * 6378137 * np.radians(turn(lon - lon[0]))
    assert (
        np.abs((chart * np.exp(-1j * np.radians(route["azimuth"]))).imag * np.cos(np.radians(lat))).max()
        < 1e-5
    )
    assert GEOD.line_length(lon, lat) == pytest.approx(route["length_m"], rel=1e-4)


@pytest.mark.parametrize("kind", [0, 1])
def test_a_route_is_cut_at_180_degrees_and_at_the_seam_of_another_map(run, kind):
    layer = lines_layer("EPSG:4326", (170, 10, -170, 20, -20, 30, -40, 30))
    west, east = parts(run("routelines", INPUT=layer, KIND=kind).features()[0].geometry())
    assert (*west[-1], *east[0]) == pytest.approx((180, west[-1, 1], -180, west[-1, 1]), abs=1e-9)
    pacific = crs_of("+proj=moll +lon_0=150 +datum=WGS84")
    assert len(parts(run("routelines", INPUT=layer, KIND=kind, CRS=pacific).features()[0].geometry())) == 3


@pytest.mark.parametrize("kind", [0, 1])
@pytest.mark.parametrize(
    ("leg", "meridian"),
    [((0, 90, 50, 0), 50), ((50, 0, -120, -90), 50), ((180, 0, -180, 90), 180), ((-180, 0, 180, -90), -180)],
)
def test_a_leg_to_a_pole_or_along_the_seam_is_one_meridian(run, kind, leg, meridian):
    result = run("routelines", INPUT=lines_layer("EPSG:4326", leg), KIND=kind)
    (route,) = result.features()
    (part,) = parts(route.geometry())
    assert part[:, 0] == pytest.approx(meridian, abs=1e-9) and np.ptp(part[:, 1]) == pytest.approx(90)
    assert route["length_m"] == pytest.approx(10001965.729313, abs=1e-6) and not result.warnings


def test_a_route_over_the_pole_is_whole_on_a_polar_map_and_said_to_be_partial_on_mercator(run):
    layer = lines_layer("EPSG:4326", (30, 70, -150, 70))
    assert len(parts(run("routelines", INPUT=layer, CRS="EPSG:3995").features()[0].geometry())) == 1
    result = run("routelines", INPUT=layer, CRS="EPSG:3395")
    assert len(parts(result.features()[0].geometry())) == 2 and "only in part: 1" in result.warnings


def test_a_projected_layer_is_measured_on_its_own_ellipsoid(run):
    project = Transformer.from_crs(4284, 28407, always_xy=True).transform
    (route,) = run(
        "routelines", INPUT=lines_layer("EPSG:28407", (*project(36, 50), *project(42, 60)))
    ).features()
    krasovsky = Geod(ellps="krass")
    azimuth, _, length = krasovsky.inv(36, 50, 42, 60)
    assert values(route, "length_m azimuth") == pytest.approx([length, azimuth], abs=1e-6)
    assert (
        stray(route.geometry(), *project(*np.transpose(krasovsky.npts(36, 50, 42, 60, 50)))) < 1e-4 * length
    )


def test_parts_heights_and_features_with_nothing_to_draw_are_all_kept(run):
    lines = [
        "MULTILINESTRING Z((0 0 0, 0 0 0, 10 0 100), (0 20 5, 0 21 5))",
        None,
        "MULTILINESTRING Z((5 5 1, 5 5 1))",
        "MULTILINESTRING Z((0 0 0, 0 95 0))",
    ]
    result = run("routelines", INPUT=make_layer("MultiLineStringZ", "EPSG:4326", lines))
    whole, null, still = result.features()
    length = solved([(0, 0), (0, 20)], [(10, 0), (0, 21)]).sum()
    assert values(whole, "length_m azimuth") == pytest.approx([length, 90], abs=1e-6)
    equator = [point for point in whole.geometry().vertices() if point.y() == 0]
    assert [point.z() for point in equator] == pytest.approx([10 * point.x() for point in equator])
    assert values(null, "length_m azimuth") == [NULL, NULL] and values(still, "length_m azimuth") == [0, NULL]
    assert "not a place" in reasons(result)[0]
