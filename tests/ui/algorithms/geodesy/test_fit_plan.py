import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import NULL, QgsGeometry, QgsPointXY, QgsProcessingException

from support.geodesy import reasons, table, values
from support.layers import make_layer, vertices

PLAN = (np.arange(4) * 300.0 + 1j * np.arange(3)[:, None] * 400.0).ravel()
ORIGIN = 7_400_000 + 6_200_000j
ON_PLAN = {"PLAN_X_FIELD": "x", "PLAN_Y_FIELD": "y"}
ON_GRID = {"EAST_FIELD": "e", "NORTH_FIELD": "n", "CRS": "EPSG:28407"}


def turned(z):
    return ORIGIN + 2j * z


def text(z):
    return f"{z.real:.17g} {z.imag:.17g}"


def columns(grid):
    return {
        "x": PLAN.real.tolist(),
        "y": PLAN.imag.tolist(),
        "e": grid.real.tolist(),
        "n": grid.imag.tolist(),
    }


def control(grid):
    return {"CONTROL": table(**columns(grid)), **ON_PLAN, **ON_GRID}


def forms():
    grid, fields = turned(PLAN), columns(turned(PLAN))
    lon, lat = Transformer.from_crs(28407, 4284, always_xy=True).transform(grid.real, grid.imag)

    def points(crs, places):
        return make_layer("Point", crs, [f"POINT({text(z)})" for z in places], **fields)

    links = [f"LINESTRING({text(a)}, {text(b)})" for a, b in zip(PLAN, grid)]
    return [
        control(grid),
        {"CONTROL": points(None, PLAN), **ON_GRID},
        {"CONTROL": points("EPSG:28407", grid), **ON_PLAN},
        {"CONTROL": points("EPSG:4284", lon + 1j * lat), **ON_PLAN, "CRS": "EPSG:28407"},
        {"CONTROL": make_layer("LineString", "EPSG:28407", links)},
    ]


@pytest.mark.parametrize("form", range(5))
def test_every_form_of_control_moves_a_layer_with_its_curves_heights_and_nulls(run, form):
    layer = make_layer(
        "CircularStringZ", None, ["CIRCULARSTRING Z(0 0 5, 10 10 6, 20 0 7)", None], name=["a", "b"]
    )
    result = run("fitplan", INPUT=layer, **forms()[form])
    arc, empty = result.features()
    assert arc.geometry().asWkt(
        4
    ) == "CircularStringZ (7400000 6200000 5, 7399980 6200020 6, 7400000 6200040 7)".replace(
        "CircularStringZ", arc.geometry().constGet().wktTypeStr()
    )
    assert arc.geometry().constGet().hasCurvedSegments() and not empty.hasGeometry() and empty["name"] == "b"
    assert values(result, "RMS SCALE_X SCALE_Y ROTATION OUTLIERS") == pytest.approx(
        [0, 2, 2, -90, 0], abs=1e-7
    )
    assert result["OUTPUT"].crs().authid() == "EPSG:28407" and not result.warnings


def test_residuals_name_the_outlier_and_keep_the_unusable_point(run):
    grid = turned(PLAN) + 0.01 * np.exp(2j * np.arange(12) ** 2)
    grid[7] += 5j
    fields = columns(grid)
    fields["e"][2] = None
    given = {**control(grid), "CONTROL": table(**fields)}
    kept, dropped = (run("fitplan", DROP_OUTLIERS=drop, **given) for drop in (False, True))
    assert "rest: 8." in kept.warnings and "Control point 3 is not used" in kept.warnings
    assert dropped["RMS"] < 0.011 < 1 < kept["RMS"]
    rows = dropped.features("RESIDUALS")
    assert values(rows[7], "point res_north outlier used") == pytest.approx([8, -5, 1, 0], abs=0.02)
    assert values(rows[2], "residual used reason") == [NULL, 0, "“e” is empty."]


@pytest.mark.parametrize("method", [0, 1])
def test_swapped_axes_are_warned_of_until_the_mirror_is_confirmed(run, method):
    given = control(ORIGIN + 1j * PLAN.conj())
    assert "MIRROR" in run("fitplan", METHOD=method, **given).warnings
    confirmed = run("fitplan", METHOD=method, MIRROR=True, **given)
    assert confirmed["RMS"] < 1e-8 and not confirmed.warnings


def test_a_polynomial_bends_edges_to_the_tolerance_and_rejects_what_it_folds(run):
    def bent(z):
        return ORIGIN + z + 1e-4j * z.real**2 - 1e-4 * z.real**2

    lines = ["LINESTRING(0 100, 900 700)", "LINESTRING(0 0, 1500 0)", "LINESTRING(0 0, 9000 0)"]
    result = run(
        "fitplan",
        INPUT=make_layer("LineString", None, lines),
        METHOD=3,
        TOLERANCE=0.01,
        **control(bent(PLAN)),
    )
    drawn = result.features()[0].geometry()
    true = bent(np.linspace(100j, 900 + 700j, 333))
    assert max(drawn.distance(QgsGeometry.fromPointXY(QgsPointXY(z.real, z.imag))) for z in true) < 0.01
    assert len(vertices(drawn)) < 100
    assert "folds" in reasons(result)[0] and "unreliable: 1." in result.warnings


def test_an_affine_fit_turns_an_arc_into_part_of_an_ellipse(run):
    layer = make_layer("CircularString", None, ["CIRCULARSTRING(-100 0, 0 100, 100 0)"])
    (arc,) = run("fitplan", INPUT=layer, METHOD=1, **control(PLAN.real * 2 + 1j * PLAN.imag)).features()
    x, y = vertices(arc.geometry()).T
    assert np.hypot(x / 2, y) == pytest.approx(100, abs=1e-6) and len(x) > 100


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"CRS": "EPSG:4326"}, "geographic"),
        ({"CRS": None}, "CRS"),
        ({"METHOD": 3, "DEGREE": 4}, "at least 15"),
    ]
    + [
        ({"EAST_FIELD": None, "NORTH_FIELD": None}, "EAST_FIELD"),
        ({"METHOD": 1, "PLAN_Y_FIELD": "x"}, "one line"),
    ],
)
def test_what_cannot_be_fitted_is_refused_with_its_cause(run, change, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("fitplan", **{**control(turned(PLAN)), **change})
