import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.measured import measured, nodes_layer, rms_after_similarity
from support.peer_distortion import semi_axes
from support.plain_qgis import transformed

FIELDS = {"LON_FIELD": "lon", "LAT_FIELD": "lat"}
WINKEL = ("+proj=wintri +lat_1=50 +R=6371000", -180, -80, 180, 80)
CONIC = ("+proj=lcc +lat_1=50 +lat_2=65 +lon_0=150 +ellps=WGS84", 110, 40, 190, 70)
POLAR = ("+proj=stere +lat_0=90 +ellps=WGS84", -180, 50, 150, 90)


@pytest.mark.parametrize(("case", "kind"), [(CONIC, 0), (CONIC, 1), (CONIC, 2), (WINKEL, 3), (POLAR, 2)])
def test_the_crs_draws_the_sketch_to_its_noise(run, case, kind):
    lon, lat, x, y = measured(*case, shape=(12, 7))
    result = run("fitsketch", INPUT=nodes_layer(lon, lat, x, y), KIND=kind, **FIELDS)
    inner = np.abs(lon) < 180
    east, north = transformed("EPSG:4326", result["CRS"], lon[inner], lat[inner])
    assert 0.18 < result["RMS"] < 0.33
    assert rms_after_similarity(east, north, x[inner], y[inner]) == pytest.approx(result["RMS"], rel=0.1)
    residuals = [feature["residual"] for feature in result.features()]
    assert np.sqrt(np.mean(np.square(residuals))) == pytest.approx(result["RMS"])
    middle = inner & (lat > lat.min()) & (lat < lat.max()) & (lon != case[1])
    back = transformed(
        result["CRS"], "EPSG:4326", *transformed("EPSG:4326", result["CRS"], lon[middle] - 0.5, lat[middle])
    )
    assert np.abs(back[1] - lat[middle]).max() < 1e-6


def test_a_conformal_fit_is_conformal_with_a_mean_scale_of_one(run):
    lon, lat, x, y = measured(*CONIC)
    result = run("fitsketch", INPUT=nodes_layer(lon, lat, x, y), KIND=2, **FIELDS)
    lon, lat = (part.ravel() for part in np.meshgrid(np.arange(112.0, 190, 4), np.arange(40.5, 70)))
    a, b = semi_axes(result["CRS"], lon, lat)
    assert np.abs(a / b - 1).max() < 1e-6
    assert np.average(np.log(a), weights=np.cos(np.radians(lat))) == pytest.approx(0, abs=1e-3)
    east, _ = transformed("EPSG:4326", result["CRS"], [150, 150], [54, 56])
    assert np.abs(east).max() < 2000


def test_one_quarter_gives_a_whole_symmetric_map(run):
    lon, lat, x, y = measured(WINKEL[0], 0, 0, 179, 80, noise=0.05, shape=(7, 5))
    crs = run("fitsketch", INPUT=nodes_layer(lon, lat, x, y), KIND=3, LON_0="0°", **FIELDS)["CRS"]
    east, north = transformed("EPSG:4326", crs, [120, -120, 120, 0], [50, 50, -50, 0])
    assert east[0] > 0 and north[0] > 0
    assert east == pytest.approx(east[0] * np.array([1, -1, 1, 0]), abs=1)
    assert north == pytest.approx(north[0] * np.array([1, 1, -1, 0]), abs=1)


def test_a_sketch_that_folds_or_a_degree_too_high_is_refused(run):
    lon, lat, x, y = measured(*CONIC)
    with pytest.raises(QgsProcessingException, match="folds the map"):
        run("fitsketch", INPUT=nodes_layer(lon, lat, (x - x.mean()) ** 2, y), DEGREE=3, **FIELDS)
    with pytest.raises(QgsProcessingException, match="from 1 to 9"):
        run("fitsketch", INPUT=nodes_layer(lon, lat, x, y), DEGREE=10, **FIELDS)
    with pytest.raises(QgsProcessingException, match="do not fix"):
        run("fitsketch", INPUT=nodes_layer(lon[::5], lat[::5], x[::5], y[::5]), DEGREE=4, **FIELDS)
