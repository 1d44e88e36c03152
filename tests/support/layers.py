"""Small layers for input, and coordinates from output."""

from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer


def crs_of(definition):
    """From a code, WKT or a PROJ string."""
    crs = QgsCoordinateReferenceSystem("PROJ:" + definition if definition.startswith("+") else definition)
    assert crs.isValid(), definition
    return crs


def make_layer(kind, crs, geometries, **columns):
    """A memory layer from WKT (None for NULL), with a field for each list of values."""
    types = {str: "string", int: "integer", float: "double"}
    kinds = {name: next((type(v) for v in values if v is not None), str) for name, values in columns.items()}
    fields = "&".join(f"field={name}:{types[kind]}" for name, kind in kinds.items())
    layer = QgsVectorLayer(f"{kind}?{fields}", "input", "memory")
    layer.setCrs(crs_of(crs) if crs else QgsCoordinateReferenceSystem())
    features = []
    for index, wkt in enumerate(geometries):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([values[index] for values in columns.values()])
        if wkt is not None:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def countries(where=""):
    """Natural Earth, as QGIS ships it."""
    path = Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"
    layer = QgsVectorLayer(f"{path}|layername=countries" + (f"|subset={where}" if where else ""), "countries")
    assert layer.isValid(), path
    return layer


def vertices(geometry):
    """An array of x, y rows."""
    return np.array([(point.x(), point.y()) for point in geometry.vertices()]).reshape(-1, 2)


def parts(geometry):
    return [vertices(part) for part in geometry.asGeometryCollection()]
