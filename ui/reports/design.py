"""The report of “Design the best conformal projection”."""

from __future__ import annotations

from ...core._arrays import Progress
from ...core._messages import tr
from ...core.design.chebyshev import ConformalDesign
from ...core.distortion.region import Region
from .isocol_map import isocol_map, tint_legend
from .page import Page


def design_page(design: ConformalDesign, region: Region, summary: str, wkt: str, progress: Progress) -> Page:
    page, definition = Page(tr("Best conformal projection")), design.definition
    page.paragraph(summary)
    page.figures(
        [isocol_map(definition.build(region.ellipsoid), region, definition.entry.name, progress=progress)]
    )
    page.figures([tint_legend()])
    page.listing(tr("Definition of the projection"), definition.text)
    page.listing(tr("CRS, as WKT"), wkt)
    return page
