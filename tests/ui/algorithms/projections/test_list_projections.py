import numpy as np

from mathcarto.core.ellipsoid import WGS84
from mathcarto.core.projections.catalogue import parse


def test_every_row_has_an_example_that_draws_its_point(run):
    rows = run("listprojections").features()
    assert len({row["id"] for row in rows}) == len(rows) > 140
    for row in rows:
        definition = parse(row["example"])
        assert definition.entry.id == row["id"]
        assert np.isfinite(definition.build(WGS84).on_map(row["lon"], row["lat"])).all()
        assert row["name"] and row["source"] and row["surface"] in ("sphere", "ellipsoid")
        assert row["property"] in ("conformal", "equal-area", "equidistant", "arbitrary")


def test_only_the_fitted_polyconics_are_approximations_and_they_name_their_source(run, tmp_path):
    rows = run("listprojections", OUTPUT=str(tmp_path / "catalogue.gpkg")).features()
    fitted = {row["id"]: row for row in rows if row["approx"]}
    assert set(fitted) == {f"tsniigaik_polyconic_{name}" for name in ("1939_1949", "1950", "bse", "1966")}
    assert all(
        "d3-geo-projection" in row["source"] and "approximation" in row["name"] for row in fitted.values()
    )
