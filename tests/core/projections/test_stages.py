"""The stages that entries share."""

import numpy as np
import pytest
from pytest import approx

from mathcarto.core.distortion.indicatrix import distortion_at
from mathcarto.core.ellipsoid import KRASOVSKY, Ellipsoid
from mathcarto.core.projections.catalogue import parse

# On this sphere the plate carrée gives the aspect's own degrees.
DEGREES = Ellipsoid(180 / np.pi)


def seen(keys, lon, lat):
    return np.array(parse(f"plate_carree {keys}").build(DEGREES).forward(lon, lat))


def test_the_given_pole_is_the_top_of_the_map():
    assert seen("pole_lon=-80 pole_lat=75", -80, 75)[1] == approx(90)


@pytest.mark.parametrize("azimuth", [90, 30, -120])
@pytest.mark.parametrize("lat", [50, 0, -35])
def test_the_given_centre_is_the_origin_and_the_equator_leaves_it_at_the_azimuth(lat, azimuth):
    projection = parse(f"mercator centre_lon=170 centre_lat={lat} centre_azi={azimuth}").build(DEGREES)
    assert projection.forward(170, lat) == approx((0, 0), abs=1e-12)
    assert (distortion_at(projection, 170, lat).gamma + 90 - azimuth + 180) % 360 == approx(180)


def test_two_points_lie_on_the_equator_either_side_of_the_origin():
    x, y = seen("via_lon_1=37 via_lat_1=56 via_lon_2=-74 via_lat_2=41", [37, -74], [56, 41])
    assert y == approx(0, abs=1e-12)
    assert x[1] == approx(-x[0]) and x[1] > 0


@pytest.mark.parametrize("order", [1, -1])
def test_three_points_lie_on_one_northern_parallel_in_either_order(order):
    lon, lat = [130, 137, 142][::order], [31, 35, 44][::order]
    keys = " ".join(f"via_lon_{i + 1}={lon[i]} via_lat_{i + 1}={lat[i]}" for i in range(3))
    x, y = seen(keys, lon, lat)
    assert np.ptp(y) < 1e-10 and y[0] > 0
    assert x.min() < 0 < x.max()


def test_the_transverse_aspect_has_the_central_meridian_for_its_equator():
    assert seen("aspect=transverse lon_0=30", 30, [-40, 70]) == approx(
        np.array([[-40, 70], [0, 0]]), abs=1e-12
    )


def test_points_and_parallels_in_a_definition_are_geodetic_on_any_sphere():
    oblique = parse("mercator centre_lon=64 centre_lat=42 centre_azi=120 sphere=conformal_gauss_2").build(
        KRASOVSKY
    )
    assert oblique.forward(64, 42) == approx((0, 0), abs=1e-6)
    assert distortion_at(oblique, 64, 42).scale_max == approx(1, abs=1e-12)


def test_the_sliver_that_gausss_sphere_would_draw_twice_has_no_coordinates():
    x, _ = parse("plate_carree sphere=conformal_gauss_2").build(KRASOVSKY).forward([179.0, 179.9], 0)
    assert np.isfinite(x[0]) and np.isnan(x[1])


@pytest.mark.parametrize(
    ("sphere", "scale", "lon"),
    [
        ("equidistant_meridians", "scale_mer", 0),
        ("equidistant_parallels", "scale_par", 40),
        ("conformal_true_meridian", "scale_mer", 0),
        ("equal_area", "scale_area", 40),
    ],
)
def test_each_sphere_keeps_what_it_is_named_for(sphere, scale, lon):
    found = distortion_at(parse(f"sinusoidal sphere={sphere}").build(KRASOVSKY), lon, [-70, 0, 20, 55, 85])
    assert getattr(found, scale) == approx(1, abs=1e-9)


def test_each_of_goodes_lobes_is_upright_on_its_own_meridian_and_the_equator_is_whole():
    projection = parse("goode_interrupted base=sinusoidal").build(DEGREES)
    meridians, lat = [-100, 60, -60, 20, 140], [50, 50, -50, -50, -50]
    assert projection.forward(meridians, lat)[0] == approx(meridians)
    assert projection.forward(np.arange(-175, 180, 10), 0)[0] == approx(np.arange(-175, 180, 10))
    assert np.isnan(projection.inverse(-40, 60)).all()


def test_hidden_and_infinite_points_have_no_coordinates():
    for text, lon, lat in [
        ("orthographic", 100, 0),
        ("gnomonic", 100, 0),
        ("mercator", 0, 90),
        ("littrow", 120, 10),
        ("central_cylindrical", 0, 90),
        ("vertical_perspective h=5e5", 30, 0),
        ("conic_conformal lat_1=50 lat_2=70", 0, -90),
        ("gauss_kruger", 85, 0),
    ]:
        assert np.isnan(parse(text).build(KRASOVSKY).forward(lon, lat)).all(), text


def test_lagranges_map_of_a_tall_region_ends_before_its_sides_reach_infinity():
    x, _ = parse("lagrange_ellipsoid lat_0=-35 eta=4").build(KRASOVSKY).on_map(*np.mgrid[-180:181, -90:91])
    assert np.nanmax(np.abs(x)) < 15 * KRASOVSKY.a


def test_a_pole_that_is_an_ordinary_point_of_the_map_has_its_distortion():
    for text in (
        "polar_stereographic",
        "azimuthal_equal_area_polar",
        "azimuthal_equidistant_polar",
        "gauss_kruger",
    ):
        assert distortion_at(parse(text).build(KRASOVSKY), 25, 90).scale_area == approx(1, abs=1e-8), text
