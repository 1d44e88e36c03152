import numpy as np
import pytest

from mathcarto.core.design.identifying import identify
from mathcarto.core.ellipsoid import WGS84
from support.measured import measured

SPHERE = " +R=6371000"


@pytest.mark.parametrize(
    ("method", "window", "name", "keys"),
    [
        ("+proj=moll +lon_0=150", (-30, -60, 330, 60), "mollweide", {"lon_0": 150}),
        ("+proj=stere +lat_0=40 +lon_0=20", (-125, -55, 175, 80), "stereographic",
         {"lat_0": 40, "lon_0": 20}),
        ("+proj=ob_tran +o_proj=moll +o_lat_p=45 +o_lon_p=-90 +lon_0=-30", (-170, -60, 140, 65), "mollweide",
         {"pole_lon": 150, "pole_lat": 45, "o_lon_p": -90}),
    ],
)  # fmt: skip
def test_the_true_projection_comes_first_at_the_noise(method, window, name, keys):
    found = identify(*measured(method + SPHERE, *window), WGS84)
    best = found.matches[0]
    assert best.definition.entry.id == name
    assert {key: best.definition.values[key] for key in keys} == pytest.approx(keys, abs=0.3)
    assert 0.2 < best.rms < 0.33 and best.mirrored
    assert not (found.mistyped.any() or found.is_systematic)


def test_a_small_slip_is_found_and_the_placing_is_recovered():
    lon, lat, x, y = measured("+proj=merc" + SPHERE, -70, 15, 0, 60)
    lat[12] += 0.5
    found = identify(lon, lat, x, y, WGS84)
    assert np.flatnonzero(found.mistyped).tolist() == [12]
    assert found.matches[0].definition.text == "mercator lon_0=-35 sphere=same_coordinates"
    assert found.matches[0].definition.build(WGS84).proj_form.method.startswith("+proj=merc")
    assert found.matches[0].rotation == pytest.approx(17, abs=0.2)


def test_a_map_that_is_not_in_the_catalogue_leaves_a_pattern():
    lon, lat, x, y = measured("+proj=moll" + SPHERE, -180, -60, 180, 60)
    found = identify(lon, lat, x + 2e-4 * (y - 900) * (x - 300), y, WGS84)
    assert found.is_systematic and not found.mistyped.any()
