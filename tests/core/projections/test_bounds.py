import pytest

from mathcarto.core.ellipsoid import WGS84
from mathcarto.core.projections._bounds import READABLE_SCALE, bounded_domain
from mathcarto.core.projections.catalogue import parse


@pytest.mark.parametrize(
    ("definition", "is_infinite"),
    [("stereographic", True), ("breusing_geometric", True), ("azimuthal_equal_area", False)],
)
def test_a_map_that_sends_the_antipode_to_infinity_stops_short_however_slowly_it_grows(
    definition, is_infinite
):
    radius = bounded_domain(parse(definition).build(WGS84), READABLE_SCALE).radii.max()
    assert (radius < 170) == is_infinite
