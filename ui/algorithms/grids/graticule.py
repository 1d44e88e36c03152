from __future__ import annotations

from qgis.core import (
    QgsGeometry,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDistance,
    QgsProcessingParameterExtent,
    QgsWkbTypes,
)

from ....core._messages import tr
from ... import parameters
from ...algorithm import Algorithm
from ...bridge import geometry, graticule_styles, styles
from ...bridge.crs import crs_name
from ...bridge.fields import field, joined, rows
from ...bridge.projection import projection_of
from ...bridge.views import outline_of, read_view, warn_of_rough_edge
from ...job import Job
from ...steps import declare_steps, read_graticule


class GraticuleAlgorithm(Algorithm):
    ID = "graticule"
    TAGS = "meridians,parallels,grid,latitude,longitude,outline,frame,neatline"

    def displayName(self) -> str:
        return tr("Graticule")

    def description(self) -> str:
        return tr(
            "Draws meridians and parallels in any CRS, with the map's outline and labels along it.\n\n"
            "Lines lie at multiples of the steps, are cut where the map is cut, and stay within the "
            "tolerance of the true curve. Longitudes count from Greenwich, on the CRS's own datum.\n\n"
            "An extent in a geographic CRS is a window of longitude and latitude: write 170,190 to cross "
            "180°. In a projected CRS it is a rectangle on that map. With none, the CRS's area of use is "
            "drawn, or else the whole map.\n\n"
            "Edge labels are points where lines meet the outline, with their text, side and rotation."
        )

    def declare(self) -> None:
        self.add(QgsProcessingParameterCrs("CRS", tr("CRS of the map"), "ProjectCrs"))
        self.add(QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True))
        declare_steps(self)
        self.add(
            QgsProcessingParameterDistance("TOLERANCE", tr("Tolerance"), None, "CRS", optional=True),
            tr("How far a line may stray from the true curve, in map units. Default: 1/20,000 of the width."),
            advanced=True,
        )
        self.add(parameters.sink("OUTPUT", tr("Graticule"), parameters.LINES))
        self.add(parameters.sink("OUTLINE", tr("Outline"), parameters.POLYGONS, optional=True))
        self.add(parameters.sink("LABELS", tr("Edge labels"), parameters.POINTS, optional=True))

    def execute(self, job: Job) -> None:
        crs = job.crs()
        view = read_view(job, crs, projection_of(crs), job.positive("TOLERANCE"))
        graticule = read_graticule(job, view)
        batches = graticule.lines()
        kinds = QgsWkbTypes.Type
        own = [
            field("kind", str, tr("Kind")),
            field("degrees", float, tr("Degrees")),
            field("label", str, tr("Label")),
        ]
        placing = [field("side", str, tr("Side")), field("rotation", float, tr("Rotation"))]
        labels = job.output(
            "LABELS", joined(own, placing), kinds.Point, crs, graticule_styles.style_edge_labels
        )
        # Lines that the edge labels miss, such as closed parallels, are labelled along their length.
        labelled: set[str] = set()
        lines = job.output(
            "OUTPUT", joined(own), kinds.MultiLineString, crs, graticule_styles.line_style(labelled)
        )
        named = joined([field("crs", str, tr("CRS"))])
        frame = job.output("OUTLINE", named, kinds.MultiPolygon, crs, styles.plain(width=0.45))
        outline = QgsGeometry()
        if frame.wanted or labels.wanted:
            outline = outline_of(view)
            warn_of_rough_edge(job, view.projection, view.window)
            frame.write([outline], [[crs_name(crs)]])
        rings = geometry.anticlockwise_rings(outline)
        for batch, share in batches:
            job.progress(share)
            drawn = geometry.multi_lines_by_owner(batch.paths)
            values = {line: [batch.kind, float(batch.degrees[line]), batch.label(line)] for line in drawn}
            lines.write(drawn.values(), values.values())
            if labels.wanted:
                found = graticule.edge_labels(batch, rings)
                placed = [
                    values[line] + row for line, row in zip(found.owner, rows(found.side, found.rotation))
                ]
                labels.write(geometry.points(found.x, found.y), placed)
                graticule_styles.note_labelled(labelled, placed)
        if not lines.count:
            job.warn(tr("No meridian or parallel at these steps lies in the extent. Use smaller steps."))
