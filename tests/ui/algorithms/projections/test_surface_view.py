import numpy as np
import pyproj
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException

from support.layers import make_layer, vertices

R, SPHERE = 10_000, "+proj=longlat +R=10000"
LON, LAT = np.meshgrid(np.arange(0.5, 360), np.arange(89.5, -90, -1))
CENTRE = {"LON_0": "20", "LAT_0": "30"}
POINTS = np.array([(20, 30), (-10, 15), (45, 60), (0, 0)], dtype=float)
# A wall round the north pole, 3 km high at latitude 59.5°.
WALL = 3000 * np.clip(1 - np.abs(LAT - 59.5) / 5, 0, 1)


@pytest.fixture
def view(run, tmp_path):
    def draw(
        heights, shapes=(), kind="Point", scale=1.0, crs=SPHERE, placing=(0, 1, 0, 90, 0, -1), **options
    ):
        path = str(tmp_path / "heights.tif")
        raster = gdal.GetDriverByName("GTiff").Create(path, 360, 180, 1, gdal.GDT_Float32)
        raster.SetGeoTransform(placing)
        system = osr.SpatialReference()
        system.ImportFromProj4(crs)
        raster.SetProjection(system.ExportToWkt())
        band = raster.GetRasterBand(1)
        band.SetNoDataValue(-32768)
        band.WriteRaster(0, 0, 360, 180, np.broadcast_to(heights, LON.shape).astype("f4").tobytes())
        band.SetScale(scale)
        band = raster = None
        shapes = [shape if isinstance(shape, str) else "Point({} {})".format(*shape) for shape in shapes]
        return run("surfaceview", HEIGHTS=path, INPUT=make_layer(kind, SPHERE, shapes), **options)

    return draw


def drawn(result):
    return np.vstack([vertices(feature.geometry()) for feature in result.features("PROJECTED")])


def projected(method):
    return np.transpose(pyproj.Proj(f"+proj={method} +lon_0=20 +lat_0=30 +R={R}")(*POINTS.T))


@pytest.mark.parametrize(
    ("options", "method", "rim"),
    [
        ({"VIEW": 0}, "ortho", R),
        ({"VIEW": 1, "DISTANCE": 30}, "nsper +h=30000", R * np.sqrt(3 / 5)),
        ({"VIEW": 2, "DISTANCE": 0}, "gnom", R * np.sqrt(3)),
        ({"VIEW": 2, "DISTANCE": 10}, "stere", 2 * R),
        ({"VIEW": 3}, "stere", 2 * R),
    ],
)
def test_without_heights_each_view_is_a_projection_of_proj(view, options, method, rim):
    result = view(0, POINTS, **CENTRE, **options)
    assert drawn(result) == pytest.approx(projected(method), abs=1e-6)
    assert result.features("OUTLINE")[0].geometry().area() == pytest.approx(np.pi * rim**2, rel=1e-3)
    assert not result.warnings and result.features()


@pytest.mark.parametrize(
    ("options", "eye"), [({"VIEW": 1, "DISTANCE": 30}, 4 * R), ({"VIEW": 2, "DISTANCE": 15}, -1.5 * R)]
)
def test_a_lifted_point_lies_on_the_ray_from_the_eye(view, options, eye):
    result = view(LAT, POINTS, scale=10, EXAGGERATION=2, **CENTRE, **options)
    flat, lift = projected("ortho"), 1 + 20 * POINTS[:, 1:] / R
    towards_eye = lift * np.sqrt(R**2 - (flat**2).sum(axis=1, keepdims=True))
    assert drawn(result) == pytest.approx(lift * flat * (eye - R) / (eye - towards_eye), abs=1e-6)


def test_the_outline_of_a_shape_model_is_its_silhouette(view):
    lon, lat = np.radians([LON, LAT])
    rays = np.array(
        [np.cos(lat) * np.cos(lon) / 13500, np.cos(lat) * np.sin(lon) / 10700, np.sin(lat) / 9600]
    )
    result = view(1 / np.linalg.norm(rays, axis=0), FROM_CENTRE=True, LON_0="45")
    x, y = vertices(result.features("OUTLINE")[0].geometry()).T
    assert np.hypot(x / np.sqrt((13500**2 + 10700**2) / 2), y / 9600) == pytest.approx(1, abs=3e-4)


def test_a_wall_hides_points_lines_and_polygons_behind_it(view):
    crest = 13_000 * np.cos(np.radians(59.5))
    result = view(WALL, [(0, 70), (0, 52), (0, 40), (0, -30)], LAT_0="90", LON_STEP="90", LAT_STEP="10")
    assert -drawn(result)[:, 1] == pytest.approx(R * np.cos(np.radians([70, 40])))
    assert len(result.features("REJECTED")) == 2 and "hidden" in result.warnings
    lines = {line["label"]: line.geometry() for line in result.features()}
    assert "50°N" not in lines and len(lines["90°E"].asGeometryCollection()) == 2
    boxes = [f"Polygon((0 51,90 51,90 {north},0 {north},0 51))" for north in (70, 54)]
    (seen,) = view(WALL, boxes, "Polygon", LAT_0="90").features("PROJECTED")
    inner = R * np.cos(np.radians(70))
    assert seen.geometry().area() == pytest.approx(np.pi / 4 * (crest**2 - inner**2), rel=0.02)


def test_a_map_warns_of_the_fold_behind_the_wall(view):
    result = view(WALL, [(0, 56)], LAT_0="90", VIEW=3)
    assert "folds" in result.warnings
    assert result.features("FOLDS")[0].geometry().contains(result.features("PROJECTED")[0].geometry())


def test_a_projected_raster_of_a_region_is_read_in_place(view):
    crs = f"+proj=merc +R={R}"
    result = view(LON, [(20, 5)], crs=crs, placing=(0, 20, 0, 1800, 0, -20), LON_0="18", REACH="8")
    height = R * np.radians(20) / 20
    assert drawn(result)[0, 1] == pytest.approx((R + height) * np.sin(np.radians(5)), abs=1e-6)
    assert not result.warnings


def test_missing_heights_are_a_warning(view):
    result = view(np.where(LAT > 40, -32768, 500), POINTS, **CENTRE)
    assert "no height" in result.warnings
    assert drawn(result) == pytest.approx(projected("ortho") * [[1.05], [1.05], [1], [1.05]], abs=1e-6)


@pytest.mark.parametrize(
    ("heights", "options", "message"),
    [
        (0, {"VIEW": 1}, "DISTANCE"),
        (900, {"VIEW": 1, "DISTANCE": 0.5}, "level with the eye"),
        (0, {"VIEW": 2, "DISTANCE": 0, "REACH": "100"}, "level with the eye"),
        (0, {"LAT_0": "100"}, "latitude"),
        (0, {"FROM_CENTRE": True}, "Turn off"),
        (-20_000, {}, "body's centre"),
        (-32768, {}, "no data"),
    ],
)
def test_bad_input_is_named(view, heights, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        view(heights, **options)
