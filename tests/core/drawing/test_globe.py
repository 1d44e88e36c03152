import numpy as np
import pytest
from pyproj import Proj

from mathcarto.core.distortion.indicatrix import distortion_at
from mathcarto.core.drawing._globe import globe_pieces
from mathcarto.core.ellipsoid import Ellipsoid

SPHERE = Ellipsoid(100.0)
LON, LAT = np.meshgrid(np.linspace(-180, -150, 7), np.linspace(-70, 70, 15))


def test_with_k_1_a_gore_is_the_simple_polyconic():
    gore = globe_pieces(SPHERE, 12, 70, 1, 0)[0]
    expected = Proj("+proj=poly +R=100 +lon_0=-165")(LON, LAT)
    assert np.array(gore.forward(LON, LAT)) == pytest.approx(np.array(expected), abs=1e-9)


@pytest.mark.parametrize(("k", "edge"), [(1, 1.034), (2, 1.017)])
def test_parallels_and_the_middle_meridian_are_true_and_k_halves_the_stretch(k, edge):
    found = distortion_at(globe_pieces(SPHERE, 12, 70, k, 0)[0], LON, LAT)
    assert found.scale_par == pytest.approx(1, abs=1e-7)
    assert found.scale_mer[:, 3] == pytest.approx(1, abs=1e-7)
    assert found.scale_mer.max() == pytest.approx(edge, abs=5e-4)


@pytest.mark.parametrize(("index", "pole"), [(-2, 90), (-1, -90)])
def test_caps_are_azimuthal_equidistant_and_not_mirrored(index, pole):
    cap = globe_pieces(SPHERE, 12, 70, 2, 0)[index]
    lon, lat = np.linspace(-170, 170, 9), np.linspace(70, 89, 9) * np.sign(pole)
    found = np.array(cap.forward(lon, lat)) - np.array(cap.forward(0, pole))[:, None]
    assert found == pytest.approx(np.array(Proj(f"+proj=aeqd +R=100 +lat_0={pole}")(lon, lat)), abs=1e-9)
