"""One band of numbers written to a GeoTIFF, strip by strip."""

from __future__ import annotations

import html
from pathlib import Path
from typing import Iterable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core._arrays import Array
from ...core._messages import tr
from ...core.distortion._raster import Grid
from ...core.errors import MathCartoError
from .wkt import wkt_of

NO_DATA = -9999.0


def write_geotiff(
    path: str, grid: Grid, crs: QgsCoordinateReferenceSystem, title: str, strips: Iterable[tuple[int, Array]]
) -> None:
    """NaN becomes no-data. If the work stops early, no file is left."""
    from osgeo import gdal

    if Path(path).suffix.lower() not in (".tif", ".tiff"):
        raise MathCartoError(tr("{path} is not a GeoTIFF's name. End it with .tif.").format(path=path))
    driver, sidecar = gdal.GetDriverByName("GTiff"), Path(path + ".aux.xml")
    dataset, unfinished = None, False
    try:
        # GDAL reports a failure by a result or by RuntimeError, as other plugins may have set it to.
        dataset = driver.Create(path, grid.columns, grid.rows, 1, gdal.GDT_Float64, ["BIGTIFF=IF_NEEDED"])
        if dataset is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        unfinished = True
        dataset.SetGeoTransform((grid.left, grid.cell, 0, grid.top, 0, -grid.cell))
        dataset.SetProjection(wkt_of(crs))
        dataset.GetRasterBand(1).SetNoDataValue(NO_DATA)
        dataset.GetRasterBand(1).SetDescription(title)
        for row, values in strips:
            data = np.where(np.isnan(values), NO_DATA, values).tobytes()
            gdal.ErrorReset()
            failed = dataset.WriteRaster(0, row, grid.columns, len(values), data) or dataset.FlushCache()
            if failed or gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise RuntimeError(gdal.GetLastErrorMsg())
        dataset = None
        if not crs.authid().startswith("EPSG:"):
            # GeoTIFF's own keys lose the name and some methods of a CRS. GDAL prefers this file to them.
            sidecar.write_text(f"<PAMDataset><SRS>{html.escape(wkt_of(crs))}</SRS></PAMDataset>", "utf-8")
        unfinished = False
    except (RuntimeError, OSError) as error:
        message = tr("Could not write to {destination}: {error}. Choose a place that can be written.")
        raise MathCartoError(message.format(destination=path, error=error)) from None
    finally:
        dataset = None
        if unfinished:
            gdal.Unlink(path)
            sidecar.unlink(missing_ok=True)
