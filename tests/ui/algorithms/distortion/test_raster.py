import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from support.layers import crs_of, make_layer
from support.running import Log

R = 6371000.0


def cells(result):
    dataset = gdal.Open(result["OUTPUT"].source())
    left, size, _, top, _, _ = dataset.GetGeoTransform()
    values = dataset.ReadAsArray()
    rows, columns = np.indices(values.shape) + 0.5
    values[values == dataset.GetRasterBand(1).GetNoDataValue()] = np.nan
    return left + columns * size, top - rows * size, values


def test_every_cell_of_an_orthographic_has_its_closed_value_or_no_data(run):
    crs = crs_of(f"+proj=ortho +lat_0=50 +lon_0=170 +R={R}")
    result = run("distortionraster", CRS=crs, MEASURE=0, COLUMNS=300)
    x, y, values = cells(result)
    radius = np.hypot(x, y) / R
    assert values.shape[1] == 300
    assert np.isnan(values[radius > 1]).all()
    assert values[radius < 0.999] == pytest.approx(np.sqrt(1 - radius[radius < 0.999] ** 2), abs=5e-6)
    assert result["OUTPUT"].crs() == crs
    assert result["OUTPUT"].renderer().type() == "singlebandpseudocolor"


def test_a_kink_along_a_standard_parallel_is_not_smoothed_over(run):
    x, y, values = cells(run("distortionraster", CRS="EPSG:5070", MEASURE=1, COLUMNS=250))
    albers, known = pyproj.Proj("EPSG:5070"), np.isfinite(values)
    factors = albers.get_factors(*albers(x[known], y[known], inverse=True))
    along, across = factors.meridional_scale, factors.parallel_scale
    expected = 2 * np.degrees(np.arcsin(np.abs(along - across) / (along + across)))
    np.testing.assert_allclose(values[known], expected, rtol=3e-5, atol=1e-6)


def test_a_crs_with_no_inverse_is_filled(run):
    x, y, values = cells(run("distortionraster", CRS=crs_of(f"+proj=wag7 +R={R}"), MEASURE=0, COLUMNS=60))
    assert 0.7 < np.isfinite(values).mean() < 0.95
    assert np.isfinite(values[len(values) // 2]).all()
    np.testing.assert_allclose(values[np.isfinite(values)], 1, atol=1e-4)


def test_strips_join_and_a_hole_in_the_area_is_no_data(run, monkeypatch):
    monkeypatch.setattr("mathcarto.core.distortion._raster._STRIP_CELLS", 700)
    rings = "POLYGON((0 0,4e6 0,4e6 4e6,0 4e6,0 0),(1e6 1e6,2e6 1e6,2e6 2e6,1e6 2e6,1e6 1e6))"
    area = make_layer("Polygon", "EPSG:3857", [rings])
    x, y, values = cells(
        run("distortionraster", CRS="EPSG:3857", AREA=area, MEASURE=9, COLUMNS=100, SURFACE=1)
    )
    hole = (np.abs(x - 1.5e6) < 5e5) & (np.abs(y - 1.5e6) < 5e5)
    np.testing.assert_allclose(
        values, np.where(hole, np.nan, np.log(np.cosh(y / 6378137))), rtol=1e-5, atol=1e-9
    )


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"COLUMNS": 0}, "greater than zero"),
        ({"COLUMNS": 1_000_000}, "fewer columns"),
        ({"ANGLE_WEIGHT": 2}, "from 0 to 1"),
        ({"CRS": "EPSG:4326"}, "geographic"),
        ({"OUTPUT": "/dev/null/scale.tif"}, "Could not write"),
    ],
)
def test_bad_input_is_refused(run, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("distortionraster", **{"CRS": "EPSG:3035", "MEASURE": 0, **parameters})


def test_cancelling_leaves_no_file(run, tmp_path):
    log, path = Log(), tmp_path / "scale.tif"
    log.pushInfo = lambda text: log.cancel()
    run("distortionraster", feedback=log, CRS="EPSG:3035", MEASURE=0, OUTPUT=str(path))
    assert not path.exists()
