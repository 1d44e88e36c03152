import pyproj
import pytest
from qgis.core import NULL, QgsExpression, QgsExpressionContext, QgsExpressionContextUtils

from support.layers import make_layer

ALBERS = "+proj=aea +lat_1=39 +lat_2=44 +lon_0=64 +datum=WGS84"


def evaluate(text, crs="EPSG:4326", wkt="POINT(72 50)"):
    layer = make_layer("Point", crs, [wkt])
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    context.setFeature(next(layer.getFeatures()))
    expression = QgsExpression(text)
    return expression.evaluate(context), expression.evalErrorString()


@pytest.mark.parametrize(
    ("name", "factor"),
    [
        ("scale_mer", "meridional_scale"),
        ("scale_par", "parallel_scale"),
        ("scale_max", "tissot_semimajor"),
        ("scale_min", "tissot_semiminor"),
        ("scale_area", "areal_scale"),
        ("omega", "angular_distortion"),
        ("gamma", "meridian_convergence"),
    ],
)
def test_each_function_agrees_with_proj(plugin, name, factor):
    expected = getattr(pyproj.Proj(ALBERS).get_factors(72, 50), factor)
    assert evaluate(f"mathcarto_{name}($geometry, '{ALBERS}')") == (pytest.approx(expected), "")


def test_the_layers_own_crs_is_the_default_even_with_no_code(plugin):
    value, _ = evaluate(
        "mathcarto_distortion($geometry, 'airy')", "+proj=tmerc +lon_0=7 +k=0.99 +datum=WGS84", "POINT(0 5e6)"
    )
    assert value == pytest.approx(0.01)


def test_the_sphere_can_be_asked_for(plugin):
    assert evaluate("mathcarto_scale_area($geometry, 'EPSG:3857', sphere:=true)", wkt="POINT(0 60)")[
        0
    ] == pytest.approx(4)


@pytest.mark.parametrize("wkt", [None, "POINT EMPTY", "POINT(170 0)"])
def test_no_place_on_the_map_gives_null(plugin, wkt):
    assert evaluate("mathcarto_omega($geometry, '+proj=ortho +datum=WGS84')", wkt=wkt) in (
        (None, ""),
        (NULL, ""),
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("mathcarto_omega($geometry)", "geographic"),
        ("mathcarto_omega(5, 'EPSG:3857')", "geometry"),
        ("mathcarto_omega($geometry, 'nowhere')", "not a valid CRS"),
        ("mathcarto_distortion($geometry, 'size', 'EPSG:3857')", "not a measure"),
        ("mathcarto_ellipse($geometry, -1, 'EPSG:3857')", "radius"),
    ],
)
def test_bad_arguments_are_explained(plugin, text, message):
    assert message in evaluate(text)[1]
