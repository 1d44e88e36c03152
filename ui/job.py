"""One run of an algorithm: its parameters as values, its log, its progress and its outputs."""

from __future__ import annotations

import math
from fractions import Fraction
from itertools import islice
from typing import Any, Iterator

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsProperty,
    QgsWkbTypes,
)

from ..core._limits import check_number
from ..core._messages import tr
from ..core.angles import parse_exact_angle
from ..core.errors import MathCartoError
from .bridge.extent import Extent, read_extent
from .bridge.fields import is_null
from .bridge.formats import loses_crs
from .bridge.ground import Ground
from .bridge.mesh_files import mesh_note
from .bridge.own_crs import restore_meshes
from .bridge.sinks import DBASE_TEXT_BYTES, Output, Rejects
from .bridge.styles import ACCENT, Style, plain, with_aliases

_BATCH_FEATURES = 2000
_BATCH_BYTES = 16 * 200_000  # that many plane vertices


class Cancelled(Exception):
    """Raised by `Job.progress` to unwind a run that the user has stopped."""


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = (
            algorithm,
            parameters,
            context,
            feedback,
        )
        self.results: dict[str, Any] = {}
        self.styles: dict[str, Style] = {}
        self._outputs: list[Output] = []
        self._rejects: list[Rejects] = []
        self._grounds: list[Ground] = []
        self._noted: set[str] = set()

    def label(self, name: str) -> str:
        """A parameter as messages name it, for both the dialog and a script."""
        return f"“{self.algorithm.parameterDefinition(name).description()}” ({name})"

    def raw(self, name: str) -> Any:
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return self.algorithm.parameterDefinition(name).defaultValue() if is_null(value) else value

    def has(self, name: str) -> bool:
        value = self.raw(name)
        return not is_null(value) and not (isinstance(value, str) and not value.strip())

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        value = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        if not math.isfinite(value):
            raise MathCartoError(
                tr("{parameter} must be a finite number.").format(parameter=self.label(name))
            )
        check_number(self.label(name), value)
        return value

    def positive(self, name: str) -> float | None:
        """A number above zero, or None if it is left out."""
        if not self.has(name):
            return None
        value = self.number(name)
        self._require_positive(name, value)
        return value

    def angle(self, name: str, hemispheres: str = "NSEW") -> Fraction | None:
        """Degrees from text, or None if it is left out."""
        if not self.has(name):
            return None
        try:
            return parse_exact_angle(self.text(name), hemispheres)
        except MathCartoError as error:
            raise MathCartoError(f"{self.label(name)}: {error}") from None

    def step(self, name: str) -> Fraction | None:
        """An angle above zero, or None if it is left out."""
        value = self.angle(name)
        if value is not None:
            self._require_positive(name, float(value))
        return value

    def _require_positive(self, name: str, value: float) -> None:
        if value <= 0:
            message = tr("{parameter} must be greater than zero, not {value:g}.")
            raise MathCartoError(message.format(parameter=self.label(name), value=value))

    def crs(
        self, name: str = "CRS", default: QgsCoordinateReferenceSystem | None = None
    ) -> QgsCoordinateReferenceSystem:
        """A valid CRS. An empty parameter gives ``default``; one that QGIS cannot read is an error."""
        crs = self.algorithm.parameterAsCrs(self.parameters, name, self.context)
        if crs.isValid():
            restore_meshes(crs)
            return crs
        unset = not self.has(name) or isinstance(self.raw(name), QgsCoordinateReferenceSystem)
        if unset and default is not None:
            return default
        raise MathCartoError(
            tr("{parameter} is not a valid CRS. Choose one, or give a code such as EPSG:4326.").format(
                parameter=self.label(name)
            )
        )

    def extent(self, crs: QgsCoordinateReferenceSystem, name: str = "EXTENT") -> Extent | None:
        """None if it is left out. An extent that names no CRS is taken to be in ``crs``."""
        if not self.has(name):
            return None
        return read_extent(self.algorithm, self.parameters, name, self.context, self.raw(name), crs)

    def source(self, name: str = "INPUT", needs_crs: bool = True) -> QgsProcessingFeatureSource:
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            message = tr("{parameter} could not be opened as a vector layer. Check its path or name.")
            raise MathCartoError(message.format(parameter=self.label(name)))
        if needs_crs and not source.sourceCrs().isValid():
            message = tr(
                "{parameter} has no CRS. Set it in the layer's properties, or run “Assign projection”."
            )
            raise MathCartoError(message.format(parameter=self.label(name)))
        restore_meshes(source.sourceCrs())
        return source

    def ground(self, crs: QgsCoordinateReferenceSystem, datum: QgsCoordinateReferenceSystem) -> Ground:
        """From ``crs`` to degrees on a datum. A change of datum is logged when the run ends."""
        self._grounds.append(Ground(crs, datum, self.context.transformContext()))
        return self._grounds[-1]

    def batches(
        self,
        source: QgsProcessingFeatureSource,
        request: QgsFeatureRequest | None = None,
        span: tuple[float, float] = (0.0, 1.0),
    ) -> Iterator[list[QgsFeature]]:
        """All features, valid or not, in lists of bounded size. Reports progress and stops on cancel.

        ``span`` is the part of the progress bar that this pass fills.
        """
        skip_checks = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        features = source.getFeatures(request or QgsFeatureRequest(), skip_checks)
        total, done = max(source.featureCount(), 1), 0
        kind = source.wkbType()
        if QgsWkbTypes.flatType(kind) in (QgsWkbTypes.Type.Point, QgsWkbTypes.Type.NoGeometry):
            lists = iter(lambda: list(islice(features, _BATCH_FEATURES)), [])
        else:
            lists = _lists_by_size(features)
        for batch in lists:
            self.progress(span[0] + (span[1] - span[0]) * done / total)
            yield batch
            done += len(batch)

    def progress(self, share: float) -> None:
        """Report the finished share, 0 to 1. Raises `Cancelled` if the user has cancelled."""
        self.check_cancelled()
        self.feedback.setProgress(100 * min(share, 1.0))

    def check_cancelled(self, share: float = 0.0) -> None:
        """A `progress` for work inside a batch, which leaves the bar where it is."""
        if self.feedback.isCanceled():
            raise Cancelled

    def info(self, message: str) -> None:
        self.feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        self.feedback.pushWarning(message)

    def output(
        self,
        name: str,
        fields: QgsFields,
        kind: Any = QgsWkbTypes.Type.NoGeometry,
        crs: QgsCoordinateReferenceSystem | None = None,
        style: Style | None = None,
        repeats: bool = False,
    ) -> Output:
        """A sink, entered in the results. If the user skipped it, it is not `wanted` and takes nothing.

        ``repeats`` is for an output in which several features carry the fields of one input feature.
        """
        output = Output(self.algorithm, self.parameters, name, self.context, fields, kind, crs, repeats)
        self._outputs.append(output)
        if output.wanted:
            self.results[name] = output.destination
            self.styles[output.destination] = with_aliases(fields, style)
            if crs is not None and kind != QgsWkbTypes.Type.NoGeometry:
                self.note_crs(crs, output.destination)
        return output

    def note_crs(self, crs: QgsCoordinateReferenceSystem, destination: str = "") -> None:
        """Say, once, that a CRS depends on a mesh, and warn if the file's format cannot hold it."""
        note = mesh_note(crs)
        if note and note not in self._noted:
            self._noted.add(note)
            self.info(note)
        if loses_crs(destination, crs):
            message = tr(
                "The format of {destination} cannot hold this CRS, so the file will open with none or a "
                "wrong one. Save as a GeoPackage, or set the layer's CRS after opening it."
            )
            self.warn(message.format(destination=destination))

    def rejects(
        self,
        fields: QgsFields,
        kind: Any = QgsWkbTypes.Type.NoGeometry,
        crs: QgsCoordinateReferenceSystem | None = None,
    ) -> Rejects:
        """The REJECTED output: these fields and ``reason``. Its count becomes a warning."""
        output = self.output("REJECTED", Rejects.fields(fields), kind, crs, plain(colour=ACCENT))
        self._rejects.append(Rejects(output))
        return self._rejects[-1]

    def rejects_of(self, source: QgsProcessingFeatureSource) -> Rejects:
        return self.rejects(source.fields(), source.wkbType(), source.sourceCrs())

    def finish(self) -> None:
        for output in self._outputs:
            output.flush()
            if output.cut_fields:
                message = tr(
                    "A Shapefile holds {limit} bytes of text, so values of these fields are cut short in "
                    "{destination}: {fields}. Save as a GeoPackage."
                )
                names = ", ".join(sorted(output.cut_fields))
                self.warn(
                    message.format(limit=DBASE_TEXT_BYTES, destination=output.destination, fields=names)
                )
        for ground in self._grounds:
            ground.report(self.feedback)
        for rejects in self._rejects:
            if rejects.count:
                self.warn(rejects.summary())
        self.feedback.setProgress(100)

    def close(self) -> None:
        for output in self._outputs:
            output.close()


def _lists_by_size(features: Iterator[QgsFeature]) -> Iterator[list[QgsFeature]]:
    batch, size = [], 0
    for feature in features:
        batch.append(feature)
        size += feature.geometry().wkbSize()
        if size >= _BATCH_BYTES or len(batch) >= _BATCH_FEATURES:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
