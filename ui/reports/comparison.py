"""The report of “Compare CRSs”."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

from ...core._messages import tr
from ...core.distortion._comparison import Summary
from ...core.distortion._measures import criterion_measures
from .isocol_map import tint_legend
from .page import Figure, Page, figure_text


class Entry(NamedTuple):
    name: str
    wkt: str
    summary: Summary
    score: float
    notes: list[str]
    figure: Figure | None


def summary_titles() -> dict[str, str]:
    """In the order of `Summary`."""
    titles = {measure.name: measure.title for measure in criterion_measures()}
    titles.update(
        scale_min=tr("Least scale"),
        scale_max=tr("Greatest scale"),
        area_min=tr("Least area scale"),
        area_max=tr("Greatest area scale"),
        omega_max=tr("Greatest angular distortion, °"),
        scale_mean=tr("Mean scale"),
        area_mean=tr("Mean area scale"),
        omega_mean=tr("Mean angular distortion, °"),
        error_mean=tr("Mean error of length"),
        chebyshev=tr("Chebyshev's criterion"),
        within=tr("Area within the tolerance, %"),
        coverage=tr("Area on the map, %"),
    )
    return {name: titles[name] for name in Summary._fields}


def comparison_page(
    entries: Sequence[Entry], criterion: str, area: float, percent: float, on_sphere: bool
) -> Page:
    """``entries`` come best first, by the field ``criterion``. ``area`` is in square metres."""
    page, titles = Page(tr("Comparison of CRSs")), summary_titles()

    def table(**styles: str) -> None:
        rows = [
            [
                str(rank),
                entry.name,
                *(figure_text(getattr(entry.summary, name), styles[name]) for name in styles),
            ]
            for rank, entry in enumerate(entries, 1)
        ]
        header = [tr("Rank"), tr("CRS"), *map(titles.__getitem__, styles)]
        page.table(header, rows, text_columns=2, marked=0 if math.isfinite(entries[0].score) else None)

    opening = tr(
        "Area: {area} km². Tolerance: {percent:g}% of length in any direction. Ranked by: {criterion}."
    )
    size = f"{area / 1e6:,.0f}".replace(",", "\N{NO-BREAK SPACE}") if area > 1e9 else f"{area / 1e6:.4g}"
    page.paragraph(opening.format(area=size, percent=percent, criterion=titles[criterion]))
    if on_sphere:
        page.paragraph(tr("True lengths are taken on the sphere of each CRS's semi-major axis."))
    table(**{criterion: ".6f"}, scale_min=".6f", scale_max=".6f", omega_max=".3f", within=".1f")
    for entry in entries:
        for note in entry.notes:
            page.paragraph(note)
    page.heading(tr("Isocols"))
    page.figures(entry.figure for entry in entries if entry.figure)
    page.figures([tint_legend()])
    page.heading(tr("Areas and means"))
    page.paragraph(tr("Means are weighted by area. The error of length is that of the worst direction."))
    table(
        area_min=".6f", area_max=".6f", area_mean=".6f", scale_mean=".6f", error_mean=".6f", omega_mean=".3f"
    )
    page.heading(tr("Criteria"))
    page.paragraph(
        tr(
            "Less is better. Chebyshev's is the greatest scale over the least. Each of the others is a root "
            "mean square over the area, in which 0.001 is an error of about 0.1%."
        )
    )
    names = ("airy_kav", "chebyshev", "airy", "jordan", "jordan_kav", "klingatsch", "konusova")
    table(**dict.fromkeys(names, ".6f"))
    page.heading(tr("Definitions"))
    for entry in entries:
        page.listing(entry.name, entry.wkt)
    return page
