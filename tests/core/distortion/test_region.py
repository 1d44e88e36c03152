import math

import numpy as np
import pyproj
import pytest

from mathcarto.core.distortion import criteria
from mathcarto.core.distortion.region import Region, RegionalDistortion
from mathcarto.core.ellipsoid import Ellipsoid
from mathcarto.core.errors import MathCartoError
from mathcarto.core.projections.projection import Projection

SPHERE = Ellipsoid(6371000.0)


class Proj(Projection):
    def __init__(self, text):
        super().__init__(SPHERE)
        self.proj = pyproj.Proj(f"+proj={text} +R=6371000")

    def _forward(self, lon, lat):
        return self.proj(lon, lat)


def box(west, south, east, north):
    return [west, east, east, west], [south, south, north, north]


def integrated(projection, boxes, criterion):
    """PROJ's own scales under Gauss-Legendre rules. A box given from east to west is a hole."""
    nodes, weights = np.polynomial.legendre.leggauss(60)
    total = area = 0
    for west, south, east, north in boxes:
        lon, lat = np.meshgrid(*(np.interp(nodes, [-1, 1], ends) for ends in ([west, east], [south, north])))
        weight = np.outer(weights, weights) * np.cos(np.radians(lat)) * (east - west) * (north - south)
        factors = projection.proj.get_factors(lon, lat)
        total += (weight * criterion(factors.tissot_semimajor, factors.tissot_semiminor) ** 2).sum()
        area += weight.sum()
    return math.sqrt(total / area), area / 4 * math.radians(SPHERE.a) ** 2


@pytest.mark.parametrize(
    ("text", "boxes"),
    [
        ("lcc lat_1=39 +lat_2=44 +lon_0=64", [(56, 37, 73, 46), (66, 39, 60, 43)]),
        ("tmerc lon_0=179 +k=0.9998", [(177, -19, 180, -16), (-180, -17, -179.8, -16.5)]),
        ("stere lat_0=-90 +k=0.98", [(-180, -90, 180, -70), (-70, -70, -60, -63)]),
        ("laea lat_0=46 +lon_0=2", [(-4, 43, 8, 51), (55, -21.4, 55.6, -21), (-54, 2, -52, 5)]),
        ("tmerc lon_0=21", [(24, 57, 24.001, 57.001)]),
        ("merc", [(-180, -90, 180, 90)]),
        ("moll", [(-180, -90, 180, 90)]),
        ("sinu", [(-180, -90, 180, 90)]),
    ],
)
def test_scores_agree_with_a_dense_integration_of_projs_scales(text, boxes):
    projection, region = Proj(text.replace(" ", " +", 1)), Region([box(*each) for each in boxes], SPHERE)
    score, area = integrated(projection, boxes, criteria.airy_kavrayskiy)
    assert RegionalDistortion(projection, region).score() == pytest.approx(score, rel=0.004)
    assert region.area == pytest.approx(area, rel=1e-6)
    assert len(region.lon) <= 1200


def test_extremes_are_found_at_the_tip_of_a_spike():
    region = Region([([0, 10, 10, 5.01, 5, 4.99, 0], [0, 0, 10, 10, 60, 10, 10])], SPHERE)
    found = RegionalDistortion(Proj("merc"), region)
    assert (found.scale_min, found.scale_max, found.chebyshev()) == pytest.approx((1, 2, 2))


def test_a_region_that_leaves_the_map_has_no_finite_score():
    found = RegionalDistortion(Proj("ortho"), Region([box(0, -10, 120, 10)], SPHERE))
    assert found.coverage == pytest.approx(0.75, abs=0.01)
    assert (found.score(), found.chebyshev(), found.bounded) == (math.inf, math.inf, False)


def test_the_centre_of_a_region_across_180_is_there():
    region = Region([box(170, -5, 180, 5), box(-180, -5, -174, 5)], SPHERE)
    assert region.centre == pytest.approx((178, 0), abs=0.01)


@pytest.mark.parametrize("rings", [[], [([0, 1, 2], [5, 5, 5])], [box(0, 0, 1, 91)], [box(0, 0, np.nan, 1)]])
def test_a_region_without_ground_is_refused(rings):
    with pytest.raises(MathCartoError):
        Region(rings, SPHERE)
