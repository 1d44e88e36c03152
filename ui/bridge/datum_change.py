"""A change of datum by QGIS's transform context, and an account of it for the log."""

from __future__ import annotations

import math
from itertools import product
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsProcessingFeedback,
)

from ...core._arrays import Array, Pair
from ...core._messages import tr
from ...core.angles import wrap_longitude
from .crs import CrsParts, crs_name
from .projection import projection_of
from .transforms import ArrayTransform
from .zones import grid_of

# Degrees, about 0.1 mm.
_SAME_PLACE = 1e-9
_SAMPLES_A_CALL = 1000


class DatumChange:
    """Degrees from Greenwich on the datum of ``source`` to those on the datum of ``target``.

    Within one datum nothing moves. Otherwise the operation is the one that the context holds for the two CRSs
    or for their geographic ones, and failing that the one QGIS itself would take. Call `report` at the end.
    """

    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        own, other = CrsParts(source), CrsParts(target)
        self.needed = not own.has_datum_of(other)
        self._samples: dict[complex, tuple[float, float]] = {}
        if not self.needed:
            return
        self._datums = own.geographic_crs(), other.geographic_crs()
        pairs = product((source, self._datums[0]), (target, self._datums[1]))
        self._pair = next((pair for pair in pairs if context.hasTransform(*pair)), (source, target))
        self._chosen = context.calculateCoordinateOperation(*self._pair)
        self._from, self._to = (grid_of(crs) or projection_of(crs) for crs in self._pair)
        self._transform = ArrayTransform(*self._pair, context)

    def __call__(self, lon: Array, lat: Array) -> Pair:
        if not self.needed:
            return lon, lat
        self.note(lon, lat)
        return self._moved(self._transform, lon, lat)

    def note(self, lon: Array, lat: Array) -> None:
        """Remember where the data lies, a point for each square degree, since operations hold by place."""
        places = (lon + 1j * lat)[:: len(lon) // _SAMPLES_A_CALL + 1]
        places = places[np.isfinite(places)]
        for cell, first in zip(*np.unique(np.round(places), return_index=True)):
            self._samples.setdefault(cell, (places[first].real, places[first].imag))

    def report(self, feedback: QgsProcessingFeedback) -> None:
        """Log each operation that moved the data, with its accuracy. A ballpark one is a warning."""
        if not self._samples:
            return
        names = dict(zip(("source", "target"), map(crs_name, self._datums)))
        for operation in self._operations_used():
            if operation is None and self._chosen:
                message = tr("Datum changed from {source} to {target} by the project's own operation: {proj}")
                feedback.pushInfo(message.format(proj=self._chosen, **names))
            elif operation is None or "ballpark" in operation.name.lower():
                message = tr(
                    "PROJ has only a ballpark operation from {source} to {target} for this place. It applies "
                    "no datum shift, so positions may be off by hundreds of metres. Set a transformation in "
                    "the project's properties, or keep the input's datum."
                )
                feedback.pushWarning(message.format(**names))
            else:
                name = _datum_steps(operation.name)
                if operation.accuracy >= 0:
                    message = tr(
                        "Datum changed from {source} to {target} by “{name}”, accuracy {metres:g} m."
                    )
                else:
                    message = tr("Datum changed from {source} to {target} by “{name}”, accuracy unknown.")
                feedback.pushInfo(message.format(name=name, metres=operation.accuracy, **names))
                if not _covers(operation.bounds, *np.array(list(self._samples.values())).T).any():
                    message = tr(
                        "The data lies outside the area for which “{name}” is meant. "
                        "Check the CRS, or set a transformation in the project's properties."
                    )
                    feedback.pushWarning(message.format(name=name))

    def _moved(self, transform: ArrayTransform, lon: Array, lat: Array) -> Pair:
        return self._to.inverse(*transform(*self._from.forward(lon, lat)))

    def _operations_used(self) -> list[Any]:
        """Those that repeat what happened to the samples, and None if some are left unexplained.

        QGIS names only its first choice, and falls back on others where that one fails.
        """
        lon, lat = np.array(list(self._samples.values())).T
        new_lon, new_lat = self._moved(self._transform, lon, lat)
        left = np.isfinite(new_lon)
        used: list[Any] = []
        candidates = [each for each in QgsDatumTransform.operations(*self._pair) if each.isAvailable]
        # Several operations may have the same figures, a null shift above all: the place tells them apart.
        for by_place, operation in product((True, False), candidates):
            if not left.any():
                break
            context = QgsCoordinateTransformContext()
            context.addCoordinateOperation(*self._pair, operation.proj, False)
            tried_lon, tried_lat = self._moved(ArrayTransform(*self._pair, context), lon, lat)
            same = np.hypot(wrap_longitude(tried_lon - new_lon), tried_lat - new_lat) < _SAME_PLACE
            same &= left & (_covers(operation.bounds, lon, lat) if by_place else True)
            if same.any() and operation.name not in [each.name for each in used]:
                used.append(operation)
            left &= ~same
        return used + [None] * bool(left.any())


def _datum_steps(name: str) -> str:
    """PROJ's name also lists projections and changes of axis order."""
    return " + ".join(step for step in name.split(" + ") if " to " in step) or name


def _covers(bounds: Any, lon: Array, lat: Array) -> Array:
    """The east side is below the west one for an area across 180°."""
    west, width = bounds.xMinimum(), bounds.xMaximum() - bounds.xMinimum()
    if not math.isfinite(width):
        return np.ones(len(lon), dtype=bool)
    across = (lon - west) % 360 <= width + 360 * (width < 0)
    return across & (lat >= bounds.yMinimum()) & (lat <= bounds.yMaximum())
