import numpy as np
import pyproj
import pytest

from mathcarto.core.distortion.indicatrix import distortion_at
from mathcarto.core.ellipsoid import KRASOVSKY, Ellipsoid
from mathcarto.core.errors import MathCartoError
from mathcarto.core.gauss_kruger.transverse_mercator import TransverseMercator
from mathcarto.core.gauss_kruger.zones import Zone, zone_numbers
from support.exact_mercator import exact_forward

GRID = TransverseMercator(KRASOVSKY)


@pytest.mark.parametrize(("reach", "tolerance"), [(30, 1e-7), (70, 1e-4)])
def test_every_answer_agrees_with_the_exact_projection(reach, tolerance):
    lon, lat = np.random.default_rng(1).uniform([-reach, -89], [reach, 89], (5000, 2)).T
    x, y = GRID.forward(lon, lat)
    good = ~np.isnan(x)
    assert good[np.abs(lon) < 62].all()
    exact_x, exact_y = exact_forward(KRASOVSKY, lon[good], lat[good])
    assert np.hypot(x[good] - exact_x, y[good] - exact_y).max() < tolerance
    back_lon, back_lat = GRID.inverse(exact_x, exact_y)
    miss = np.hypot((back_lon - lon[good]) * np.cos(np.radians(back_lat)), back_lat - lat[good])
    assert miss.max() * 111e3 < tolerance


def test_beyond_the_series_there_is_no_answer():
    assert np.isnan(GRID.forward([65, 90, -110, np.nan], [0, 0, 10, 0])).all()
    assert np.isnan(GRID.inverse([1e7, 3e7, 1e300, 0], [0, 1e6, 0, 2.1e7])).all()


def test_the_whole_domain_has_an_answer():
    lon, lat = np.random.default_rng(2).uniform([-180, -90], [180, 90], (50_000, 2)).T
    inside = GRID.domain.contains(lon, lat)
    assert inside.mean() > 0.9
    assert np.isfinite(GRID.forward(lon[inside], lat[inside])).all()


def test_scale_and_convergence_agree_with_proj():
    lon, lat = np.random.default_rng(3).uniform([-30, -85], [30, 85], (200, 2)).T
    factors, ours = (
        pyproj.Proj("+proj=tmerc +ellps=krass").get_factors(lon, lat),
        distortion_at(GRID, lon, lat),
    )
    np.testing.assert_allclose(ours.scale_mer, factors.meridional_scale, atol=1e-8, rtol=0)
    np.testing.assert_allclose(ours.gamma, factors.meridian_convergence, atol=1e-7, rtol=0)


def test_at_a_pole_the_scale_is_one_and_the_convergence_is_the_longitude():
    found = distortion_at(GRID, 20, [90, -90])
    np.testing.assert_allclose([found.scale_par, found.gamma], [[1, 1], [20, -20]], atol=1e-12)
    assert GRID.inverse(*GRID.forward(20, 90))[1] == pytest.approx(90, abs=1e-12)


def test_a_sphere_is_exact_far_out_and_a_very_flat_body_is_refused():
    x, _ = TransverseMercator(Ellipsoid(1.0)).forward(85, 0)
    assert x == pytest.approx(np.arctanh(np.sin(np.radians(85))), abs=1e-13)
    with pytest.raises(MathCartoError, match="flattening"):
        TransverseMercator(Ellipsoid(6e7, 0.1))


def test_zones_are_numbered_eastwards_and_an_edge_belongs_to_the_eastern():
    assert zone_numbers([0, 5.9, 36, 179, 180, -180, -171, -0.1, np.nan]).tolist() == [
        1, 1, 7, 30, 31, 31, 32, 60, 0,
    ]  # fmt: skip
    assert zone_numbers([0, 1.5, 39, 180, -179, -178.5], 3).tolist() == [120, 1, 13, 60, 60, 61]
    assert [Zone(n).central_meridian for n in (1, 7, 31, 32, 60)] == [3, 39, -177, -171, -3]
    assert [Zone(n, 3).central_meridian for n in (1, 13, 60, 120)] == [3, 39, 180, 0]


@pytest.mark.parametrize(("number", "width"), [(61, 6), (0, 6), (121, 3), (1.5, 6), (1, 4)])
def test_a_zone_that_does_not_exist_is_refused(number, width):
    with pytest.raises(MathCartoError, match="zone"):
        Zone(number, width)
