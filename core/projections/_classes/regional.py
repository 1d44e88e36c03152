"""The ellipsoid's own oblique azimuthals and oblique Mercator, as national grids and PROJ have them."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

import numpy as np

from ..._arrays import Array, Pair
from ..._messages import tr
from ...angles import sin_cos
from ...ellipsoid import Ellipsoid
from ...geodesy import geodesics
from .._entry import CONFORMAL, ELLIPSOID, EQUAL_AREA, EQUIDISTANT, Entry
from .._formula import Formula, Proj, placed, stretched, turned, within
from .._parameters import angle, centre_latitude
from .._poles import centred
from .._spheres import MAPPINGS, gauss_2
from ..aspect import Aspect
from ..domain import CapDomain
from .azimuthal import lambert, stereographic
from .cylindrical import UNIT, mercator

_SOURCE = "PROJ"
# Degrees. Next to the antipode, geodesics from the centre cross one another.
_GEODESIC_REACH = 178.0


def _stereographic(globe: Ellipsoid, lat_0: float) -> Formula:
    """Through the sphere of conformal latitudes, so that it is whole at the poles too."""
    sphere = MAPPINGS["conformal_mollweide"](globe, None)
    sine = math.sin(math.radians(lat_0))
    shift = globe.e * math.atanh(globe.e * sine)
    scale = float(globe.normal_radius(lat_0)) * (math.cosh(shift) - sine * math.sinh(shift))
    formula = sphere.carry(stereographic(float(sphere.forward(0.0, lat_0)[1])))
    return replace(placed(formula, scale), proj=Proj("stere", {"lat_0": lat_0}))


def _equal_area(globe: Ellipsoid, lat_0: float) -> Formula:
    """Through the equal-area sphere, then stretched so that the centre has no distortion."""
    sphere = MAPPINGS["equal_area"](globe, None)
    centre = float(sphere.forward(0.0, lat_0)[1])
    stretch = 1.0
    if abs(lat_0) < 90:
        stretch = float(globe.parallel_radius(lat_0) / (sphere.radius * sin_cos(centre)[1]))
    formula = stretched(sphere.carry(lambert(centre)), stretch, 1j / stretch)
    return replace(formula, proj=Proj("laea", {"lat_0": lat_0}), polynomial=None)


def _equidistant(globe: Ellipsoid, lat_0: float) -> Formula:
    def forward(lon: Array, lat: Array) -> Pair:
        course = geodesics.inverse(globe, 0.0, lat_0, lon, lat)
        sine, cosine = sin_cos(course.azimuth1)
        return course.distance * sine, course.distance * cosine

    def inverse(x: Array, y: Array) -> Pair:
        distance = np.hypot(x, y)
        distance = np.where(distance < np.pi * globe.b, distance, np.nan)
        return geodesics.direct(globe, 0.0, lat_0, np.degrees(np.arctan2(x, y)), distance)[:2]

    formula = Formula(forward, inverse, proj=Proj("aeqd", {"lat_0": lat_0}))
    return within(formula, lambda: CapDomain(Aspect.from_pole(0.0, lat_0), _GEODESIC_REACH))


def _hotine(globe: Ellipsoid, lat_0: float, alpha: float) -> Formula:
    """Mercator along a great circle of Gauss's sphere, turned so that north is up at the centre."""
    sphere = gauss_2(globe, lat_0)
    along = sphere.carry(turned(mercator(UNIT), centred((0.0, float(sphere.forward(0.0, lat_0)[1])), alpha)))
    turn = 1j * np.exp(-1j * math.radians(alpha))
    formula = stretched(along, turn, 1j * turn)
    formula = replace(formula, proj=Proj("omerc", {"lat_0": lat_0, "alpha": alpha, "gamma": alpha}))
    # Gauss's sphere is cut behind the pole.
    return within(formula, lambda: CapDomain(Aspect.from_pole(0.0, lat_0), min(80.0, 90 - abs(lat_0))))


def entries() -> list[Entry]:
    entry = partial(Entry, family="azimuthal", surface=ELLIPSOID, own=[centre_latitude()], source=_SOURCE,
                    without=["aspect", "sphere"], example_keys="lat_0=40 lon_0=20")  # fmt: skip
    return [
        entry("stereographic_ellipsoid", tr("Stereographic of the ellipsoid"), make=_stereographic,
              property=CONFORMAL),
        entry("azimuthal_equal_area_ellipsoid", tr("Lambert azimuthal equal-area of the ellipsoid"),
              make=_equal_area, property=EQUAL_AREA),
        entry("azimuthal_equidistant_ellipsoid", tr("Azimuthal equidistant of the ellipsoid"),
              make=_equidistant, property=EQUIDISTANT),
        entry("hotine_oblique_mercator", tr("Hotine oblique Mercator"), family="cylindrical", make=_hotine,
              own=[centre_latitude(limit=85.0),
                   angle("alpha", tr("Azimuth of the central line at the centre"), None, -89.99, 89.99)],
              property=CONFORMAL, example_keys="lat_0=40 alpha=-50 lon_0=20"),
    ]  # fmt: skip
