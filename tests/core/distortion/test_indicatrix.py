import numpy as np

from mathcarto.core.distortion.indicatrix import distortion_at
from mathcarto.core.ellipsoid import Ellipsoid
from mathcarto.core.projections.catalogue import parse


def test_a_grid_of_several_blocks_keeps_its_shape_and_order():
    lon, lat = np.linspace(-170, 170, 150), np.linspace(-80, 80, 301)[:, None]
    found = distortion_at(parse("mercator").build(Ellipsoid(6_371_000, 0)), lon, lat)
    assert found.scale_par.shape == (301, 150)
    assert np.allclose(found.scale_par, 1 / np.cos(np.radians(lat)), rtol=1e-8, atol=0)
