"""The marks of a page as ordinary items of a QGIS layout, which need nothing from the plugin."""

from __future__ import annotations

import cmath
import math
from typing import Any, Iterator

import numpy as np
from qgis.core import (
    Qgis,
    QgsBasicNumericFormat,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLayout,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemPolygon,
    QgsLayoutItemPolyline,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsRectangle,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QPolygonF

from ...core._arrays import Array
from ...core._messages import tr
from .lettering import Lettering, literal
from .page import MapFace, Page, ScaleBar, Shape, Text
from .paper import POINT

# So that a whole grid is one item, with one symbol to change.
_EVERY_OTHER_SEGMENT = (
    "collect_geometries(array_foreach(generate_series(1, num_points($geometry) - 1, 2), "
    "make_line(point_n($geometry, @element), point_n($geometry, @element + 1))))"
)


def add_items(layout: QgsLayout, page: Page, middle: complex) -> Iterator[QgsLayoutItem]:
    """Centre a page's marks on a point of the layout, whose y runs down. Yields each item as it is added."""
    bounds = page.bounds()
    shift = middle - complex(bounds.x_min + bounds.x_max, -bounds.y_min - bounds.y_max) / 2
    faces = [mark for mark in page.marks if isinstance(mark, MapFace)]
    # A project keeps six digits of a position, and those must be enough for the map's corner.
    corner = _corner(np.concatenate(faces[0].rings).conj() + shift)
    maker = _Maker(layout, page.lettering, shift + complex(np.round(corner, 1)) - corner)
    makers: dict[type, Any] = {Text: maker.label, Shape: maker.shape, MapFace: maker.map, ScaleBar: maker.bar}
    for mark in page.marks:
        yield makers[type(mark)](mark)


def _corner(points: Array) -> complex:
    return complex(points.real.min(), points.imag.min())


class _Maker:
    def __init__(self, layout: QgsLayout, lettering: Lettering, shift: complex) -> None:
        self._layout, self._lettering, self._shift = layout, lettering, shift
        self._map: QgsLayoutItemMap | None = None

    def _placed(self, points: Any) -> Any:
        return np.conj(points) + self._shift

    def _add(self, item: QgsLayoutItem, name: str = "") -> QgsLayoutItem:
        item.setId(name)
        self._layout.addLayoutItem(item)
        return item

    def label(self, text: Text) -> QgsLayoutItem:
        item = QgsLayoutItemLabel(self._layout)
        item.setText(literal(text.text))
        font = self._lettering.font(text.size, text.bold)
        if Qgis.QGIS_VERSION_INT >= 32400:
            item.setTextFormat(_text_format(font))
        else:
            item.setFont(font)
        item.setMargin(0)
        item.setHAlign(Qt.AlignmentFlag.AlignHCenter)
        item.setVAlign(Qt.AlignmentFlag.AlignTop)
        # Spare width keeps the text on one line wherever the font is a little wider.
        width = text.extent.real * 1.1 + text.size
        height = 2 * self._lettering.ascent(text.size) - text.extent.imag
        centre = self._placed(text.centre)
        item.attemptSetSceneRect(QRectF(centre.real - width / 2, centre.imag - height / 2, width, height))
        if text.way != 1:
            item.setItemRotation(-math.degrees(cmath.phase(text.way)), True)
        if self._map and self._map.sceneBoundingRect().contains(centre.real, centre.imag):
            self._map.addLabelBlockingItem(item)
        return self._add(item)

    def shape(self, shape: Shape) -> QgsLayoutItem:
        nodes = QPolygonF([QPointF(point.real, point.imag) for point in self._placed(shape.points).tolist()])
        is_polygon = shape.kind in ("ring", "solid")
        item = (QgsLayoutItemPolygon if is_polygon else QgsLayoutItemPolyline)(nodes, self._layout)
        item.setSymbol(_fill_symbol(shape) if is_polygon else _line_symbol(shape))
        # It would otherwise catch every click that is meant for the map under it.
        item.setLocked(shape.kind != "solid")
        return self._add(item, shape.name)

    def map(self, face: MapFace) -> QgsLayoutItem:
        points = self._placed(np.concatenate(face.rings))
        corner = _corner(points)
        # QGIS draws a map in whole pixels, and would stretch any other size.
        width, height = (math.ceil(np.ptp(axis) / POINT) * POINT for axis in (points.real, points.imag))
        on_page = (corner + complex(width, height) / 2 - self._shift).conjugate()
        centre = face.origin + (on_page - face.at) * cmath.rect(1 / face.zoom, math.radians(face.rotation))
        across, up = width / face.zoom / 2, height / face.zoom / 2
        item = self._map = QgsLayoutItemMap(self._layout)
        item.setCrs(face.crs)
        item.attemptSetSceneRect(QRectF(corner.real, corner.imag, width, height))
        item.setExtent(
            QgsRectangle(centre.real - across, centre.imag - up, centre.real + across, centre.imag + up)
        )
        item.setMapRotation(face.rotation)
        item.setLayers(face.layers)
        item.setKeepLayerSet(bool(face.layers))
        item.setBackgroundEnabled(False)
        self._add(item, face.name)
        # Each ring is reached from the first and left the same way, which encloses nothing.
        path = np.concatenate(
            [face.rings[0], *(np.append(ring, face.rings[0][-1]) for ring in face.rings[1:])]
        )
        clipping = item.itemClippingSettings()
        clipping.setSourceItem(self.shape(Shape("ring", tr("{map}: clip").format(map=face.name), path, 0.0)))
        clipping.setForceLabelsInsideClipPath(len(face.rings) == 1)
        clipping.setEnabled(True)
        return item

    def bar(self, bar: ScaleBar) -> QgsLayoutItem:
        item = QgsLayoutItemScaleBar(self._layout)
        item.setLinkedMap(self._map)
        item.setStyle("Single Box")
        # Any real unit would be measured on the project's ellipsoid, and differ from the stated scale.
        item.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
        item.setMapUnitsPerScaleBarUnit(bar.map_units)
        item.setUnitsPerSegment(bar.step * bar.map_units)
        item.setUnitLabel(bar.unit)
        item.setNumberOfSegments(bar.segments - 1)
        item.setNumberOfSegmentsLeft(5)
        item.setTextFormat(_text_format(self._lettering.font(bar.size)))
        item.setLineSymbol(_pen(0.15))
        numbers = QgsBasicNumericFormat()
        numbers.setShowThousandsSeparator(False)
        item.setNumericFormat(numbers)
        item.setHeight(1.2)
        item.setLabelBarSpace(1.0)
        item.setBoxContentSpace(0.3)
        self._add(item, tr("Bar scale"))
        item.resizeToMinimumWidth()
        top = self._placed(bar.top)
        item.attemptMove(QgsLayoutPoint(top.real - item.rect().width() / 2, top.imag), False)
        return item


def _text_format(font: QFont) -> QgsTextFormat:
    text = QgsTextFormat()
    text.setFont(font)
    text.setSize(font.pointSizeF())
    text.setColor(QColor("black"))
    return text


def _pen(width: float) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {"line_color": "black", "line_width": str(width), "capstyle": "flat", "joinstyle": "miter"}
    )


def _fill_symbol(shape: Shape) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple({
        "color": "black", "style": "solid" if shape.kind == "solid" else "no", "joinstyle": "miter",
        "outline_color": "black", "outline_width": str(shape.width),
        "outline_style": "solid" if shape.width else "no",
    })  # fmt: skip


def _line_symbol(shape: Shape) -> QgsLineSymbol:
    if shape.kind == "line":
        return _pen(shape.width)
    if shape.kind == "dots":
        layer = QgsMarkerLineSymbolLayer.create({"placement": "vertex", "rotate": "0"})
        dot = {"color": "black", "outline_style": "no", "size": str(shape.width)}
        layer.setSubSymbol(QgsMarkerSymbol.createSimple(dot))
    else:
        layer = QgsGeometryGeneratorSymbolLayer.create(
            {"geometryModifier": _EVERY_OTHER_SEGMENT, "SymbolType": "Line", "units": "MM"}
        )
        layer.setSubSymbol(_pen(shape.width))
        # It would be clipped to the extent of the layout's first map, as if it were on that.
        layer.subSymbol().setClipFeaturesToExtent(False)
    # The constructor would not take the layer over from Python.
    symbol = QgsLineSymbol()
    symbol.changeSymbolLayer(0, layer)
    return symbol
