import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProcessingException, QgsVectorLayer

from support.layers import crs_of, make_layer, vertices
from support.peer_distortion import GEOD, all_over, as_layer, country, semi_axes
from support.plain_qgis import transformed
from support.running import Log

RING = "Polygon((10 40, 30 40, 30 55, 10 55, 10 40), (14 43, 26 43, 26 52, 14 52, 14 43))"


def ppm(result):
    return (result["SCALE_MAX"] - result["SCALE_MIN"]) / 2e-6


def check_through_peers(result, geometry):
    a, b = semi_axes(result["CRS"], *all_over(geometry, 60))
    spread = result["SCALE_MAX"] - result["SCALE_MIN"]
    assert np.abs(a / b - 1).max() < 1e-7
    assert (b.min(), a.max()) == pytest.approx((result["SCALE_MIN"], result["SCALE_MAX"]), abs=0.01 * spread)
    assert result["SCALE_MIN"] * result["SCALE_MAX"] == pytest.approx(1, abs=1e-9)
    edge = vertices(geometry)
    lon, lat = np.repeat(edge[:: 1 + len(edge) // 60], 5, axis=0).T
    lon, lat, _ = GEOD.fwd(lon, lat, np.arange(len(lon)) * 73.0, np.full(len(lon), 1e5))
    back = transformed(result["CRS"], "EPSG:4326", *transformed("EPSG:4326", result["CRS"], lon, lat))
    assert GEOD.inv(lon, lat, *back)[2].max() < 1e-3
    assert "tinshift" not in result["CRS"]


@pytest.mark.parametrize(
    ("name", "sixth", "tenth"), [("Uzbekistan", 354, 279), ("Kazakhstan", 2991, 2468), ("Latvia", 57, 50)]
)
def test_the_default_comes_near_the_minimax_of_degree_ten(run, name, sixth, tenth):
    geometry = country(name, largest=True)
    result = run("chebyshev", AREA=as_layer(geometry), REPORT=None)
    assert tenth * 0.99 < ppm(result) < min(sixth, tenth * 1.05)
    check_through_peers(result, geometry)


@pytest.mark.parametrize("name", ["Fiji", "Antarctica", "Luxembourg", RING])
def test_islands_holes_the_antimeridian_and_a_pole_all_work(run, name):
    geometry = QgsGeometry.fromWkt(name) if name == RING else country(name)
    check_through_peers(run("chebyshev", AREA=as_layer(geometry), REPORT=None), geometry)


def test_the_best_map_of_a_cap_is_the_stereographic(run):
    """Chebyshev's theorem: its scale is constant on the rim, and 1/cos²(z/2) of that at the centre."""
    cap = as_layer("Polygon((-180 60, 180 60, 180 90, -180 90, -180 60))", "+proj=longlat +R=6371000")
    result = run("chebyshev", AREA=cap, REPORT=None)
    assert result["SCALE_MAX"] / result["SCALE_MIN"] == pytest.approx(np.cos(np.radians(15)) ** -2, rel=1e-4)


@pytest.mark.parametrize(("method", "limit"), [(1, 700), (2, 700), (3, 700), (4, 1362)])
def test_an_adaptable_projection_beats_the_best_conic(run, method, limit):
    geometry = country("Uzbekistan", largest=True)
    result = run("chebyshev", AREA=as_layer(geometry), METHOD=method, REPORT=None)
    assert 354 < ppm(result) < limit
    check_through_peers(result, geometry)


def test_the_design_s_isocols_span_its_range_of_scale(run):
    area = as_layer(country("Uzbekistan"))
    result = run("chebyshev", AREA=area, REPORT=None)
    levels = [line["level"] for line in run("isocols", CRS=result["CRS"], AREA=area, MEASURE=2).features()]
    assert len(levels) > 6 and result["SCALE_MIN"] < min(levels) < 1 < max(levels) < result["SCALE_MAX"]


def test_a_given_degree_on_another_datum_survives_a_geopackage_and_has_a_report(run, tmp_path):
    area = as_layer(country("Uzbekistan", largest=True))
    result = run("chebyshev", AREA=area, DEGREE=6, DATUM="EPSG:28411", REPORT=str(tmp_path / "report.html"))
    assert ppm(result) == pytest.approx(354, rel=0.035)
    assert "Pulkovo 1942" in result["CRS"]
    assert 'class="isocols"' in (tmp_path / "report.html").read_text(encoding="utf-8")
    path = str(tmp_path / "area.gpkg")
    run("native:reprojectlayer", INPUT=area, TARGET_CRS=crs_of(result["CRS"]), OUTPUT=path)
    place = transformed("EPSG:4284", result["CRS"], 69.0, 41.0)
    assert transformed(QgsVectorLayer(path).crs(), "EPSG:4284", *place).ravel() == pytest.approx(
        [69, 41], abs=1e-8
    )


@pytest.mark.parametrize(
    ("wkt", "keys", "message"),
    [
        (RING, {"DEGREE": 21}, "from 1 to 20"),
        (RING, {"DEGREE": 0}, "from 1 to 20"),
        ("Polygon((-180 -90, 180 -90, 180 90, -180 90, -180 -90))", {}, "from its centre"),
        ("Polygon((-180 70, 180 70, 180 90, -180 90, -180 70))", {"METHOD": 3}, "Use Chebyshev"),
        (None, {}, "no polygon"),
    ],
)
def test_what_cannot_be_designed_is_refused_with_its_cause(run, wkt, keys, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("chebyshev", AREA=make_layer("Polygon", "EPSG:4326", [wkt]), **keys)


@pytest.mark.parametrize("name", ["chebyshev", "chooseprojection"])
def test_a_cancelled_run_gives_no_crs(run, name):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 5 and log.cancel())
    assert "CRS" not in run(name, feedback=log, AREA=as_layer(RING))
