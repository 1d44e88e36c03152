"""Coordinates as QGIS gives them with no help from the plugin."""

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsCsException

from .layers import crs_of


def transformed(source, target, x, y):
    """Point by point; NaN where QGIS refuses. A CRS may be given as text."""
    source, target = (crs_of(crs) if isinstance(crs, str) else crs for crs in (source, target))
    transform = QgsCoordinateTransform(source, target, QgsCoordinateTransformContext())
    assert transform.isValid()
    points = []
    for one, other in zip(np.ravel(x).tolist(), np.ravel(y).tolist()):
        try:
            point = transform.transform(one, other)
            points.append((point.x(), point.y()))
        except QgsCsException:
            points.append((np.nan, np.nan))
    return np.array(points).T
