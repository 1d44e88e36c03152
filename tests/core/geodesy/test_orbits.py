from datetime import datetime

import numpy as np
import pytest
from pyproj import Transformer

from mathcarto.core.geodesy.orbits import Orbit
from support.geodesy import solved, turn

GM = 3.986004418e14
EPOCH = datetime(2026, 3, 20, 14, 46)


def test_an_unperturbed_orbit_follows_newtons_law_under_the_almanacs_sidereal_time():
    axis, e, tilt = 12e6, 0.4, np.radians(63)
    # Meeus, "Astronomical Algorithms": at this time the sidereal angle is 128.7378734°.
    orbit = Orbit(axis, e, 63, 128.7378734, 0, 0, datetime(1987, 4, 10, 19, 21), drift=False)
    speed = np.sqrt(GM / axis * (1 + e) / (1 - e))
    state, step = np.array([[axis * (1 - e), 0, 0], [0, speed * np.cos(tilt), speed * np.sin(tilt)]]), 10.0

    def rate(state):
        return np.array([state[1], -GM * state[0] / np.linalg.norm(state[0]) ** 3])

    places = []
    for _ in range(1400):
        places.append(state[0])
        first = rate(state)
        second = rate(state + step / 2 * first)
        third = rate(state + step / 2 * second)
        state = state + step / 6 * (first + 2 * second + 2 * third + rate(state + step * third))
    seconds = step * np.arange(1400)
    lon, lat, height = orbit.sub_point(seconds)
    found = Transformer.from_crs(4979, 4978, always_xy=True).transform(
        lon + 15.04106864 * seconds / 3600, lat, height
    )
    assert np.abs(np.transpose(found) - places).max() < 0.1


def test_a_sun_synchronous_node_keeps_pace_with_the_sun():
    orbit = Orbit(7_078_000, 0, 98.188, 0, 0, 0, EPOCH)
    assert orbit.node_drift == pytest.approx(360 / 365.2422, rel=3e-4)
    first, later = orbit.sub_point([0, 100 * orbit.period]).lon
    assert turn(later - first + 100 * orbit.period / 240) == pytest.approx(0, abs=0.003)


# From SGP4 with no drag, a day after the epoch: longitude, latitude and kilometres of height.
@pytest.mark.parametrize(
    ("motion", "e", "inclination", "expected"),
    [
        (15.5, 5e-4, 51.64, (-148.531, 40.878, 423)),
        (2.0056, 0.01, 55, (37.424, -43.684, 19973)),
        (2.006, 0.72, 63.4, (94.406, 27.614, 14018)),
        (1.0027, 2e-4, 3, (20.395, -2.594, 35780)),
    ],
)
def test_after_a_day_the_track_is_within_30_km_of_sgp4(motion, e, inclination, expected):
    lon, lat, height = Orbit.from_mean_motion(motion, e, inclination, 120, 270, 30, epoch=EPOCH).sub_point(
        86400
    )
    assert solved((lon, lat), expected[:2])[0] < 30_000
    assert height / 1000 == pytest.approx(expected[2], abs=20)
