"""Layers in a map's own coordinates, cut and densified, which QGIS then has only to draw."""

from __future__ import annotations

import math
from collections import Counter
from typing import Iterable, Iterator, Sequence

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core._messages import tr
from ...core.drawing.graticule import Graticule, Lines
from ...core.drawing.view import View
from ...core.errors import LimitError
from ...core.window import Window
from ..bridge.cutting import collect_polygons
from ..bridge.fields import field, joined
from ..bridge.geometry import multi_lines_by_owner
from ..bridge.ground import Ground
from ..bridge.parts import assembled_type
from ..bridge.shapes import ShapeProjector
from .layers import features_of, stored, stored_like
from .printout import Printout

_MAX_LINES = 1000
# Millimetres on paper by which a feature may stray.
_TOLERANCE = 0.02
_PROBES = 25
# Of a window's size. A layer is trimmed this far outside it, where the cut cannot show.
_SPARE = 0.1


def projected_copy(
    printout: Printout,
    layer: QgsVectorLayer,
    crs: QgsCoordinateReferenceSystem,
    views: Sequence[View],
    denominator: float,
    datum: QgsCoordinateReferenceSystem | None = None,
) -> QgsVectorLayer:
    """The layer on each of the views, whose degrees are on ``datum``, by default that of ``crs``."""
    job = printout.stage()
    ground = printout.job.ground(layer.crs(), crs if datum is None else datum)
    tolerance = _TOLERANCE * denominator / 1000 / views[0].projection.metres_per_unit
    projectors = [ShapeProjector(ground, view.projection, tolerance, view.domain) for view in views]
    reaches = [_rectangles_around(view.window, ground) for view in views]
    reasons: Counter[str] = Counter()

    def batches() -> Iterator[list[QgsFeature]]:
        done, total = 0, max(layer.featureCount(), 1)
        for batch in features_of(job, layer, _around_all(reaches)):
            stage = job.part(done, total, len(batch))
            done += len(batch)
            for index, (projector, reach) in enumerate(zip(projectors, reaches)):
                near = [(old, part) for old in batch for part in _trimmed(old.geometry(), reach)]
                results = projector([part for _, part in near], stage.part(index, len(views)).progress)
                reasons.update(
                    reason for _, reason in {(old.id(), new.reason) for (old, _), new in zip(near, results)}
                )
                shown = [
                    (old, _shown_parts(new, views[index])) for (old, _), (new, _) in zip(near, results) if new
                ]
                yield [_feature(new, old.attributes()) for old, new in shown if not new.isEmpty()]

    copy = stored_like(printout, layer, assembled_type(layer.wkbType()), crs, batches())
    for reason, count in reasons.items():
        if reason not in ("", tr("It lies wholly off the map.")):
            message = tr("Features of “{layer}” that could not be drawn: {count}. {reason}")
            job.warn(message.format(layer=layer.name(), count=count, reason=reason))
    return copy


def check_line_count(graticule: Graticule) -> None:
    count = graticule.meridians.count + graticule.parallels.count
    if count > _MAX_LINES:
        message = tr(
            "The graticule would have {count:,} lines, and a print takes {limit:,}. Use larger steps."
        )
        raise LimitError(message.format(count=count, limit=_MAX_LINES))


def graticule_layer(
    printout: Printout, crs: QgsCoordinateReferenceSystem, batches: Iterable[Lines]
) -> QgsVectorLayer:
    features = (
        [
            _feature(line, [lines.kind, lines.label(index)])
            for index, line in multi_lines_by_owner(lines.paths).items()
        ]
        for lines in batches
    )
    fields = joined([field("kind", str, tr("Kind")), field("label", str, tr("Label"))])
    return stored(printout, tr("Graticule"), fields, QgsWkbTypes.Type.MultiLineString, crs, features)


def _shown_parts(geometry: QgsGeometry, view: View) -> QgsGeometry:
    """QGIS writes a polygon that is wholly off the page as an empty path, which is an error in a PDF."""
    if geometry.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
        return geometry
    page = QgsRectangle(*view.bounds)
    page.scale(1.02)
    return collect_polygons([part for part in geometry.asGeometryCollection() if part.intersects(page)])


def _feature(geometry: QgsGeometry, attributes: list) -> QgsFeature:
    feature = QgsFeature()
    feature.setGeometry(geometry)
    feature.setAttributes(attributes)
    return feature


def _rectangles_around(window: Window, ground: Ground) -> list[QgsRectangle]:
    """Generous bounds of a window in a layer's coordinates; none where they could not be trusted."""
    if not ground.parts.is_geographic and max(window.width, window.height) > 60:
        return []
    lon, lat = np.meshgrid(
        np.linspace(window.west, window.east, _PROBES), np.linspace(window.south, window.north, _PROBES)
    )
    x, y = ground.from_lonlat(lon.ravel(), lat.ravel())
    if np.isnan(x).any():
        return []
    shifts = [0.0]
    if ground.parts.is_geographic:
        # Longitudes may be written a turn east or west.
        turn = 2 * math.pi * ground.projection.radius
        if window.width < 170:
            x, shifts = x - turn * np.round((x - x[0]) / turn), [0.0, -turn, turn]
        else:
            x = np.array([-2 * turn, 2 * turn])
    across, up = _SPARE * np.ptp(x), _SPARE * np.ptp(y)
    return [
        QgsRectangle(x.min() - across + shift, y.min() - up, x.max() + across + shift, y.max() + up)
        for shift in shifts
    ]


def _around_all(reaches: list[list[QgsRectangle]]) -> QgsRectangle | None:
    if not all(reaches):
        return None
    whole = QgsRectangle(reaches[0][0])
    for rectangle in (each for reach in reaches for each in reach):
        whole.combineExtentWith(rectangle)
    return whole


def _trimmed(geometry: QgsGeometry, reach: list[QgsRectangle]) -> list[QgsGeometry]:
    """What lies in the rectangles. Without this, a town plan would have to densify its whole continent."""
    bounds = geometry.boundingBox()
    if not reach or not bounds.isFinite() or any(rectangle.contains(bounds) for rectangle in reach):
        return [geometry]
    parts = [geometry.clipped(rectangle) for rectangle in reach if rectangle.intersects(bounds)]
    if any(part.isNull() and part.lastError() for part in parts):
        return [geometry]
    return [part for part in parts if not part.isEmpty()]
