import numpy as np
import pyproj
import pytest

from mathcarto.core.ellipsoid import KRASOVSKY, WGS84, Ellipsoid
from mathcarto.core.errors import MathCartoError

LAT = np.array([-89.9, -45, 0, 1e-3, 30, 60, 89.999])


@pytest.mark.parametrize("shape", [WGS84, KRASOVSKY, Ellipsoid(3396190, 1 / 169.9), Ellipsoid(6371000)])
def test_arcs_areas_and_isometric_latitudes_agree_with_proj(shape):
    size, zero = {"a": shape.a, "b": shape.b}, 0 * LAT
    arc = np.sign(LAT) * pyproj.Geod(**size).inv(zero, zero, zero, LAT)[2]
    assert shape.meridian_arc(LAT) == pytest.approx(arc, abs=1e-7)
    assert shape.latitude_of_arc(arc) == pytest.approx(LAT, abs=1e-12)
    assert shape.zone_area(LAT) / shape.a == pytest.approx(
        pyproj.Proj(proj="cea", **size)(zero, LAT)[1], abs=1e-6
    )
    isometric = pyproj.Proj(proj="merc", **size)(zero, LAT)[1] / shape.a
    assert shape.isometric_latitude(LAT) == pytest.approx(isometric, abs=1e-10)
    assert shape.latitude_of_isometric(isometric) == pytest.approx(LAT, abs=1e-12)


@pytest.mark.parametrize(("a", "f"), [(0, 0), (1, 1), (1, -0.1), (float("nan"), 0)])
def test_an_impossible_ellipsoid_is_refused(a, f):
    with pytest.raises(MathCartoError, match="semi-major axis"):
        Ellipsoid(a, f)
