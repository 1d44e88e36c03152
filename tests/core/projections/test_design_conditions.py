"""What PROJ lacks and no table prints: each entry meets the condition, or the formula, that defines it."""

import numpy as np
import pyproj
import pytest
from numpy import cos, pi, sin, tan
from pytest import approx

from mathcarto.core.distortion.indicatrix import distortion_at
from mathcarto.core.ellipsoid import KRASOVSKY, Ellipsoid
from mathcarto.core.projections.catalogue import parse

UNIT = Ellipsoid(1.0)
GLOBE = pyproj.Geod(a=1, f=0)
LAM, PHI = 0.9, 0.6
BANDS = pytest.mark.parametrize("band", [(35, 70), (-55, -20), (-5, 30), (40, 41)], ids=str)


def scales(text, lon, lat, ellipsoid=KRASOVSKY):
    return distortion_at(parse(text).build(ellipsoid), lon, lat)


def across_band(name, band, keys=""):
    """Scales along the parallel at 2001 latitudes from edge to edge."""
    return scales(f"{name} lat_s={band[0]} lat_n={band[1]} {keys}", 0, np.linspace(*band, 2001)).scale_par


@BANDS
@pytest.mark.parametrize(
    ("name", "should_be_one"),
    [
        ("conic_conformal_equal_edges", lambda n: n.min()),
        ("conic_equidistant_equal_edges", lambda n: n.min()),
        ("conic_conformal_minimax", lambda n: n[0] * n.min()),
        ("conic_conformal_vitkovsky", lambda n: n[0] * n[1000]),
        ("conic_equal_area_vitkovsky", lambda n: (n[0] ** 2 + n[1000] ** 2) / 2),
        ("conic_equidistant_vitkovsky", lambda n: (n[0] + n[1000]) / 2),
    ],
)
def test_a_fitted_cone_has_equal_edge_scales_and_its_own_balance(name, should_be_one, band):
    n = across_band(name, band)
    assert n[0] == approx(n[-1], abs=1e-10)
    assert should_be_one(n) == approx(1, abs=2e-8)


@BANDS
@pytest.mark.parametrize("share", [0.2, 0.9, 1.1])
def test_the_chosen_parallel_of_a_cone_with_equal_edges_is_true(band, share):
    lat_1 = band[0] + share * (band[1] - band[0])
    text = f"conic_conformal_equal_edges_one_parallel lat_s={band[0]} lat_n={band[1]} lat_1={lat_1}"
    south, north, chosen = scales(text, 0, [*band, lat_1]).scale_par
    assert (south, chosen) == approx((north, 1), abs=1e-10)


@pytest.mark.parametrize("kind", ["", "_equal_area", "_equidistant"])
def test_kavrayskiys_parallels_lie_a_kth_of_the_band_inside_it(kind):
    text = f"kavrayskiy_standard_parallels{kind} lat_s=-70 lat_n=-35 k=7"
    assert scales(text, 0, [-65, -40]).scale_par == approx(1, abs=1e-12)


@BANDS
@pytest.mark.parametrize("kind", ["conformal", "equidistant"])
def test_no_other_parallels_have_a_smaller_mean_square_error_than_the_least_squares_cone(kind, band):
    lat = band[0] + (band[1] - band[0]) * (np.arange(3000) + 0.5) / 3000
    weights = np.repeat([30, 100, 60], 1000) * KRASOVSKY.meridian_radius(lat) * KRASOVSKY.parallel_radius(lat)

    def error(text):
        n = scales(text, 0, lat).scale_par
        return weights @ (np.log(n) if kind == "conformal" else n - 1) ** 2

    text = f"conic_{kind}_least_squares lat_s={band[0]} lat_n={band[1]} widths=30,100,60"
    first, second = lat[np.flatnonzero(np.diff(np.sign(scales(text, 0, lat).scale_par - 1)))]
    step = (band[1] - band[0]) / 300
    for up, down in ((step, 0), (-step, 0), (0, step), (0, -step)):
        assert error(text) < error(f"conic_{kind} lat_1={first + up} lat_2={second + down}")


@pytest.mark.parametrize(
    ("name", "spread"),
    [
        ("kavrayskiy_adaptable", 6e-6),
        ("laborde", 6e-6),
        ("schols_adaptable", 6e-4),
        ("vakhrameeva_harmonic", 6e-4),
        ("vakhrameeva_series", 6e-4),
    ],
)
def test_an_adaptable_projection_has_one_scale_round_its_ellipse(name, spread):
    angle = np.linspace(0, 2 * pi, 36)
    rim = (5e5 * cos(angle) + 2.5e5j * sin(angle)) * np.exp(1j * np.radians(30))
    centre = np.zeros(36), np.full(36, 45.0)
    lon, lat, _ = pyproj.Geod(ellps="krass").fwd(*centre, np.angle(rim, deg=True), np.abs(rim))
    found = scales(f"{name} lat_0=45 ratio=0.5 azi=30", lon, lat)
    assert np.ptp(np.sqrt(found.scale_area)) < spread
    assert found.omega.max() < 0.03


@pytest.mark.parametrize(
    "text",
    [
        "lagrange_ellipsoid lat_0=50 eta=0.6",
        "stereographic_lagrange_ellipsoid lat_0=50",
        "roussilhe lat_0=50",
        "stereographic_spheroidal lat_0=50",
        "far_side_perspective_ellipsoid lat_0=50 d=1.5",
        "la_hire lat_0=50 sphere=perspective",
        "vertical_perspective_ellipsoid lat_0=50 h=4e5",
        "tilted_photo_ellipsoid lat_0=50 h=4e5",
        "nell_azimuthal lat_0=50 sphere=conformal_gauss_1",
        "breusing_geometric lat_0=50 sphere=conformal_gauss_2",
    ],
)
def test_the_centre_is_the_origin_and_has_no_distortion(text):
    projection = parse(text).build(KRASOVSKY)
    assert projection.forward(0, 50) == approx((0, 0), abs=1e-6)
    assert np.array(projection.jacobian(0, 50)) == approx([1, 0, 0, 1], abs=1e-8)


def test_lagranges_lines_of_equal_scale_have_the_ovals_proportions():
    north, east = scales(
        "lagrange_ellipsoid lat_0=50 eta=0.6", [0, 0.1 / cos(np.radians(50))], [50.06, 50], UNIT
    ).scale_mer
    assert north - 1 == approx(east - 1, rel=5e-3)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("perspective_cylindrical k=3 lat_ts=60", (LAM / 2, 3.5 * sin(PHI) / (3 + cos(PHI)))),
        (
            "combined_perspective_cylindrical d_1=1 d_2=4 weight=0.8",
            (LAM, sin(PHI) * (1.6 / (1 + cos(PHI)) + 0.6 / (4 - cos(PHI)))),
        ),
        ("generalized_cylindrical a=0.9,0,-0.015", (0.9 * LAM - 0.015 * LAM**3, PHI)),
        ("kavrayskiy_composite_cylindrical lat_1=30", (LAM, np.log(3) / 2 + (PHI - pi / 6) / cos(pi / 6))),
        (
            "hojovec_pseudocylindrical a=1.1 b=-0.3",
            (LAM * cos(PHI) / (1.1 - 0.3 * PHI**2), 1.1 * PHI - 0.1 * PHI**3),
        ),
        ("hojovec_curved_parallels a=0.1", (LAM * cos(PHI), PHI + 0.1 * (LAM * cos(PHI)) ** 2)),
        ("sheared_equal_area_pseudocylindrical a=2 b=0,0.1", (LAM * cos(PHI) / 2 + 0.4 * PHI**2, 2 * PHI)),
        (
            "combined_equal_area_pseudocylindrical",
            (
                LAM * cos(PHI) / (0.5 * cos(PHI / 2) + 0.4 + 0.1 * cos(PHI)),
                sin(PHI / 2) + 0.4 * PHI + 0.1 * sin(PHI),
            ),
        ),
        (
            "ginzburg_pseudocylindrical",
            ((1 - PHI**2 / 6.16) * (0.87 * LAM - LAM**4 / 1049.85), PHI + PHI**3 / 12),
        ),
        ("arago_globular", (LAM * (1 - (2 * PHI / pi) ** 2) ** 0.5, PHI)),
        ("littrow", (sin(LAM) / cos(PHI), tan(PHI) * cos(LAM))),
        (
            "wiechel",
            (
                sin(LAM) * cos(PHI) - (1 - sin(PHI)) * cos(LAM),
                -cos(LAM) * cos(PHI) - (1 - sin(PHI)) * sin(LAM),
            ),
        ),
        (
            "globe_gore_polyconic",
            (2 / tan(PHI) * sin(LAM * sin(PHI) / 2), PHI + 2 / tan(PHI) * (1 - cos(LAM * sin(PHI) / 2))),
        ),
        (
            "homographic_derived base=plate_carree a=1,0.2,0.3 c=0.1,0",
            ((LAM + 0.2 * PHI + 0.3) / (1 + 0.1 * LAM), PHI / (1 + 0.1 * LAM)),
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_point_is_where_the_books_formula_puts_it(text, expected):
    assert parse(text).build(UNIT).forward(*np.degrees([LAM, PHI])) == approx(expected, abs=1e-13)


@pytest.mark.parametrize(
    ("text", "rho", "delta"),
    [
        ("nell_azimuthal", tan(PHI / 2) + PHI / 2, LAM),
        ("breusing_geometric", 2 * (sin(PHI / 2) * tan(PHI / 2)) ** 0.5, LAM),
        ("ginzburg_azimuthal_general l_1=1.5 l_2=1 k_2=4", 1.5 * sin(PHI / 2) + tan(PHI / 4), LAM),
        ("far_side_perspective d=1.5", 2.5 * sin(PHI) / (1.5 + cos(PHI)), LAM),
        (
            "ginzburg_pseudoazimuthal c=0.1 q=2 z_max=90",
            3 * sin(PHI / 3),
            LAM - 0.1 * (2 * PHI / pi) ** 2 * sin(2 * LAM),
        ),
        ("generalized_azimuthal k=3 a=0.05,0.02", PHI, LAM + (0.05 + 0.02 * LAM) * sin(3 * LAM)),
        ("varivalent_azimuthal b=1,0.2,0,0.05", (1 + 0.2 * PHI + 0.05 * PHI * LAM) * sin(PHI), LAM),
    ],
)
def test_a_point_at_a_distance_and_azimuth_has_the_books_polar_coordinates(text, rho, delta):
    lon, lat, _ = GLOBE.fwd(0, 40, np.degrees(LAM), PHI)
    assert parse(f"{text} lat_0=40").build(UNIT).forward(lon, lat) == approx(
        (rho * sin(delta), rho * cos(delta)), abs=1e-13
    )


def test_millers_oval_has_one_scale_at_the_ends_of_its_axes_and_the_inverse_of_it_at_the_centre():
    centre, east, north = scales(
        "miller_oblated lat_0=0 d_a=40 d_b=53", [20, 60, 20], [0, 0, 53], UNIT
    ).scale_max
    assert (east, north) == approx((1 / centre, 1 / centre), abs=1e-12)


def test_eisenlohrs_scale_is_one_all_round_its_outline():
    assert scales("eisenlohr", 180, [-80, -30, 0, 55], UNIT).scale_max == approx(1, abs=1e-12)
    assert scales("eisenlohr", 0, 0, UNIT).scale_max == approx(3 - 8**0.5, abs=1e-12)


def test_the_two_point_azimuthal_has_no_distortion_at_its_points_and_straight_great_circles():
    projection = parse("two_point_azimuthal lon_1=0 lat_1=50 lon_2=70 lat_2=40").build(UNIT)
    found = distortion_at(projection, [0, 70], [50, 40])
    assert np.array([found.scale_max, found.scale_min]) == approx(1, abs=1e-12)
    x, y = projection.forward(*np.transpose(GLOBE.npts(10, 20, 60, 65, 5)))
    assert np.ptp(np.diff(y) / np.diff(x)) < 1e-10


def test_a_trapezoid_has_true_bases_and_sides():
    x, y = parse("mueffling lat_1=52 lat_2=56 lon_1=3").build(KRASOVSKY).forward(3, [52, 56])
    assert x == approx(KRASOVSKY.parallel_radius([52, 56]) * np.radians(3), abs=1e-6)
    assert np.hypot(np.ptp(x), np.ptp(y)) == approx(pyproj.Geod(ellps="krass").inv(0, 52, 0, 56)[2], abs=1e-6)


def test_the_simplified_million_sheet_has_true_edge_parallels_and_sides_90_metres_short():
    projection = parse("imw_chord_conic lat_1=52 lat_2=56").build(KRASOVSKY)
    assert distortion_at(projection, 2, [52, 56]).scale_par == approx(1, abs=1e-9)
    assert np.ptp(projection.forward(0, [52, 56])[1]) == approx(
        pyproj.Geod(ellps="krass").inv(0, 52, 0, 56)[2] - 90
    )


def test_urmayevs_parallel_has_true_length_and_turns_as_prescribed():
    found, arc = scales("urmayev_curved_parallels", 80, 50, UNIT), np.radians(80) * cos(np.radians(50)) / 2
    assert (found.scale_par, np.radians(found.gamma)) == approx((1, arc + 0.4 * arc**3), abs=1e-9)


def test_scales_along_the_meridian_are_those_prescribed():
    assert scales(
        "cylindrical_prescribed_scale lats=0,45,75 scales=1,1.2,1.6", 0, [0, -45, 75], UNIT
    ).scale_mer == approx([1, 1.2, 1.6])
    cone = "ginzburg_conic alpha=0.8 c=1.7 m_0=0.99 k=0.5 lat_1=55"
    assert scales(cone, 10, 25, UNIT).scale_mer == approx(0.99 * (1 + 0.5 * (pi / 6) ** 2))


def test_a_photograph_is_a_pinhole_cameras_view_of_the_ellipsoid():
    lon, lat = np.array([0.5, 2.0, -1.0]), np.array([52.0, 53.0, 51.5])
    eye = "+proj=topocentric +lon_0=0 +lat_0=50 +h_0=4e5"
    pipeline = f"+proj=pipeline +ellps=krass +step +proj=cart +step {eye}"
    ray = np.array(pyproj.Transformer.from_pipeline(pipeline).transform(lon, lat, 0 * lon))
    azi, tilt = np.radians([20, 30])
    ahead, right = (
        np.array([sin(azi) * sin(tilt), cos(azi) * sin(tilt), -cos(tilt)]),
        np.array([cos(azi), -sin(azi), 0]),
    )
    photo = parse("tilted_photo_ellipsoid lat_0=50 h=4e5 azi=20 tilt=30 f=0.2").build(KRASOVSKY)
    expected = 0.2 * np.array([right @ ray, np.cross(right, ahead) @ ray]) / (ahead @ ray)
    assert np.array(photo.forward(lon, lat)) == approx(expected, abs=1e-12)
