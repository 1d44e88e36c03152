"""Projections of which each map sheet has its own."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from ..._arrays import Array, Pair, Values
from ..._messages import tr
from ...ellipsoid import Ellipsoid
from .._entry import ELLIPSOID, LATVIAN_COURSE, Entry
from .._extents import is_upright
from .._formula import Formula, in_window, on_globe, refuse_unless
from .._parameters import angle, latitude, number
from .._solving import holds_until
from ._shapes import along_arc
from .conic import cone_of_radius

# Degrees from the central meridian to which a ruled sheet is continued.
_RULED_REACH = 45.0


def _height(globe: Ellipsoid, lat_1: float, lat_2: float) -> float:
    refuse_unless(lat_2 - lat_1 > 1e-4, tr("lat_2 must be north of lat_1."))
    return float(globe.meridian_arc(lat_2) - globe.meridian_arc(lat_1))


def _upright_side(side: float, sideways: float) -> float:
    refuse_unless(abs(sideways) < side, tr("The sheet is too wide."))
    return math.sqrt(side**2 - sideways**2)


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
    south, north = (
        holds_until(lambda lat: width(globe.meridian_arc(lat)) > 0, (lat_1 + lat_2) / 2, pole)
        for pole in (-90, 90)
    )
    return in_window(formula, south=south, north=north)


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

    def is_sound(lat: Array) -> Array:
        return is_upright(forward, *np.meshgrid(np.linspace(0, _RULED_REACH, 4), lat)).all(axis=1)

    south, north = (holds_until(is_sound, (lat_1 + lat_2) / 2, pole) for pole in (-90, 90))
    return in_window(Formula(forward), -_RULED_REACH, south, _RULED_REACH, north)


def _chord_conic(globe: Ellipsoid, lat_1: float, lat_2: float, shortening: float) -> Formula:
    side = _height(globe, lat_1, lat_2) - shortening
    lower, upper = globe.parallel_radius([lat_1, lat_2])
    refuse_unless(
        1e-5 * side < abs(lower - upper) < side, tr("The sheet must lie off the equator and the poles.")
    )
    alpha, first, span = (lower - upper) / side, math.radians(lat_1), math.radians(lat_2 - lat_1)
    return cone_of_radius(alpha, lambda phi: lower / alpha - side * (phi - first) / span, lat_1)


def entries() -> list[Entry]:
    entry = partial(
        Entry, family="polyhedral", surface=ELLIPSOID, without=["aspect", "sphere"], point=(40.0, 54.0)
    )
    sheet = [
        latitude("lat_1", tr("Southern edge of the sheet")),
        latitude("lat_2", tr("Northern edge of the sheet")),
    ]
    true_meridians = partial(
        angle, "lon_1", tr("Meridians of true length, from the central one"), low=0, high=30
    )
    million = "lat_1=52 lat_2=56 lon_0=39"
    return [
        entry("trapezoidal_mueffling", tr("Müffling trapezoidal"), make=_mueffling,
              own=[*sheet, true_meridians(None)], example_keys="lat_1=52 lat_2=56 lon_1=3 lon_0=39",
              aliases=["mueffling"]),
        entry("imw_modified_polyconic", tr("International Map of the World sheet"), make=_international,
              own=[*sheet, true_meridians(2.0)], example_keys=million),
        entry("imw_chord_conic", tr("Simplified 1:1 000 000 sheet"), make=_chord_conic,
              own=[*sheet, number("shortening", tr("Shortening of the meridians"), 90.0, 0, 1e6, "length")],
              example_keys=million, source=LATVIAN_COURSE),
    ]  # fmt: skip
