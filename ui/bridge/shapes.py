"""Geometries of any layer on any map: cut at seams and the horizon, closed along the outline, densified."""

from __future__ import annotations

import math
from typing import Callable, NamedTuple, Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ...core._arrays import Array, Pair, Progress, no_progress
from ...core._messages import tr
from ...core.drawing._features import FeatureCurves, interpolate_along, nearest_values
from ...core.drawing._ground_curves import SEED_SPACING, GroundCurves, straight_edges
from ...core.drawing.paths import Paths
from ...core.projections._bounds import READABLE_SCALE, bounded_domain
from ...core.projections.domain import Domain
from ...core.projections.projection import Projection
from .cutting import Cutter, valid_polygons
from .geometry import polygon, polygon_rings
from .ground import Ground
from .parts import LINE, POINT, POLYGON, Part, assemble, emptied, parts_of


class Projected(NamedTuple):
    """``geometry`` is None when there is nothing to draw, and ``reason`` then says why."""

    geometry: QgsGeometry | None
    reason: str = ""


class ShapeProjector:
    """Edges are straight in the ground's CRS. With no tolerance, each feature gets one for its size.

    Lines and polygons come out as multi-geometries, polygons valid. NULL and empty ones pass through.
    """

    def __init__(
        self,
        ground: Ground,
        projection: Projection,
        tolerance: float | None = None,
        domain: Domain | None = None,
    ) -> None:
        self.ground, self.projection, self.tolerance = ground, projection, tolerance
        self.domain = domain or bounded_domain(projection, READABLE_SCALE)
        self.cutter = Cutter(projection, self.domain)
        # An edge must not pass through a small map between two seeds.
        across = min(np.ptp(np.concatenate(self.domain.patches(), axis=1), axis=1))
        self._seed_spacing = min(SEED_SPACING, across / 16)

    def __call__(
        self, geometries: Sequence[QgsGeometry], progress: Progress = no_progress
    ) -> list[Projected]:
        batch = _Batch(self, [parts_of(geometry) for geometry in geometries], progress)
        return [batch.project(index, geometry) for index, geometry in enumerate(geometries)]

    def edges(self, paths: Paths, pulse: Callable[[], None] = lambda: None) -> GroundCurves:
        """``pulse`` is called at every step of tracing, so that cancelling need not wait for a batch."""

        def to_lonlat(x: Array, y: Array) -> Pair:
            pulse()
            return self.ground.to_lonlat(x, y)

        return straight_edges(
            paths, to_lonlat, math.radians(self._seed_spacing) * self.ground.projection.radius
        )

    def spellings(self, lon: Array, lat: Array) -> list[Pair]:
        """The points in the ground's CRS. Angular coordinates may be written a turn east or west."""
        x, y = self.ground.from_lonlat(lon, lat)
        turn = round(2 * math.pi * self.ground.projection.radius, 9)
        return [(x, y)] if self.ground.parts.is_projected else [(x + turns * turn, y) for turns in (0, 1, -1)]


class _Batch:
    def __init__(self, projector: ShapeProjector, features: list[list[Part]], progress: Progress) -> None:
        self._projector, self._features, self._progress, self._done = projector, features, progress, 0.0
        every = [(part.kind, run) for parts in features for part in parts for run in part.runs]
        self._runs = [run for _, run in every]
        self._first_run = np.cumsum(
            [0] + [sum(len(part.runs) for part in parts) for parts in features]
        ).tolist()
        if not every:
            return
        kinds = np.array([kind for kind, _ in every])
        columns = max(run.shape[1] for run in self._runs)
        rows = np.concatenate(
            [run if run.shape[1] == columns else _widened(run, columns) for run in self._runs]
        )
        source = Paths.from_counts(rows[:, 0], rows[:, 1], np.array([len(run) for run in self._runs]))
        feature = np.repeat(np.arange(len(features)), np.diff(self._first_run))
        projection, domain = projector.projection, projector.domain
        with np.errstate(invalid="ignore"):
            self._curves = FeatureCurves(
                projection, domain, self._edges(source), kinds == POLYGON, feature, projector.tolerance
            )
        traced = self._curves.paths
        extras = [interpolate_along(source, rows[:, 2:], traced)] if columns > 2 else []
        self._traced = np.column_stack([traced.x, traced.y, *extras])
        first = source.starts[:-1]
        self._starts = np.column_stack(
            projection.on_map(*projector.ground.to_lonlat(*rows[first, :2].T), domain)
        )
        needs_cutting = ~self._curves.is_whole | self._curves.may_be_split
        if (kinds == POLYGON).any():
            low, high = (extreme.reduceat(rows[:, :2], first) for extreme in (np.minimum, np.maximum))
            for x, y in projector.spellings(*projector.cutter.rim_points):
                for rim in zip(x, y):
                    needs_cutting |= ((low < rim) & (high > rim)).all(axis=1)
        self._needs_cutting = needs_cutting.tolist()

    def project(self, index: int, geometry: QgsGeometry) -> Projected:
        self._done = index / len(self._features)
        self._progress(self._done)
        first, end = self._first_run[index : index + 2]
        if first == end:
            return Projected(emptied(geometry))
        if not self._curves.is_located[first:end].all():
            return Projected(
                None, tr("Some of its coordinates are not finite, or not on the map of the layer's CRS.")
            )
        parts: list[Part] = []
        whole: list[range] = []
        cut: list[range] = []
        for kind, runs in self._features[index]:
            own = range(first, first + len(runs))
            if kind == POINT and np.isfinite(self._starts[first, 0]):
                parts.append(Part(POINT, [np.hstack([self._starts[first : first + 1], runs[0][:, 2:]])]))
            elif kind == LINE:
                parts += [Part(LINE, [piece]) for piece in self._pieces(own)]
            elif kind == POLYGON:
                (cut if any(self._needs_cutting[own.start : own.stop]) else whole).append(own)
            first = own.stop
        polygons = [Part(POLYGON, self._pieces(own)) for own in whole] + self._cut(cut)
        if QgsWkbTypes.flatType(geometry.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
            parts += [mended for part in polygons for mended in self._mended([part], whole + cut)]
        elif polygons:
            result = assemble(polygons, geometry)
            if result.isGeosValid():
                return Projected(result)
            parts = self._mended(polygons, whole + cut)
            if not parts:
                return Projected(None, tr("It is a polygon with no area."))
        return (
            Projected(assemble(parts, geometry))
            if parts
            else Projected(None, tr("It lies wholly off the map."))
        )

    def _edges(self, paths: Paths) -> GroundCurves:
        return self._projector.edges(paths, lambda: self._progress(self._done))

    def _line(self, run: int) -> Pair:
        return self._runs[run][:, 0], self._runs[run][:, 1]

    def _pieces(self, runs: range) -> list[Array]:
        pieces = [
            self._traced[span, : self._runs[run].shape[1]]
            for run in runs
            for span in self._curves.pieces(run)
        ]
        # A line that starts on the seam leaves a speck on the other edge.
        return [piece for piece in pieces if len(piece) > 2 or self._is_long(piece, runs)]

    def _is_long(self, piece: Array, runs: range) -> bool:
        gap = math.hypot(*(piece[1, :2] - piece[0, :2]))
        return self._curves.is_whole[runs.start] or gap > self._projector.projection.radius * 1e-11

    def _cut(self, parts: list[range]) -> list[Part]:
        if not parts:
            return []
        projector = self._projector
        shapes = [polygon(map(self._line, part)) for part in parts]
        engines = [QgsGeometry.createGeometryEngine(shape.constGet()) for shape in shapes]
        for engine in engines:
            engine.prepareGeometry()

        def contains(lon: Array, lat: Array) -> Array:
            inside = np.zeros(len(lon), dtype=bool)
            for x, y in projector.spellings(lon, lat):
                for index in np.flatnonzero(np.isfinite(x) & ~inside):
                    point = QgsPoint(x[index], y[index])
                    inside[index] = any(engine.intersects(point) for engine in engines)
            return inside

        runs = [run for part in parts for run in part]
        # Wholly hidden rings leave the map all inside or all outside.
        if (
            not any(self._curves.pieces(run) for run in runs)
            and not contains(*projector.cutter.rim_points).any()
        ):
            return []
        edges = self._edges(Paths.from_lines(list(map(self._line, runs))))
        region = projector.cutter.rings(
            edges, contains, float(self._curves.tolerance[runs[0]]), projector.tolerance is not None
        )
        return self._with_values(region, parts)

    def _mended(self, polygons: list[Part], sources: list[range]) -> list[Part]:
        plane = [[(run[:, 0], run[:, 1]) for run in part.runs] for part in polygons if part.runs]
        return self._with_values(polygon_rings(valid_polygons(plane)), sources)

    def _with_values(self, polygons: list[list[Pair]], sources: list[range]) -> list[Part]:
        """New vertices take their Z and M from the nearest place on the original rings."""
        model = self._runs[sources[0].start]
        if model.shape[1] == 2:
            return [Part(POLYGON, [np.column_stack(ring) for ring in rings]) for rings in polygons]
        known = [piece for runs in sources for piece in self._pieces(runs)] or [model]
        return [
            Part(POLYGON, [np.column_stack([*ring, nearest_values(known, ring)]) for ring in rings])
            for rings in polygons
        ]


def _widened(run: Array, columns: int) -> Array:
    return np.pad(run, ((0, 0), (0, columns - run.shape[1])))
