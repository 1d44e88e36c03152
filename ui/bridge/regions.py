"""The AREA or EXTENT of a job as a Region, over which projections are scored."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...core.distortion.region import Region
from ...core.ellipsoid import Ellipsoid
from .areas import read_area_in_degrees
from .crs import CrsParts
from .geometry import polygon_rings

if TYPE_CHECKING:
    from ..job import Job


def read_region(job: Job, datum: QgsCoordinateReferenceSystem, points: int | None = 1200) -> Region:
    """On the datum of this CRS. ``points`` is as for `Region`."""
    return region_of(read_area_in_degrees(job, datum), CrsParts(datum).ellipsoid, points)


def region_of(area: QgsGeometry, ellipsoid: Ellipsoid, points: int | None = 1200) -> Region:
    """From a valid polygon in degrees, cut at 180°."""
    rings = [(lon, np.clip(lat, -90, 90)) for rings in polygon_rings(area) for lon, lat in rings]
    return Region(rings, ellipsoid, points)
