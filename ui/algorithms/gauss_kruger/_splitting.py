"""Features cut into the pieces that fall in each zone."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Callable

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ....core._arrays import Array, Progress
from ....core._messages import tr
from ....core.drawing._ground_curves import GroundCurves
from ....core.drawing.paths import Paths
from ....core.ellipsoid import Ellipsoid
from ....core.gauss_kruger._places import eastward_of_180, sagging, seeded_for_strip, strip, zones_reached
from ....core.gauss_kruger.zones import Zone, zone_numbers
from ...bridge.ground import Ground
from ...bridge.parts import LINE, POINT, POLYGON, Part, assemble, parts_of
from ...bridge.shapes import ShapeProjector
from ...bridge.wkb import GeometryBatch

# Degrees by which an edge may bulge between the places where it is sampled.
_BULGE = 0.5
# Metres. A piece that is shorter, or thinner, is only a feature touching the zone's edge.
_SPECK = 1e-3
# Metres. Ellipsoidal measures take edges for geodesics, and this keeps the two within millimetres.
_LONGEST_EDGE = 2000.0
# Features that are traced together, between two chances to cancel.
_AT_ONCE = 100


class _StripProjector(ShapeProjector):
    """A zone is narrower than any map, and an edge could pass through it between the usual seeds."""

    def edges(self, paths: Paths, pulse: Callable[[], None] = lambda: None) -> GroundCurves:
        west, east = self.domain.from_chart(self.domain.patches()[0][0][:2], np.zeros(2))[0]
        return seeded_for_strip(super().edges(paths, pulse), west, east)


class Splitter:
    def __init__(
        self, ground: Ground, ellipsoid: Ellipsoid, width: int, prefix: bool, overlap: float, tolerance: float
    ) -> None:
        self._ground, self._ellipsoid, self._width, self._prefix = ground, ellipsoid, width, prefix
        self._overlap, self._tolerance = overlap, tolerance
        self._projectors: dict[tuple[int, bool], ShapeProjector] = {}
        #: How many features had an edge that was taken the short way across 180°.
        self.unwrapped = 0

    def __call__(
        self, geometries: list[QgsGeometry], progress: Progress
    ) -> tuple[dict[int, dict[int, QgsGeometry]], dict[int, str]]:
        """Each zone's pieces by the index of their geometry, and the reasons of those that have none."""
        geometries = self._unwrapped(geometries)
        batch = GeometryBatch(geometries)
        lon, lat = self._ground.to_lonlat(batch.x, batch.y)
        pieces = self._uncut(batch, lon, lat)
        done = {index for zone in pieces.values() for index in zone}
        reasons = dict.fromkeys(np.flatnonzero(batch.counts == 0).tolist(), tr("It has no geometry."))
        lost = np.flatnonzero(batch.any_vertex(np.isnan(lon)))
        reason = tr("Some of its coordinates are not finite, or not on the map of the layer's CRS.")
        reasons.update(dict.fromkeys(lost.tolist(), reason))
        rest = [index for index in range(len(geometries)) if index not in done and index not in reasons]
        for (number, half_open), members in self._candidates(geometries, rest).items():
            projector = self._projector(number, half_open)
            for start in range(0, len(members), _AT_ONCE):
                some = members[start : start + _AT_ONCE]
                for index, result in zip(some, projector([geometries[index] for index in some], progress)):
                    piece = None if result.geometry is None else _without_specks(result.geometry)
                    if piece is not None:
                        pieces[number][index] = _with_short_edges(piece)
                        done.add(index)
        reason = tr("It has no length or area to cut, or an edge that leaves the map of the layer's CRS.")
        reasons.update({index: reason for index in rest if index not in done})
        return pieces, reasons

    def _unwrapped(self, geometries: list[QgsGeometry]) -> list[QgsGeometry]:
        if self._ground.parts.is_projected:
            return geometries
        batch, turn = GeometryBatch(geometries), round(2 * math.pi * self._ground.projection.radius, 9)
        x = eastward_of_180(batch.x, batch.counts, batch.run_counts, turn)
        changed = int(batch.any_vertex(x > batch.x).sum())
        self.unwrapped += changed
        return batch.moved(x, batch.y) if changed else geometries

    def _uncut(self, batch: GeometryBatch, lon: Array, lat: Array) -> dict[int, dict[int, QgsGeometry]]:
        """Points, and small features inside one zone, need only their vertices moved."""
        pieces: dict[int, dict[int, QgsGeometry]] = defaultdict(dict)
        numbers = zone_numbers(lon, self._width)
        own = np.zeros(len(batch), dtype=int)
        own[batch.owner] = numbers
        astray = sagging(self._ellipsoid, lon, lat, batch.run_counts, self._tolerance)
        for side in (-self._overlap, 0.0, self._overlap):
            astray |= zone_numbers(lon + side, self._width) != own[batch.owner]
        own[batch.any_vertex(astray | (numbers == 0)) | (self._overlap >= self._width)] = 0
        x, y = batch.x.copy(), batch.y.copy()
        for number in np.unique(own[own > 0]).tolist():
            here = numbers == number
            x[here], y[here] = self._projector(number, False).projection.forward(lon[here], lat[here])
        for index, (number, geometry) in enumerate(zip(own.tolist(), batch.moved(x, y))):
            kind = geometry.wkbType()
            if number and not QgsWkbTypes.isCurvedType(kind):
                if QgsWkbTypes.flatType(kind) != QgsWkbTypes.Type.Point:
                    geometry.convertToMultiType()
                pieces[number][index] = geometry
        return pieces

    def _candidates(
        self, geometries: list[QgsGeometry], rest: list[int]
    ) -> dict[tuple[int, bool], list[int]]:
        """Those of the rest that may reach each zone, polygons apart from the others."""
        found: dict[tuple[int, bool], list[int]] = defaultdict(list)
        parts = [(index, part) for index in rest for part in parts_of(geometries[index])]
        if not parts:
            return found
        outlines = Paths.from_lines([(part.runs[0][:, 0], part.runs[0][:, 1]) for _, part in parts])
        edges = self._projector(1, False).edges(outlines)
        lon = edges.locate(edges.curve, edges.t)[0]
        reached = zones_reached(lon, np.bincount(edges.curve), self._width, self._overlap + _BULGE)
        polygons = {index for index, part in parts if part.kind == POLYGON}
        for column, index in sorted(
            {(column, parts[row][0]) for row, column in np.argwhere(reached).tolist()}
        ):
            found[column + 1, index not in polygons].append(index)
        return found

    def _projector(self, number: int, half_open: bool) -> ShapeProjector:
        if (number, half_open) not in self._projectors:
            zone = Zone(number, self._width)
            grid = zone.projection(self._ellipsoid, self._prefix)
            self._projectors[number, half_open] = _StripProjector(
                self._ground, grid, self._tolerance, strip(zone, self._overlap, half_open)
            )
        return self._projectors[number, half_open]


def with_geometry(feature: QgsFeature, geometry: QgsGeometry) -> QgsFeature:
    copy = QgsFeature(feature)
    copy.setGeometry(geometry)
    return copy


def _with_short_edges(geometry: QgsGeometry) -> QgsGeometry:
    if QgsWkbTypes.flatType(geometry.wkbType()) != QgsWkbTypes.Type.GeometryCollection:
        return geometry.densifyByDistance(_LONGEST_EDGE)
    # QGIS crashes on densifying a collection that holds a point.
    members = geometry.asGeometryCollection()
    return assemble([part for member in members for part in parts_of(_with_short_edges(member))], geometry)


def _without_specks(geometry: QgsGeometry) -> QgsGeometry | None:
    parts = parts_of(geometry)
    kept = [part for part in parts if not _is_speck(part)]
    if not kept:
        return None
    return geometry if len(kept) == len(parts) else assemble(kept, geometry)


def _is_speck(part: Part) -> bool:
    if part.kind == POINT:
        return False
    path: Array = part.runs[0][:, 0] + 1j * part.runs[0][:, 1]
    steps = np.diff(path)
    length, area = np.abs(steps).sum(), abs((np.conj(path[:-1] - path[0]) * steps).imag.sum()) / 2
    return bool(length < _SPECK if part.kind == LINE else area < _SPECK * length / 2)
