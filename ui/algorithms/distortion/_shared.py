"""The fields and the SURFACE parameter that the Distortion group shares."""

from __future__ import annotations

from qgis.core import QgsField

from ....core._messages import tr
from ... import parameters
from ...algorithm import Algorithm
from ...bridge.fields import field
from ...job import Job


def declare_surface(algorithm: Algorithm) -> None:
    options = [tr("The CRS's ellipsoid"), tr("The sphere of its semi-major axis, as textbooks tabulate")]
    surface = parameters.choice("SURFACE", tr("Measure against"), options)
    algorithm.add(surface, tr("The surface on which true lengths are taken."), advanced=True)


def on_sphere(job: Job) -> bool:
    return job.choice("SURFACE") == 1


def distortion_fields() -> list[QgsField]:
    """In the order of the core's `Distortion`."""
    aliases = {
        "scale_mer": tr("Scale along the meridian"),
        "scale_par": tr("Scale along the parallel"),
        "scale_max": tr("Greatest scale"),
        "scale_min": tr("Least scale"),
        "scale_area": tr("Area scale"),
        "omega": tr("Greatest angular distortion, °"),
        "theta": tr("Angle between meridian and parallel, °"),
        "gamma": tr("Convergence, °"),
        "axis_az": tr("Direction of the major axis, °"),
    }
    return [field(name, float, alias) for name, alias in aliases.items()]
