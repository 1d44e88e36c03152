from __future__ import annotations

import numpy as np
from qgis.core import QgsExpression, QgsProcessingParameterCrs

from ....core._messages import tr
from ....core.distortion.indicatrix import distortion_at
from ... import parameters
from ...algorithm import Algorithm
from ...bridge import styles
from ...bridge.fields import joined, rows
from ...bridge.ground import Ground
from ...bridge.points import points_on
from ...bridge.projection import map_projection_of
from ...job import Job
from ._shared import declare_surface, distortion_fields, on_sphere


class DistortionAtFeatures(Algorithm):
    ID = "distortion"
    TAGS = "tissot,scale factor,convergence,indicatrix,area scale"

    def displayName(self) -> str:
        return tr("Add distortion fields")

    def description(self) -> str:
        return tr(
            "Adds a projection's scales, angular distortion and convergence at each feature.\n\n"
            "They are taken at the point itself, halfway along a line, or at a point inside a polygon. "
            "A scale is map length in metres over true length; angles are degrees. The CRS is the input's "
            "unless you choose another, and the geometries stay as they are.\n\n"
            "The fields are NULL off the map, and where a scale is infinite."
        )

    def declare(self) -> None:
        self.add(parameters.source("INPUT", tr("Input layer")))
        self.add(
            QgsProcessingParameterCrs("CRS", tr("CRS to measure"), optional=True),
            tr("A projected CRS. Default: the input's."),
        )
        declare_surface(self)
        self.add(parameters.sink("OUTPUT", tr("Distortion")))

    def execute(self, job: Job) -> None:
        source = job.source()
        crs = job.crs(default=source.sourceCrs())
        projection, sphere = map_projection_of(crs), on_sphere(job)
        ground = Ground(source.sourceCrs(), crs, job.context.transformContext())
        fields = joined(source.fields(), distortion_fields())
        area_scale = QgsExpression.quotedColumnRef(fields.at(len(source.fields()) + 4).name())
        style = styles.plain(f"format_number({area_scale}, 6)", styles.ACCENT)
        output = job.output("OUTPUT", fields, source.wkbType(), source.sourceCrs(), style)
        missing = 0
        for batch in job.batches(source):
            found = distortion_at(projection, *ground.to_lonlat(*points_on(batch)), sphere)
            missing += int(np.isnan(found.scale_area).sum())
            for feature, values in zip(batch, rows(*found)):
                feature.setAttributes(feature.attributes() + values)
            output.write_features(batch)
        if missing:
            message = tr(
                "Features with NULL fields: {count}. They have no geometry, or lie off the map or "
                "where a scale is infinite."
            )
            job.warn(message.format(count=missing))
