"""Scales over an area from pyproj and GEOS alone: the judge of what MathCarto designs and ranks."""

import numpy as np
import pyproj
from osgeo import gdal, ogr
from qgis.core import QgsGeometry

from .layers import countries, make_layer, vertices

GEOD = pyproj.Geod(ellps="WGS84")


def country(name, largest=False):
    geometry = next(countries(f"NAME = '{name}'").getFeatures()).geometry()
    return max(geometry.asGeometryCollection(), key=QgsGeometry.area) if largest else geometry


def as_layer(geometry, crs="EPSG:4326"):
    return make_layer("MultiPolygon", crs, [geometry if isinstance(geometry, str) else geometry.asWkt()])


def cells_inside(geometry, count=300):
    """Longitude, latitude and weight of the centres of a grid of cells over each large part."""
    found = []
    for part in geometry.asGeometryCollection():
        box, share = part.boundingBox(), part.area() / geometry.area()
        if share < 1e-5:
            continue
        side = max(6, int(count * share**0.25))
        width, height = box.width() / side, box.height() / side
        raster = gdal.GetDriverByName("MEM").Create("", side, side)
        raster.SetGeoTransform((box.xMinimum(), width, 0, box.yMinimum(), 0, height))
        source = ogr.GetDriverByName("Memory").CreateDataSource("")
        layer = source.CreateLayer("area")
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkb(bytes(part.asWkb())))
        layer.CreateFeature(feature)
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        gdal.RasterizeLayer(raster, [1], layer, burn_values=[1])
        gdal.PopErrorHandler()
        row, column = np.nonzero(np.frombuffer(raster.ReadRaster(), np.uint8).reshape(side, side))
        lon, lat = box.xMinimum() + (column + 0.5) * width, box.yMinimum() + (row + 0.5) * height
        flattening = (1 - GEOD.es * np.sin(np.radians(lat)) ** 2) ** 2
        found.append([lon, lat, width * height * np.cos(np.radians(lat)) / flattening])
    return np.concatenate(found, axis=1)


def all_over(geometry, count=100):
    """Points inside and on the outline, short of the poles."""
    edge = vertices(geometry.densifyByDistance(geometry.length() / 1000))
    lon, lat = np.concatenate([cells_inside(geometry, count)[:2], edge.T], axis=1)
    return lon, lat.clip(-89.99, 89.99)


def transformer(crs):
    return pyproj.Transformer.from_crs("EPSG:4326", crs, always_xy=True)


def semi_axes(crs, lon, lat, step=20.0):
    """a and b, from the images of short geodesics."""
    forward, columns = transformer(crs).transform, []
    for azimuth in (90.0, 0.0):
        ends = [
            GEOD.fwd(lon, lat, np.full(len(lon), azimuth), np.full(len(lon), way))[:2]
            for way in (step, -step)
        ]
        columns.append(np.subtract(forward(*ends[0]), forward(*ends[1])) / (2 * step))
    return np.linalg.svd(np.transpose(columns, (2, 1, 0)), compute_uv=False).T


def score(crs, cells, criterion=0):
    """By the index of CRITERION: Airy-Kavrayskiy, Airy or Jordan."""
    lon, lat, weight = cells
    a, b = semi_axes(crs, lon, lat)
    turns = (np.arange(16)[:, None] + 0.5) * np.pi / 32
    squares = {
        0: (np.log(a) ** 2 + np.log(b) ** 2) / 2,
        2: ((a - 1) ** 2 + (b - 1) ** 2) / 2,
        3: ((np.hypot(a * np.cos(turns), b * np.sin(turns)) - 1) ** 2).mean(axis=0),
    }
    return np.sqrt(np.average(squares[criterion], weights=weight))
