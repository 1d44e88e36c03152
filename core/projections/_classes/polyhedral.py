"""Projections of which each map sheet has its own. The domain is the sheet and its eight neighbours."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

import numpy as np

from ..._arrays import Array, Pair, Values
from ..._messages import tr
from ...ellipsoid import Ellipsoid
from .._entry import ELLIPSOID, LATVIAN_COURSE, Entry
from .._extents import is_upright
from .._formula import Formula, Polynomial, Proj, in_window, on_globe, refuse_unless
from .._parameters import angle, latitude, number
from .._solving import holds_until
from ._shapes import along_arc
from .conic import cone_of_radius


def _height(globe: Ellipsoid, lat_1: float, lat_2: float) -> float:
    refuse_unless(lat_2 - lat_1 > 1e-4, tr("lat_2 must be north of lat_1."))
    return float(globe.meridian_arc(lat_2) - globe.meridian_arc(lat_1))


def _upright_side(side: float, sideways: float) -> float:
    refuse_unless(abs(sideways) < side, tr("The sheet is too wide."))
    return math.sqrt(side**2 - sideways**2)


def _round_sheet(formula: Formula, lat_1: float, lat_2: float, half_width: float) -> Formula:
    """Towards a pole it ends early, where the meridians would cross."""
    reach, height = 3 * half_width, lat_2 - lat_1

    def is_sound(lat: Array) -> Array:
        return is_upright(formula.forward, *np.meshgrid(np.linspace(0, reach, 4), lat)).all(axis=1)

    ends = max(lat_1 - height, -90.0), min(lat_2 + height, 90.0)
    south, north = (holds_until(is_sound, lat_1 + height / 2, end) for end in ends)
    refuse_unless(south < lat_1 + 1e-3 and north > lat_2 - 1e-3, tr("The sheet is too wide."))
    polynomial = _as_polynomial(formula, reach, south, north)
    return in_window(replace(formula, polynomial=polynomial), -reach, south, reach, north)


def _as_polynomial(formula: Formula, reach: float, south: float, north: float) -> Polynomial | None:
    """Over a few sheets, a short series in λ and φ is the formula to a hundredth of a millimetre."""
    nodes = np.cos(np.pi * (np.arange(16) + 0.5) / 16)
    (u, v), middle, half = (
        np.reshape(np.meshgrid(nodes, nodes), (2, -1)),
        (south + north) / 2,
        (north - south) / 2,
    )
    x, y = formula.forward(reach * u, middle + half * v)
    for degree in (5, 7, 9, 12):
        i, j = np.nonzero(np.indices((degree + 1,) * 2).sum(axis=0) <= degree)
        basis, terms = u[:, None] ** i * v[:, None] ** j, np.zeros((degree + 1,) * 2, dtype=complex)
        found = np.linalg.lstsq(basis, x + 1j * y, rcond=None)[0]
        if np.abs(basis @ found - x - 1j * y).max() < 1e-12:
            terms[i, j] = found * (half / reach) ** i
            return Polynomial(Proj("eqc", shift=-1j * math.radians(middle), f=0.0), terms, math.radians(half))
    return None


def _million_half_width(lat_1: float, lat_2: float) -> float:
    """Sheets are doubled beyond 60° and again beyond 76°."""
    middle = abs(lat_1 + lat_2) / 2
    return 3.0 if middle < 60 else 6.0 if middle < 76 else 12.0


def _mueffling(globe: Ellipsoid, lat_1: float, lat_2: float, lon_1: float) -> Formula:
    """Both bases and the meridians ±``lon_1`` are true arcs, drawn straight."""
    side, start = _height(globe, lat_1, lat_2), globe.meridian_arc(lat_1)
    lower, upper = globe.parallel_radius([lat_1, lat_2])
    k = _upright_side(side, math.radians(lon_1) * (lower - upper)) / side

    def width(arc: Array) -> Array:
        return lower + (upper - lower) * (arc - start) / side

    def forward(lon: Array, lat: Array) -> Pair:
        arc = globe.meridian_arc(lat)
        return np.radians(lon) * width(arc), k * arc

    formula = Formula(
        forward, lambda x, y: on_globe(np.degrees(x / width(y / k)), globe.latitude_of_arc(y / k))
    )
    return _round_sheet(formula, lat_1, lat_2, lon_1)


def _international(globe: Ellipsoid, lat_1: float, lat_2: float, lon_1: float) -> Formula:
    """Straight, evenly divided meridians between two polyconic parallels. The origin is on the southern."""

    def edge(lon: Values, lat: float) -> Array:
        lam = np.radians(lon)
        x, y = along_arc(0 * lam, globe.parallel_radius(lat) * lam, lam * math.sin(math.radians(lat)))
        return x + 1j * y

    lean = complex(edge(lon_1, lat_2) - edge(lon_1, lat_1))
    rise = _upright_side(_height(globe, lat_1, lat_2), lean.real) - lean.imag

    def forward(lon: Array, lat: Array) -> Pair:
        share = (lat - lat_1) / (lat_2 - lat_1)
        point = (1 - share) * edge(lon, lat_1) + share * (edge(lon, lat_2) + 1j * rise)
        return point.real, point.imag

    return _round_sheet(Formula(forward), lat_1, lat_2, max(_million_half_width(lat_1, lat_2), lon_1))


def _chord_conic(globe: Ellipsoid, lat_1: float, lat_2: float, shortening: float) -> Formula:
    side = _height(globe, lat_1, lat_2) - shortening
    lower, upper = globe.parallel_radius([lat_1, lat_2])
    refuse_unless(
        1e-5 * side < abs(lower - upper) < side, tr("The sheet must lie off the equator and the poles.")
    )
    alpha, first, span = (lower - upper) / side, math.radians(lat_1), math.radians(lat_2 - lat_1)
    formula = cone_of_radius(alpha, lambda phi: lower / alpha - side * (phi - first) / span, lat_1)
    return _round_sheet(formula, lat_1, lat_2, _million_half_width(lat_1, lat_2))


def entries() -> list[Entry]:
    entry = partial(
        Entry, family="polyhedral", surface=ELLIPSOID, without=["aspect", "sphere"], point=(10.0, 54.0)
    )
    sheet = [
        latitude("lat_1", tr("Southern edge of the sheet")),
        latitude("lat_2", tr("Northern edge of the sheet")),
    ]
    true_meridians = partial(
        angle, "lon_1", tr("Meridians of true length, from the central one"), low=1e-4, high=30
    )
    million = "lat_1=52 lat_2=56 lon_0=9"
    return [
        entry("trapezoidal_mueffling", tr("Müffling trapezoidal"), make=_mueffling,
              own=[*sheet, true_meridians(None)], example_keys="lat_1=52 lat_2=56 lon_1=3 lon_0=9",
              aliases=["mueffling"]),
        entry("imw_modified_polyconic", tr("International Map of the World sheet"), make=_international,
              own=[*sheet, true_meridians(2.0)], example_keys=million),
        entry("imw_chord_conic", tr("Simplified 1:1 000 000 sheet"), make=_chord_conic,
              own=[*sheet, number("shortening", tr("Shortening of the meridians"), 90.0, 0, 1e6, "length")],
              example_keys=million, source=LATVIAN_COURSE),
    ]  # fmt: skip
