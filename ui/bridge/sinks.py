"""Writing features, so that none is lost in silence."""

from __future__ import annotations

from collections import Counter
from typing import Any, Iterable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core._messages import tr
from ...core.errors import MathCartoError
from .fields import field, joined

DBASE_TEXT_BYTES = 254
_REASONS_SHOWN = 3
_REASONS_COUNTED = 1000


class Output:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        name: str,
        context: QgsProcessingContext,
        fields: QgsFields,
        kind: Any,
        crs: QgsCoordinateReferenceSystem | None,
        repeats: bool = False,
    ) -> None:
        self.fields, self.count = fields, 0
        # Without this a GeoPackage refuses the second feature that carries an input's "fid".
        flags = [QgsFeatureSink.SinkFlag.RegeneratePrimaryKey] if repeats else []
        self._sink, self.destination = algorithm.parameterAsSink(
            parameters,
            name,
            context,
            fields,
            kind,
            QgsCoordinateReferenceSystem() if crs is None else crs,
            *flags,
        )
        self.wanted = self._sink is not None
        temporary = context.temporaryLayerStore().mapLayer(self.destination)
        if temporary is not None and temporary.providerType() == "memory":
            _mend(temporary, fields, crs)
        self._is_dbase = self.wanted and self.destination.lower().endswith((".shp", ".dbf"))
        #: Those with text that is too long for the format.
        self.cut_fields: set[str] = set()
        if self._is_dbase and kind == QgsWkbTypes.Type.NoGeometry:
            self._name_table(context)

    def _name_table(self, context: QgsProcessingContext) -> None:
        """A Shapefile with no geometry has no .shp to be opened by."""
        asked, self.destination = self.destination, self.destination[:-3] + "dbf"
        loads = context.layersToLoadOnCompletion()
        if asked in loads:
            loads[self.destination] = loads.pop(asked)
            context.setLayersToLoadOnCompletion(loads)

    def write(self, geometries: Iterable[QgsGeometry | None], rows: Iterable[list[Any]]) -> None:
        """Add a feature for each geometry (None for NULL) and list of attributes."""
        features = []
        for geometry, attributes in zip(geometries, rows):
            feature = QgsFeature()
            feature.setAttributes(attributes)
            if geometry is not None:
                feature.setGeometry(geometry)
            features.append(feature)
        self.write_features(features)

    def write_features(self, features: list[QgsFeature]) -> None:
        self.count += len(features)
        if self._is_dbase:
            names = self.fields.names()
            self.cut_fields.update(
                name
                for feature in features
                for name, value in zip(names, feature.attributes())
                if isinstance(value, str) and len(value.encode(errors="replace")) > DBASE_TEXT_BYTES
            )
        if self.wanted and features and not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise self._failure()

    def flush(self) -> None:
        if self.wanted and not self._sink.flushBuffer():
            raise self._failure()

    def close(self) -> None:
        # A file is complete only when its sink is destroyed.
        self._sink = None

    def _failure(self) -> MathCartoError:
        return MathCartoError(
            tr(
                "Could not write to {destination}: {error}. Choose a place that can be written, "
                "and a format that holds these geometries and fields."
            ).format(destination=self.destination, error=self._sink.lastError())
        )


def _mend(layer: QgsVectorLayer, fields: QgsFields, crs: QgsCoordinateReferenceSystem | None) -> None:
    """QGIS describes a temporary layer in a URL, where & spoils a CRS's name and % a field's."""
    if crs is not None and layer.isSpatial() and not layer.crs().isValid():
        layer.setCrs(crs)
    pairs = enumerate(zip(fields.names(), layer.fields().names()))
    names = {index: name for index, (name, made) in pairs if name != made}
    if names and len(fields) == len(layer.fields()) and layer.dataProvider().renameAttributes(names):
        layer.updateFields()


class Rejects:
    """What could not be used, each with its reason."""

    def __init__(self, output: Output) -> None:
        self._output = output
        self._reasons: Counter[str] = Counter()

    @staticmethod
    def fields(own: QgsFields) -> QgsFields:
        return joined(own, [field("reason", str, tr("Reason"))])

    @property
    def count(self) -> int:
        return self._output.count

    def add(self, feature: QgsFeature, reason: str) -> None:
        self.add_row(feature.attributes(), reason, feature.geometry())

    def add_row(self, attributes: list[Any], reason: str, geometry: QgsGeometry | None = None) -> None:
        self._output.write([geometry], [[*attributes, reason]])
        if reason in self._reasons or len(self._reasons) < _REASONS_COUNTED:
            self._reasons[reason] += 1

    def summary(self) -> str:
        if self._output.wanted:
            opening = tr("Rejected: {count}. See the REJECTED output.")
        else:
            opening = tr("Rejected: {count}. Set the REJECTED output to keep them, with their reasons.")
        reasons = [f"{times} × {reason}" for reason, times in self._reasons.most_common(_REASONS_SHOWN)]
        return "\n".join([opening.format(count=self.count), *reasons])
