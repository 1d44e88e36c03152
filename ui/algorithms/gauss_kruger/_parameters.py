"""The parameters that the algorithms on zones share."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
)

from ....core._messages import tr
from ....core.errors import MathCartoError
from ...bridge.crs import CrsParts
from ...job import Job

_WIDTHS = ["6", "3"]


def width() -> QgsProcessingParameterEnum:
    label = tr("Zone width in degrees")
    return QgsProcessingParameterEnum("WIDTH", label, _WIDTHS, defaultValue="6", usesStaticStrings=True)


def prefix() -> QgsProcessingParameterBoolean:
    return QgsProcessingParameterBoolean("PREFIX", tr("Write the zone number before the easting"), True)


def datum() -> QgsProcessingParameterCrs:
    return QgsProcessingParameterCrs("DATUM", tr("Datum (default: the input's)"), optional=True)


def read_width(job: Job) -> int:
    return int(job.algorithm.parameterAsEnumString(job.parameters, "WIDTH", job.context))


def read_zone(job: Job) -> int | None:
    if not job.has("ZONE"):
        return None
    number = job.number("ZONE")
    if number != int(number):
        message = tr("{parameter} must be a whole number, not {value:g}.")
        raise MathCartoError(message.format(parameter=job.label("ZONE"), value=number))
    return int(number)


def pulkovo_datum() -> QgsProcessingParameterCrs:
    return QgsProcessingParameterCrs("DATUM", tr("Datum (default: Pulkovo 1942)"), optional=True)


def read_pulkovo_datum(job: Job) -> QgsCoordinateReferenceSystem:
    return CrsParts(job.crs("DATUM", QgsCoordinateReferenceSystem("EPSG:4284"))).geographic_crs()


def output_crs() -> QgsProcessingParameterCrs:
    return QgsProcessingParameterCrs("CRS", tr("Output CRS (default: the datum)"), optional=True)
