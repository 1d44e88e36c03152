"""Goode's interruption: each lobe of a pseudocylindrical map is drawn about a meridian of its own."""

from __future__ import annotations

from functools import partial
from typing import Sequence

import numpy as np

from .._arrays import Array, Mapping2D, Pair, blank
from .._messages import tr
from ..errors import MathCartoError
from ._formula import Formula
from .domain import Lobe, LobedDomain

#: North and south: central meridians with the cuts between them, counted from the map's central meridian.
LAYOUTS = {
    "goode": ((-100.0, -40.0, 60.0), (-60.0, -20.0, 20.0, 80.0, 140.0)),
    "eckert": ((-100.0, -30.0, 90.0), (-60.0, -20.0, 30.0, 80.0, 140.0)),
    "homolosine": ((-100.0, -40.0, 30.0), (-160.0, -100.0, -60.0, -20.0, 20.0, 80.0, 140.0)),
}


def interrupted(formula: Formula, north: Sequence[float], south: Sequence[float]) -> Formula:
    """The formula must draw straight, evenly divided parallels, the equator being the longest."""
    edges = [_with_edges("north_lobes", north), _with_edges("south_lobes", south)]
    whole = formula.domain()
    _, bottom, _, top = whole.lobes[0] if isinstance(whole, LobedDomain) else Lobe()
    lat = np.linspace(bottom, top, 37)
    with np.errstate(all="ignore"):
        widths = formula.forward(np.full(len(lat), 90.0), lat)[0] / 90
    degree = float(formula.forward(np.array([90.0]), np.zeros(1))[0][0]) / 90
    if np.any(widths > degree * (1 + 1e-9)):
        raise MathCartoError(tr("Lobes would overlap: this map has parallels longer than its equator."))

    def middle(lon: Array, lat: Array) -> Array:
        northern, southern = (row[1::2][np.searchsorted(row[2:-1:2], lon)] for row in edges)
        return np.where(lat >= 0, northern, southern)

    def forward(lon: Array, lat: Array) -> Pair:
        centre = middle(lon, lat)
        x, y = formula.forward((lon - centre) / 2, lat)
        return 2 * x + centre * degree, y

    def inverse(whole_map: Mapping2D, x: Array, y: Array) -> Pair:
        centre = middle(x / degree, y)
        lon, lat = whole_map((x - centre * degree) / 2, y)
        lon = 2 * lon + centre
        nudged = lon - np.clip(lon - centre, -1e-7, 1e-7)
        return blank(np.clip(lon, -180, 180), lat, (middle(nudged, y) == centre) & (np.abs(nudged) <= 180))

    lobes = [
        Lobe(float(west), low, float(east), high)
        for row, (low, high) in zip(edges, ((0.0, top), (bottom, 0.0)))
        for west, east in zip(row[:-1:2], row[2::2])
    ]
    return Formula(
        forward, formula.inverse and partial(inverse, formula.inverse), None, lambda: LobedDomain(lobes=lobes)
    )


def _with_edges(key: str, meridians: Sequence[float]) -> Array:
    row = np.array([-180.0, *meridians, 180.0])
    if len(row) % 2 == 0 or np.any(np.diff(row) < 0) or np.any(np.diff(row[::2]) < 1e-3):
        raise MathCartoError(
            tr(
                "{key} must list central meridians with the cuts between them, from west to east "
                "within ±180, like -100,-40,60."
            ).format(key=key)
        )
    return row
