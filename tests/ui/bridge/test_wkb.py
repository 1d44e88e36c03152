import numpy as np
import pytest
from qgis.core import QgsGeometry

from mathcarto.ui.bridge.wkb import GeometryBatch

SHAPES = [
    "Point (1 2)", "PointZM (1 2 3 4)", "Point EMPTY", "LineStringM (0 0 5, 1 1 6)", "LineString EMPTY", "",
    "Polygon ((0 0, 9 0, 9 9, 0 0),(5 1, 8 1, 8 4, 5 1))", "MultiPointZ ((1 2 3),(4 5 6))", "Polygon EMPTY",
    "CurvePolygon (CompoundCurve (CircularString (0 0, 1 1, 2 0),(2 0, 0 0)))",
    "Triangle ((0 0, 1 0, 0 1, 0 0))",
    "GeometryCollection (Point (1 1),MultiLineString ((0 0, 1 1),(2 2, 3 3)))", "Point25D (1 2 3)",
]  # fmt: skip


@pytest.mark.usefixtures("qgis_app")
def test_moving_vertices_agrees_with_qgis_for_every_type():
    geometries = [QgsGeometry.fromWkt(wkt) for wkt in SHAPES]
    batch = GeometryBatch(geometries)
    moved = batch.moved(batch.x + 10, batch.y - 20)
    assert np.flatnonzero(batch.any_vertex(batch.x == 9)).tolist() == [6]
    for geometry in geometries:
        geometry.translate(10, -20)
    assert [geometry.asWkt() for geometry in moved] == [geometry.asWkt() for geometry in geometries]


@pytest.mark.usefixtures("qgis_app")
def test_a_batch_may_have_no_vertices():
    batch = GeometryBatch([QgsGeometry()])
    assert batch.counts.tolist() == [0]
    assert batch.moved(batch.x, batch.y)[0].isNull()
