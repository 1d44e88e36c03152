import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.layers import make_layer
from support.measured import measured, nodes_layer, rms_after_similarity
from support.plain_qgis import transformed

FIELDS = {"LON_FIELD": "lon", "LAT_FIELD": "lat"}


def test_a_scan_with_a_mistyped_point_is_identified_and_can_be_georeferenced(run, tmp_path):
    lon, lat, x, y = measured("+proj=aea +lat_1=29.5 +lat_2=45.5 +lon_0=-96 +ellps=WGS84", -125, 25, -65, 50)
    lon[7] *= -1
    path, good = tmp_path / "scan.points", np.arange(30) != 7
    result = run("identifyprojection", INPUT=nodes_layer(lon, lat, x, y), POINTS=str(path), COUNT=3, **FIELDS)
    rows = result.features()
    assert (
        rows[0]["projection"].startswith("conic_equal_area_two_parallels") and rows[0]["crs"] == result["CRS"]
    )
    assert 0.2 < rows[0]["rms"] < 0.33 and rows[0]["mirrored"] and rows[0]["rank"] == 1
    for row in rows:
        east, north = transformed("EPSG:4326", row["crs"], lon[good], lat[good])
        assert row["rms"] == pytest.approx(rms_after_similarity(east, north, x[good], y[good]), rel=0.01)
    assert "Point 8 " in result.warnings and "apart" not in result.warnings and not result["AMBIGUOUS"]
    assert [feature["mistyped"] for feature in result.features("RESIDUALS")] == (~good).tolist()
    header, columns, *lines = path.read_text(encoding="utf-8").splitlines()
    table = np.array([line.split(",") for line in lines], dtype=float)
    assert header.startswith("#CRS: PROJCRS") and columns.startswith("mapX,mapY,sourceX,sourceY,enable")
    assert np.allclose(table[good, :2].T, transformed("EPSG:4326", header[6:], lon[good], lat[good]), 0, 1e-3)
    assert np.allclose(table[:, 2:5].T, [x, -y, good])


def test_a_small_sheet_cannot_be_told_apart_and_unreadable_rows_are_rejected(run):
    lon, lat, x, y = measured("+proj=tmerc +lon_0=63 +ellps=WGS84", 63, 41, 63.5, 41 + 1 / 3, shape=(4, 3))
    points = [*(f"Point({one} {other})" for one, other in zip(x, y)), "Point(1 1)", "Point(2 2)", None]
    texts = {"lon": [*(f"63°{value % 1 * 60:.0f}′E" for value in lon), "63x", "63", "63"]}
    layer = make_layer("Point", "", points, lat=[*lat.tolist(), 41.0, 141.0, 41.0], **texts)
    result = run("identifyprojection", INPUT=layer, COUNT=1, **FIELDS)
    assert "too small" in result.warnings and result["AMBIGUOUS"] and result["RMS"] < 0.33
    assert len(result.features("REJECTED")) == 3 and len(result.features("RESIDUALS")) == 12


@pytest.mark.parametrize("name", ["identifyprojection", "fitsketch"])
@pytest.mark.parametrize(
    ("count", "keys", "message"),
    [(0, {}, "points are needed"), (2, {}, "points are needed"), (9, {"LAT_FIELD": "lon"}, "same field"),
     (9, {"LAT_FIELD": "phi"}, "no field")],
)  # fmt: skip
def test_too_little_to_go_on_is_refused(run, name, count, keys, message):
    index = np.arange(count, dtype=float)
    with pytest.raises(QgsProcessingException, match=message):
        run(name, INPUT=nodes_layer(index, index % 3, index, index % 3), **{**FIELDS, **keys})
