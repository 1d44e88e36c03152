import numpy as np
import pytest

from mathcarto.core.angles import parse_angle
from mathcarto.core.distortion.indicatrix import distortion_at
from mathcarto.core.ellipsoid import KRASOVSKY, WGS84
from mathcarto.core.errors import MathCartoError
from mathcarto.core.gauss_kruger.conversion import GridChange
from mathcarto.core.gauss_kruger.transverse_mercator import TransverseMercator
from mathcarto.core.gauss_kruger.zones import Zone
from support.exact_mercator import exact_forward


def zone(number, prefix=True):
    return Zone(number).projection(KRASOVSKY, prefix)


@pytest.mark.parametrize(
    ("lon", "lat", "x", "y", "gamma", "scale"),
    [
        (30, 55.75, 1848880.7107709, 6596400.0153860, 25.5160513968033, 1.0421719565318),
        (30, 0, 3504872.0254428, 0.0, 0.0, 1.1560005404570),
        (-25, -40, -2145068.2152839, -4741267.9881327, 16.6927205292695, 1.0571250110254),
        (100, 80, 1105158.9080277, 10198007.2881201, 100.1510208903476, 1.0149480450496),
        (151, 65, 1329261.6196966, 12478865.7262152, 153.3249957917427, 1.0216907571500),
        (55, 10, 7139420.4227960, 1901424.9541653, 14.0946490713270, 1.7013662385208),
    ],
)
def test_the_series_agrees_with_geographiclibs_exact_projection(lon, lat, x, y, gamma, scale):
    grid = TransverseMercator(KRASOVSKY)
    assert grid.forward(lon, lat) == pytest.approx((x, y), abs=1e-5)
    assert grid.inverse(x, y) == pytest.approx((lon, lat), abs=1e-10)
    found = distortion_at(grid, lon, lat)
    assert (found.gamma, found.scale_mer) == pytest.approx((gamma, scale), abs=1e-9)


# The worked examples of Toshpulatov and Makhsudov, "Sferoidik geodeziyadan masalalar to'plami", recomputed
# with GeographicLib: the book's own northing and latitude are 0.176 m off.
def test_the_books_forward_example_with_its_convergence_and_scale():
    lon, lat = parse_angle("24°02'13,1360\""), parse_angle("51°38'43,9023\"")
    assert zone(4).forward(lon, lat) == pytest.approx((4710198.20046, 5728374.55004), abs=1e-5)
    found = distortion_at(zone(4), lon, lat)
    assert (found.gamma, found.scale_mer) == pytest.approx((2.382426909238, 1.00054224486), abs=1e-11)


def test_the_books_inverse_example_with_its_convergence_and_scale():
    place = zone(4).inverse(4710198.193, 5728374.726)
    assert place == pytest.approx((24.036982220246, 51.645529998685), abs=1e-11)
    found = distortion_at(zone(4), *place)
    assert (found.gamma, found.scale_mer) == pytest.approx((2.382426959679, 1.000542244822), abs=1e-11)


def test_the_books_example_of_a_change_of_zone():
    moved = GridChange(zone(4), zone(5))(4710198.193, 5728374.726)
    assert moved == pytest.approx((5294920.03489, 5728164.37909), abs=1e-5)
    found = distortion_at(zone(5), *zone(5).inverse(*moved))
    assert (found.gamma, found.scale_mer) == pytest.approx((-2.324363303653, 1.000516157458), abs=1e-10)


@pytest.mark.parametrize("step", [3, -6, 30])
def test_a_change_of_zone_agrees_with_the_exact_projection(step):
    lon, lat = np.random.default_rng(4).uniform([-20, -89], [20, 89], (3000, 2)).T
    change = GridChange(TransverseMercator(KRASOVSKY), TransverseMercator(KRASOVSKY, step))
    miss = np.subtract(change(*exact_forward(KRASOVSKY, lon, lat)), exact_forward(KRASOVSKY, lon - step, lat))
    assert np.hypot(*miss).max() < 2e-6


def test_the_polynomials_give_way_to_the_series_and_fail_where_it_does():
    source = TransverseMercator(
        KRASOVSKY, 39, lat_0=31, scale=0.9999, false_easting=2e5, metres_per_unit=0.3048
    )
    x, y = np.random.default_rng(5).uniform([-4e7, -9e7], [4e7, 7e7], (5000, 2)).T
    x[:3] = np.nan, np.inf, -1e300
    expected = zone(14).forward(*source.inverse(x, y))
    assert 0.2 < np.isnan(expected[0]).mean() < 0.8
    np.testing.assert_allclose(GridChange(source, zone(14))(x, y), expected, atol=1e-6, rtol=0)


def test_a_points_answer_does_not_depend_on_its_company():
    x, y = np.random.default_rng(6).uniform([7.2e6, 4e6], [7.8e6, 8e6], (1000, 2)).T
    together = np.array(GridChange(zone(7), zone(8))(x, y))
    np.testing.assert_array_equal(GridChange(zone(7), zone(8))(x[17:60], y[17:60]), together[:, 17:60])


def test_dropping_the_prefix_leaves_the_other_digits_alone():
    assert GridChange(zone(7), zone(7, False))(7413344.625, 6181699.089) == (413344.625, 6181699.089)


def test_grids_on_two_ellipsoids_are_refused():
    with pytest.raises(MathCartoError, match="ellipsoids"):
        GridChange(zone(7), Zone(8).projection(WGS84))
