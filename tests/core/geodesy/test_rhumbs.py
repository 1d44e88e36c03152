import numpy as np
import pytest

from mathcarto.core.ellipsoid import WGS84, Ellipsoid
from mathcarto.core.geodesy import rhumbs

# From GeographicLib's RhumbSolve: lon1, lat1, lon2, lat2, azimuth, metres.
SOLVED = [
    (-73.78, 40.64, 103.99, 1.36, 103.582569277188, 18523654.9235139),
    (10, 60, 100, 60, 90.000000000000, 5022000.1415192),
    (170, -35, -160, -35.000001, 90.000002321011, 2738645.0727263),
    (20, 45, 120, 45.0000000001, 89.999999999919, 7884683.5093909),
    (30, -80, 30, 75, 0.000000000000, 17212077.4592172),
    (0, 89.999, 170, 10, 165.494414741422, 9188912.0524139),
    (0, 0, 179, 1e-07, 89.999999968205, 19926188.8519960),
    (5, 89.9999, 100, 89.99995, 67.312809366728, 14.4793936),
    (12, 50, 12.000001, 50.000001, 32.804917754862, 0.1323336),
    (0, 20, -100, 20.4, 270.242761484223, 10451495.2989971),
]


@pytest.mark.parametrize(("lon1", "lat1", "lon2", "lat2", "azimuth", "length"), SOLVED)
def test_both_problems_agree_with_geographiclib(lon1, lat1, lon2, lat2, azimuth, length):
    course = rhumbs.inverse(WGS84, lon1, lat1, lon2, lat2)
    assert course.distance == pytest.approx(length, abs=1e-6)
    assert np.radians(course.azimuth1 - azimuth) * length == pytest.approx(0, abs=1e-6)
    end = rhumbs.direct(WGS84, lon1, lat1, azimuth, length)
    assert end.lat == pytest.approx(lat2, abs=1e-11)
    assert (end.lon - lon2) * np.cos(np.radians(lat2)) == pytest.approx(0, abs=1e-9)


def test_on_a_sphere_the_length_is_the_latitude_made_good_over_the_cosine_of_the_course():
    course = rhumbs.inverse(Ellipsoid(1000.0), 0, 0, np.degrees(np.arcsinh(1)), 45)
    assert course[:2] == pytest.approx((1000 * np.pi / 4 * 2**0.5, 45), abs=1e-11)


def test_a_course_to_a_pole_is_a_meridian_and_none_goes_past_it():
    course = rhumbs.inverse(WGS84, 10, [0, 90, 90], 120, [90, -90, 90])
    assert course.distance == pytest.approx([10001965.729313, 20003931.458625, 0], abs=1e-6)
    assert course.azimuth1[:2].tolist() == [0, 180]
    assert np.isnan(rhumbs.direct(WGS84, 0, [80, 90, 91], [10, 120, 90], 2e6)).all()
    assert rhumbs.direct(WGS84, 25, 90, 180, 10001965.729313)[:2] == pytest.approx((25, 0), abs=1e-10)
    assert np.isnan(rhumbs.inverse(WGS84, [np.inf, 0], [0, 91], 1, 1)).all()
