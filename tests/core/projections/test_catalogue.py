"""The proof of every entry. Tolerances are those that docs/projections.md promises."""

import numpy as np
import pyproj
import pytest

from mathcarto.core.distortion.indicatrix import distortion_at
from mathcarto.core.ellipsoid import KRASOVSKY
from mathcarto.core.projections.catalogue import entries, parse
from mathcarto.core.projections.projection import Projection
from support.catalogue import degrees_apart, points_inside

EXAMPLES = [entry.example for entry in entries()]
VARIANTS = []


@pytest.fixture(scope="module", params=EXAMPLES + VARIANTS)
def case(request):
    projection = parse(request.param).build(KRASOVSKY)
    return (projection, *points_inside(projection))


def test_the_inverse_returns_to_a_billionth_of_a_degree(case):
    projection, lon, lat = case
    assert degrees_apart(lon, lat, *projection.inverse(*projection.forward(lon, lat))).max() < 1e-9


def test_the_claimed_property_holds_and_the_map_is_not_mirrored(case):
    projection, lon, lat = case
    definition = projection.definition
    x_east, y_east, x_north, y_north = projection.jacobian(lon, lat)
    assert (x_east * y_north - x_north * y_east > 0).all()
    found = distortion_at(projection, lon, lat, on_sphere=definition.surface == "sphere")
    if definition.property == "conformal":
        assert np.abs(found.scale_max / found.scale_min - 1).max() < 1e-8
    elif definition.property == "equal-area":
        assert np.ptp(found.scale_area) < 1e-8
    elif definition.property == "equidistant":
        axes = np.array([found.scale_max, found.scale_min])
        assert min(np.abs(axes - scale).min(axis=0).max() for scale in axes[:, 0]) < 1e-8


def test_exact_slopes_are_those_of_the_coordinates(case):
    projection, lon, lat = case
    exact, numerical = (
        np.array(projection.jacobian(lon, lat)),
        np.array(Projection._jacobian(projection, lon, lat)),
    )
    assert (np.abs(exact - numerical).max(axis=0) / np.abs(exact).max(axis=0)).max() < 1e-7


def test_the_forms_for_proj_draw_the_same_map_to_a_millimetre(case):
    projection, lon, lat = case
    x, y = projection.forward(lon, lat)
    near = np.hypot(x, y) < 5e7
    plain, polynomial = projection.proj_form, projection.polynomial_form
    if plain:
        east, north = through_proj(plain.text, lon, lat)
        assert np.hypot(east - x, north - y)[near].max() < 1e-3
    if polynomial:
        east, north = polynomial.apply(*through_proj(polynomial.base.text, lon, lat))
        assert np.hypot(east - x, north - y)[near].max() < 1e-3


def through_proj(text, lon, lat):
    """As a bare operation: read as a CRS, some strings lose keys."""
    return pyproj.Transformer.from_pipeline(text).transform(lon, lat)


@pytest.mark.parametrize("entry", entries(), ids=lambda entry: entry.id)
def test_the_metadata_describe_the_example(entry):
    definition = parse(entry.example)
    assert definition.text == entry.example
    assert (definition.property, definition.surface) == (entry.property, entry.surface)
    around = np.array(entry.point)[:, None] + 0.01 * np.array([[0, 1, -1, 0, 0], [0, 0, 0, 1, -1]])
    assert np.isfinite(distortion_at(definition.build(KRASOVSKY), *around)).all()
