import numpy as np
import pyproj
import pytest

from mathcarto.core.ellipsoid import WGS84
from mathcarto.core.projections.catalogue import parse
from support.catalogue import points_inside

AZIMUTHALS = {"stereographic": "stere", "azimuthal_equal_area": "laea", "azimuthal_equidistant": "aeqd"}
CASES = [
    (f"{name}_ellipsoid lat_0={lat} lon_0=175", f"+proj={method} +lat_0={lat} +lon_0=175")
    for name, method in AZIMUTHALS.items()
    for lat in (-90, -17, 0, 88, 90)
] + [
    (
        f"hotine_oblique_mercator lat_0={lat} alpha={alpha} lon_0=175 k_0=0.999",
        f"+proj=omerc +lat_0={lat} +alpha={alpha} +gamma={alpha} +lonc=175 +k_0=0.999",
    )
    for lat, alpha in ((-41, 40), (-20, -89.9), (0, 30), (57, 89.9), (57, 0.01), (75, -10))
]


@pytest.mark.parametrize(("definition", "expected"), CASES)
def test_every_aspect_is_drawn_as_proj_draws_it(definition, expected):
    projection = parse(definition).build(WGS84)
    lon, lat = points_inside(projection, 100, 0.1)
    for text in (expected + " +ellps=WGS84", projection.proj_form.text):
        theirs = pyproj.Transformer.from_pipeline(text).transform(lon, lat)
        assert np.abs(np.subtract(projection.forward(lon, lat), theirs)).max() < 1e-3
