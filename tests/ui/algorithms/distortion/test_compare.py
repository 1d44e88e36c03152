import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import NULL, QgsProcessingException

from support.layers import crs_of, make_layer

MERCATOR, LAMBERT = "+proj=merc +R=6371000", "+proj=cea +R=6371000"


def test_the_figures_of_two_cylindricals_are_their_integrals(run):
    result = run(
        "comparecrs",
        EXTENT="0,40,0,30",
        CRS_LIST=f"{MERCATOR}\n{LAMBERT}",
        MAX_ERROR=2,
        CRITERION=1,
        REPORT=None,
    )
    mercator, lambert = result.features()
    lat = np.radians((np.arange(30000) + 0.5) / 1000)
    secant = 1 / np.cos(lat)

    def mean(values):
        return pytest.approx(np.average(values, weights=np.cos(lat)), rel=1e-4)

    assert (mercator["rank"], lambert["rank"], result["BEST_CRS"]) == (1, 2, mercator["crs"])
    assert (mercator["score"], lambert["score"]) == pytest.approx((2 / np.sqrt(3), 4 / 3))
    assert mercator["airy_kav"] ** 2 == mean(np.log(secant) ** 2)
    assert mercator["jordan"] ** 2 == mean((secant - 1) ** 2)
    assert mercator["error_mean"] == mean(secant - 1)
    assert mercator["area_mean"] == mean(secant**2)
    assert lambert["konusova"] ** 2 == mean((secant**2 - 1) ** 2)
    assert lambert["omega_max"] == pytest.approx(2 * np.degrees(np.arcsin(1 / 7)))
    assert mercator["within"] == pytest.approx(200 * np.sin(np.arccos(1 / 1.02)), abs=0.3)


def test_the_report_is_one_file_with_a_map_for_each_crs_and_escapes_names(run):
    wkt = crs_of("+proj=laea +lat_0=-17 +lon_0=179 +datum=WGS84").toWkt(
        crs_of("EPSG:4326").WktVariant.WKT2_2019, True
    )
    wkt = wkt.replace('"unknown"', '"<script>{x}"', 1)
    halves = ["POLYGON((177 -19,180 -19,180 -16,177 -19))", "POLYGON((-180 -19,-178 -17,-180 -16,-180 -19))"]
    area = make_layer("Polygon", "EPSG:4326", halves)
    result = run("comparecrs", AREA=area, CRS="EPSG:3857", CRS_2="EPSG:3460", CRS_LIST=wkt)
    page = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert len(re.findall(r'class="isocols"[^>]* d="M', page)) == 3
    assert "<script" not in page and "&lt;script&gt;{x}" in page
    assert all(link.startswith("data:") for link in re.findall(r'(?:href|src)="([^"]*)', page))
    assert re.findall(r"A cut of (\S+)", result.warnings) == ["EPSG:3857"]


def test_a_crs_that_hides_part_of_the_area_comes_last_with_no_score(run):
    result = run(
        "comparecrs", EXTENT="0,120,-10,10", CRS_LIST=f"+proj=ortho +R=6371000\n{MERCATOR}", REPORT=None
    )
    last = result.features()[-1]
    assert last["score"] == NULL
    assert last["coverage"] == pytest.approx(75, abs=0.5)
    assert "shows only" in result.warnings


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"CRS_LIST": ""}, "no CRS"),
        ({"CRS_LIST": "EPSG:3857\nMercator"}, "“Mercator” is not a CRS"),
        ({"CRS_LIST": "4326"}, "geographic"),
        ({"EXTENT": None}, "AREA or EXTENT"),
        ({"REPORT": "/dev/null/report.html"}, "Could not write"),
    ],
)
def test_bad_input_is_refused(run, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("comparecrs", **{"EXTENT": "0,1,0,1", "CRS_LIST": "EPSG:3857", **parameters})
