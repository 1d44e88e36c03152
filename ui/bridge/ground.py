"""Between a layer's coordinates and longitude and latitude on some datum."""

from __future__ import annotations

from functools import cached_property

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core._arrays import Array, Pair
from .crs import CrsParts
from .projection import projection_of
from .transforms import ArrayTransform


class Ground:
    """Coordinates in ``crs`` as degrees from Greenwich on the datum of ``datum``, NaN off the map.

    Within one datum nothing is shifted. Between two, the transform context chooses the operation.
    """

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        datum: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        self.parts, datum_parts = CrsParts(crs), CrsParts(datum)
        self.projection = projection_of(crs)
        #: The change of datum, if there is one.
        self.shift: ArrayTransform | None = None
        if not self.parts.has_datum_of(datum_parts):
            self._own, self._other = self.parts.geographic_crs(), datum_parts.geographic_crs()
            self._context = context
            self._own_angles, self._other_angles = projection_of(self._own), projection_of(self._other)
            self.shift = ArrayTransform(self._own, self._other, context)

    @cached_property
    def _shift_back(self) -> ArrayTransform:
        return ArrayTransform(self._other, self._own, self._context)

    def to_lonlat(self, x: Array, y: Array) -> Pair:
        lon, lat = self.projection.inverse(x, y)
        if self.shift is None:
            return lon, lat
        return self._other_angles.inverse(*self.shift(*self._own_angles.forward(lon, lat)))

    def from_lonlat(self, lon: Array, lat: Array) -> Pair:
        if self.shift is not None:
            lon, lat = self._own_angles.inverse(*self._shift_back(*self._other_angles.forward(lon, lat)))
        return self.projection.forward(lon, lat)
