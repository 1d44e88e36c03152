"""Whether a file format keeps a CRS that has no code, found by writing an empty file in memory."""

from __future__ import annotations

import uuid
from pathlib import PurePath

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFields,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from .wkt import parse, wkt_of

# GeoPackage holds any CRS. The others are turned into longitude and latitude as they are written.
_SAFE = ("GPKG", "KML", "LIBKML", "GPX", "GeoJSONSeq", "GeoRSS")


def loses_crs(destination: str, crs: QgsCoordinateReferenceSystem) -> bool:
    """Only for CRSs that are outside the standards: those derived, or with a method of PROJ's own."""
    suffix = PurePath(destination.partition("|")[0]).suffix
    driver = suffix and QgsVectorFileWriter.driverForExtension(suffix)
    if not driver or driver in _SAFE or not crs.isValid() or crs.authid().startswith("EPSG:"):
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
    return _method(stored) == _method(crs)


def _method(crs: QgsCoordinateReferenceSystem) -> set[str]:
    """The keys of the projection, whatever they say of the datum; or the steps of a derived CRS."""
    datum = ("+datum=", "+ellps=", "+towgs84=", "+nadgrids=", "+a=", "+b=", "+rf=")
    keys = {word for word in crs.toProj().split() if not word.startswith(datum)}
    return keys or {node.name for node in parse(wkt_of(crs)).find_all("METHOD")}
