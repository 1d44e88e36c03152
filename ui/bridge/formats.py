"""Whether a file format keeps a CRS that has no code, found by writing an empty file in memory."""

from __future__ import annotations

import uuid
from pathlib import PurePath

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFields,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ...core.errors import MathCartoError
from .crs import CrsParts
from .transforms import ArrayTransform

# GeoPackage holds any CRS. Tables hold none, and the rest are written in longitude and latitude.
_SAFE = ("GPKG", "CSV", "XLSX", "ODS", "KML", "LIBKML", "GPX", "GeoJSONSeq", "GeoRSS")


def loses_crs(destination: str, crs: QgsCoordinateReferenceSystem) -> bool:
    """EPSG's CRSs and geographic ones are not tried."""
    suffix = PurePath(destination.partition("|")[0]).suffix
    driver = suffix and QgsVectorFileWriter.driverForExtension(suffix)
    if not driver or driver in _SAFE or not crs.isValid():
        return False
    if crs.isGeographic() or crs.authid().startswith("EPSG:"):
        return False
    stored = _read_back(driver, suffix, crs)
    return stored is None or not _draws_alike(stored, crs)


def _read_back(
    driver: str, suffix: str, crs: QgsCoordinateReferenceSystem
) -> QgsCoordinateReferenceSystem | None:
    from osgeo import gdal

    folder = f"/vsimem/{uuid.uuid4().hex}"
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        path, point = f"{folder}/trial{suffix}", QgsWkbTypes.Type.Point
        QgsVectorFileWriter.create(path, QgsFields(), point, crs, QgsCoordinateTransformContext(), options)
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
        reference = dataset.GetLayer(0).GetSpatialRef() if dataset and dataset.GetLayerCount() else None
        wkt = reference and reference.ExportToWkt(["FORMAT=WKT2_2018"])
        return QgsCoordinateReferenceSystem.fromWkt(wkt) if wkt else None
    except RuntimeError:
        return None
    finally:
        dataset = reference = None
        for name in gdal.ReadDir(folder) or ():
            gdal.Unlink(f"{folder}/{name}")
        gdal.PopErrorHandler()


def _draws_alike(stored: QgsCoordinateReferenceSystem, crs: QgsCoordinateReferenceSystem) -> bool:
    """Formats respell what they keep, so it is coordinates that are compared."""
    lon, lat = np.mgrid[-173:180:7, -83:90:7].reshape(2, -1).astype(float)
    try:
        places = [ArrayTransform(CrsParts(one).lonlat_crs(), one)(lon, lat) for one in (stored, crs)]
    except MathCartoError:
        return False
    return np.allclose(places[0], places[1], rtol=1e-9, atol=1e-3, equal_nan=True)
