import itertools

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic

from mathcarto.core.angles import wrap_longitude
from mathcarto.core.ellipsoid import KRASOVSKY, WGS84, Ellipsoid
from mathcarto.core.errors import LimitError
from mathcarto.core.geodesy.geodesics import direct, inverse

MICRON = 1e-6
BODIES = [WGS84, KRASOVSKY, Ellipsoid(6371000.0), Ellipsoid(3396190.0, 1 / 169.894447)]


def pairs(count=120):
    """Random, short, nearly antipodal, equator-skimming and nearly polar pairs of points."""
    random = np.random.default_rng(4)

    def small():
        return random.choice([-1, 1], count) * 10 ** random.uniform(-13, 0, count)

    lon, lat = random.uniform(-180, 180, count), random.uniform(-89, 89, count)
    groups = [
        (lon, lat, lon[::-1], lat[::-1]),
        (lon, lat, lon + small(), lat + small()),
        (lon, lat, lon + 180 + small(), small() - lat),
        (lon, lat, lon + random.uniform(179, 181, count), -lat),
        (lon, lat, lon[::-1], lat),
        (lon, small(), lon + random.uniform(179, 181, count), small()),
        (lon, small(), lon[::-1], small()),
        (lon, 90 - abs(small()), lon[::-1], np.sign(lat) * (90 - abs(small()))),
    ]
    return np.concatenate(groups, axis=1)


def special_pairs():
    lats = (-90, -30, 0, 1e-200, 30, 90)
    return np.array(list(itertools.product([10.0], lats, (10, 100, 189.5, 190, -170, -50), lats))).T


def gap(ellipsoid, lon1, lat1, lon2, lat2):
    """Metres between nearby points."""
    east = np.radians(wrap_longitude(lon2 - lon1)) * ellipsoid.parallel_radius(lat1)
    return np.hypot(east, np.radians(lat2 - lat1) * ellipsoid.meridian_radius(lat1))


def reference(method, keys, *columns):
    rows = [method(*map(float, row), Geodesic.ALL) for row in zip(*columns)]
    return [np.array([row[key] for row in rows]) for key in keys.split()]


@pytest.mark.parametrize("ellipsoid", BODIES)
def test_the_inverse_problem_is_within_a_micron_of_geographiclib(ellipsoid):
    lon1, lat1, lon2, lat2 = np.concatenate([pairs(), special_pairs()], axis=1)
    peer = Geodesic(ellipsoid.a, ellipsoid.f)
    length, first, last, lever = reference(peer.Inverse, "s12 azi1 azi2 m12", lat1, lon1, lat2, lon2)
    course = inverse(ellipsoid, lon1, lat1, lon2, lat2)
    assert np.abs(course.distance - length).max() < MICRON / 10
    # Between opposite latitudes two lines may be equally short; the round trip below covers those.
    single = np.abs(lat1 + lat2) > 1e-14
    for ours, theirs in ((course.azimuth1, first), (course.azimuth2, last)):
        assert np.abs(np.radians(wrap_longitude(ours - theirs)) * lever)[single].max() < MICRON / 10
        assert ((ours >= 0) & (ours < 360)).all()
    reached = reference(peer.Direct, "lon2 lat2", lat1, lon1, course.azimuth1, course.distance)
    assert gap(ellipsoid, lon2, lat2, *reached).max() < MICRON / 10
    returned = reference(peer.Direct, "lon2 lat2", lat2, lon2, course.back_azimuth, course.distance)
    assert gap(ellipsoid, lon1, lat1, *returned).max() < MICRON / 10


@pytest.mark.parametrize("ellipsoid", BODIES)
def test_the_direct_problem_is_within_a_micron_of_geographiclib(ellipsoid):
    random = np.random.default_rng(5)
    scattered = random.uniform([-400, -90, -400, -1e8], [400, 90, 400, 1e8], (300, 4))
    special = itertools.product([20], (-90, 0, 1e-200, 45, 90), (0, 30, 90, 180, 270), (0, 1e-3, 1e6, -3e7))
    lon, lat, azimuth, distance = np.concatenate([scattered, list(special)]).T
    peer = Geodesic(ellipsoid.a, ellipsoid.f)
    lon2, lat2, azimuth2 = reference(peer.Direct, "lon2 lat2 azi2", lat, lon, azimuth, distance)
    end = direct(ellipsoid, lon, lat, azimuth, distance)
    assert gap(ellipsoid, lon2, lat2, end.lon, end.lat).max() < MICRON / 5
    assert np.abs(wrap_longitude(end.azimuth - azimuth2))[np.abs(lat2) < 90].max() < 1e-10
    assert np.abs(end.lon).max() <= 180


@pytest.mark.parametrize("flattening", [0.1, 0.5, 0.9])
def test_a_very_flat_body_agrees_with_integrating_the_equations_of_a_geodesic(flattening):
    body = Ellipsoid(1e6, flattening)
    start = np.array([[0, 0, 0], [10.0, -40.0, 60.0], [70.0, 50.0, 120.0]])

    def rates(state):
        """Per metre of the normal's turn, so that the steps shorten where the surface bends sharply."""
        _, lat, azimuth, _ = state
        east = np.degrees(np.sin(np.radians(azimuth)) / body.parallel_radius(lat))
        north = np.degrees(np.cos(np.radians(azimuth)) / body.meridian_radius(lat))
        return np.array([east, north, east * np.sin(np.radians(lat)), 1 + 0 * lat]) / np.hypot(east, north)

    state, step = np.vstack([start, np.zeros(3)]), 0.05
    for _ in range(600):
        first = rates(state)
        second = rates(state + step / 2 * first)
        third = rates(state + step / 2 * second)
        state = state + step / 6 * (first + 2 * second + 2 * third + rates(state + step * third))
    end = direct(body, *start, state[3])
    assert gap(body, end.lon, end.lat, *state[:2]).max() < MICRON
    assert inverse(body, *start[:2], *state[:2]).distance == pytest.approx(state[3], abs=MICRON)


@pytest.mark.parametrize("flattening", [0.1, 0.5, 0.9])
def test_the_two_problems_undo_each_other_on_a_very_flat_body(flattening):
    body = Ellipsoid(1e6, flattening)
    lon1, lat1, lon2, lat2 = pairs(30)
    course = inverse(body, lon1, lat1, lon2, lat2)
    end = direct(body, lon1, lat1, course.azimuth1, course.distance)
    assert gap(body, lon2, lat2, end.lon, end.lat).max() < MICRON


def test_arguments_broadcast_and_bad_points_give_nan():
    assert direct(WGS84, 0, 0, [[0], [90]], [1, 2, 3]).lon.shape == (2, 3)
    assert inverse(WGS84, 0, 0, 1, 0).distance == pytest.approx(111319.49079327357, abs=1e-8)
    assert inverse(WGS84, [], [], [], []).distance.shape == (0,)
    course = inverse(WGS84, [0, np.nan, 0, np.inf], [0, 0, 91, 0], 1, 1)
    assert np.isnan(course).tolist() == [[False, True, True, True]] * 3
    assert np.isnan(direct(WGS84, 0, [95, 0], 0, [1, np.inf])).all()


def test_a_disc_is_refused():
    with pytest.raises(LimitError, match="flattening"):
        inverse(Ellipsoid(1.0, 0.999), 0, 0, 1, 1)
