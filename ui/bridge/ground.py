"""Between a layer's coordinates and longitude and latitude on some datum."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsProcessingFeedback

from ...core._arrays import Array, Pair
from ...core.angles import wrap_longitude
from .crs import CrsParts
from .datum_change import DatumChange
from .projection import projection_of

# Degrees. Two operations between the same datums never differ by this much.
_PLAUSIBLE = 0.05


class Ground:
    """Coordinates in ``crs`` as degrees from Greenwich on the datum of ``datum``, NaN off the map.

    Within one datum nothing is shifted. Between two, the operation is the one that QGIS would use.
    """

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        datum: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        self.parts, self._datum, self._context = CrsParts(crs), CrsParts(datum), context
        self.projection = projection_of(crs)
        #: The change of datum, if there is one.
        self.shift = (
            None if self.parts.has_datum_of(self._datum) else _Shift(self.parts, self._datum, context)
        )

    @cached_property
    def _shift_back(self) -> _Shift:
        return _Shift(self._datum, self.parts, self._context)

    def to_lonlat(self, x: Array, y: Array) -> Pair:
        lon, lat = self.projection.inverse(x, y)
        return (lon, lat) if self.shift is None else self.shift(lon, lat)

    def from_lonlat(self, lon: Array, lat: Array) -> Pair:
        return self.projection.forward(*((lon, lat) if self.shift is None else self._shift_back(lon, lat)))

    def report(self, feedback: QgsProcessingFeedback) -> None:
        """Log the operations that have moved points, whichever way."""
        for shift in (self.shift, self.__dict__.get("_shift_back")):
            if shift is not None and shift.was_used:
                shift.report(feedback)
                return


class _Shift:
    """PROJ chooses an operation by the two CRSs' areas of use, but their maps may not hold the globe."""

    def __init__(self, source: CrsParts, target: CrsParts, context: QgsCoordinateTransformContext) -> None:
        self._anywhere = DatumChange(source.geographic_crs(), target.geographic_crs(), context)
        self.was_used = False
        self._own: DatumChange | None = None
        if context.hasTransform(source.crs, target.crs) or _is_regional(source) or _is_regional(target):
            self._own = DatumChange(source.crs, target.crs, context)

    def __call__(self, lon: Array, lat: Array) -> Pair:
        self.was_used = True
        near_lon, near_lat = self._anywhere(lon, lat)
        if self._own is None:
            return near_lon, near_lat
        own_lon, own_lat = self._own(lon, lat)
        apart = np.hypot(wrap_longitude(own_lon - near_lon) * np.cos(np.radians(lat)), own_lat - near_lat)
        sound = np.isfinite(own_lon) & ~(apart > _PLAUSIBLE)
        return np.where(sound, own_lon, near_lon), np.where(sound, own_lat, near_lat)

    def report(self, feedback: QgsProcessingFeedback) -> None:
        (self._own or self._anywhere).report(feedback)


def _is_regional(parts: CrsParts) -> bool:
    use = parts.area_of_use()
    return parts.is_projected and use is not None and not use.is_full_circle
