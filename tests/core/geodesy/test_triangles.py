import numpy as np
import pytest

from mathcarto.core.ellipsoid import WGS84
from mathcarto.core.geodesy.triangles import by_additaments, by_legendre
from support.geodesy import geodesic_triangle


@pytest.mark.parametrize("solve", [by_legendre, by_additaments])
@pytest.mark.parametrize("known", [0, 1, 2])
@pytest.mark.parametrize("lat", [0, -44, 80])
def test_sides_of_up_to_240_km_hold_to_1e_8(solve, known, lat):
    corners = [(10, lat), (10 + 1.9 / np.cos(np.radians(lat)), lat + 0.3), (10.5, lat + 1.6)]
    angles, sides = geodesic_triangle(corners)
    found = solve(WGS84, angles + 2 / 3600, sides[known], lat + 1.9 / 3, known)
    assert found.sides == pytest.approx(sides, rel=1e-8)
    assert found.misclosure == pytest.approx(6, abs=1e-3)
    assert found.angles == pytest.approx(angles, abs=1e-3 / 3600)


@pytest.mark.parametrize("solve", [by_legendre, by_additaments])
def test_a_triangle_that_cannot_exist_is_nan(solve):
    angles = [[60, 60, 1, 60, np.nan], [60, 60, 170, 60, 60], [60, 60, 170, 60, 60]]
    found = solve(WGS84, angles, [1000, -1, 1000, 1000, 1000], [0, 0, 0, 95, 0])
    assert np.isnan(found.sides).all(axis=0).tolist() == [False, True, True, True, True]
