"""Azimuthal projections: a radius ρ(z) for each distance z from the centre."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

import numpy as np

from ..._arrays import Array
from ..._messages import tr
from ...ellipsoid import Ellipsoid
from .._entry import CONFORMAL, ELLIPSOID, EQUAL_AREA, EQUIDISTANT, UZBEK_COURSE, Entry
from .._formula import Formula, Proj, placed, within
from .._parameters import Parameter, angle, centre_latitude, choice, constant, hemisphere, latitude, number
from .._solving import sine_ratio
from ..aspect import Aspect
from ..domain import CapDomain
from . import _cones
from ._shapes import arcsine, azimuthal
from .conic import world_map_conic


def secant_distance() -> Parameter:
    return angle("z_k", tr("Distance of the circle of true scale from the centre"), 0.0, 0, 170)


def stereographic(lat_0: float, z_k: float = 0.0) -> Formula:
    proj = Proj("stere", {"lat_0": lat_0})
    formula = azimuthal(lambda z: 2 * np.tan(z / 2), lat_0, proj, 180, lambda rho: 2 * np.arctan(rho / 2))
    return placed(formula, math.cos(math.radians(z_k) / 2) ** 2)


def lambert(lat_0: float, z_k: float = 0.0) -> Formula:
    proj = Proj("laea", {"lat_0": lat_0})
    formula = azimuthal(lambda z: 2 * np.sin(z / 2), lat_0, proj, 180, lambda rho: 2 * arcsine(rho / 2))
    return placed(formula, math.cos(math.radians(z_k) / 2))


def postel(lat_0: float, z_k: float = 0.0) -> Formula:
    formula = azimuthal(np.asarray, lat_0, Proj("aeqd", {"lat_0": lat_0}), 180, np.asarray)
    return placed(formula, float(sine_ratio(np.radians(z_k))))


def _polar(cone: _cones.Cone, proj: Proj) -> Formula:
    pole = math.copysign(90.0, cone.alpha)
    formula = cone.formula(pole, replace(proj, keys={"lat_0": pole, **proj.keys}))
    return within(formula, lambda: CapDomain(Aspect.from_pole(0.0, pole)))


def _polar_stereographic(globe: Ellipsoid, lat_ts: float) -> Formula:
    sign, e = math.copysign(1.0, lat_ts), globe.e
    size = 2 / globe.b * math.exp(-e * math.atanh(e))
    if abs(lat_ts) < 90:
        size = float(globe.parallel_radius(lat_ts) * np.exp(globe.isometric_latitude(abs(lat_ts))))
    cone = _cones.Cone(
        globe,
        sign,
        lambda lat: sign * size * np.exp(-sign * globe.isometric_latitude(lat)),
        lambda rho: globe.latitude_of_isometric(-sign * np.log(sign * rho / size)),
        lambda scale: scale,
    )
    return _polar(cone, Proj("stere", {"lat_ts": lat_ts} if abs(lat_ts) < 90 else {}))


def _polar_of_kind(kind: _cones.Kind, name: str, globe: Ellipsoid, hemisphere: str) -> Formula:
    pole = 90.0 if hemisphere == "north" else -90.0
    return _polar(kind(globe, pole, pole), Proj(name))


def _world_map_polar(globe: Ellipsoid, hemisphere: str) -> Formula:
    return placed(_polar_of_kind(_cones.equidistant, "aeqd", globe, hemisphere), 0.99)


def _world_map(globe: Ellipsoid, belt: str, hemisphere: str) -> Formula:
    if belt == "polar":
        return _world_map_polar(globe, hemisphere)
    return world_map_conic(globe, belt, hemisphere, 0.0)


def _five_terms(
    lat_0: float,
    l_1: float = 0,
    k_1: float = 2,
    c_1: float = 1,
    l_2: float = 0,
    k_2: float = 2,
    c_2: float = 1,
    l_3: float = 0,
    l_4: float = 0,
    l_5: float = 0,
) -> Formula:
    # A tangent is not followed through its infinity.
    last = min(np.pi * k_2 / 2 if l_2 else np.inf, np.pi / 2 if l_5 else np.inf)

    def radius(z: Array) -> Array:
        rho = l_3 * np.sin(z) + l_4 * z + l_5 * np.tan(z)
        for weight, function, divisor, power in ((l_1, np.sin, k_1, c_1), (l_2, np.tan, k_2, c_2)):
            if weight:
                rho = rho + weight * function(z / divisor) ** power
        return np.where(np.real(z) <= last, rho, np.nan)

    return azimuthal(radius, lat_0)


def _ginzburg_sine(lat_0: float, k: float) -> Formula:
    reach = min(90 * k, 180)
    return azimuthal(lambda z: k * np.sin(z / k), lat_0, None, reach, lambda rho: k * arcsine(rho / k))


def _ginzburg_low_area_error(lat_0: float) -> Formula:
    """It is made for a hemisphere: beyond 120° the tenth power swamps the map."""
    return azimuthal(lambda z: 2 * np.sin(z / 2) + 0.00025 * z**10, lat_0, None, 120)


def _malovichko(lat_0: float, k: float) -> Formula:
    return azimuthal(lambda z: 2 * np.sin(z / 2) * np.cos(z / 2) ** (k - 1), lat_0, None, 180)


def _solovyov(lat_0: float, c: int) -> Formula:
    size = 2.0**c
    return azimuthal(
        lambda z: size * np.tan(z / size), lat_0, None, 180, lambda rho: size * np.arctan(rho / size)
    )


def entries() -> list[Entry]:
    entry = partial(Entry, family="azimuthal", without=["aspect"], example_keys="lat_0=40 lon_0=20")
    polar = partial(entry, surface=ELLIPSOID, example_keys="", point=(25.0, 70.0), own=[hemisphere()])
    centre = centre_latitude()
    secant = [centre, secant_distance()]
    sine = [constant("l_1", 0.0), constant("k_1", 2.0, 0.1, 100)]
    tangent = [constant("l_2", 0.0), constant("k_2", 2.0, 0.1, 100)]
    return [
        entry("stereographic", tr("Stereographic"), make=stereographic, own=secant, property=CONFORMAL),
        polar("polar_stereographic", tr("Polar stereographic"), make=_polar_stereographic, property=CONFORMAL,
              own=[latitude("lat_ts", tr("Latitude of true scale; its sign chooses the pole"), 90.0)],
              example_keys="lat_ts=70"),
        entry("azimuthal_equal_area", tr("Lambert azimuthal equal-area"), make=lambert, own=secant,
              property=EQUAL_AREA, example_keys="lat_0=40 lon_0=90", point=(80.0, 45.0)),
        polar("azimuthal_equal_area_polar", tr("Polar equal-area azimuthal of the ellipsoid"),
              make=partial(_polar_of_kind, _cones.equal_area, "laea"), property=EQUAL_AREA),
        entry("azimuthal_equidistant", tr("Postel azimuthal equidistant"), make=postel, own=secant,
              property=EQUIDISTANT, example_keys="lat_0=40 lon_0=85", point=(80.0, 45.0)),
        polar("azimuthal_equidistant_polar", tr("Polar equidistant azimuthal of the ellipsoid"),
              make=partial(_polar_of_kind, _cones.equidistant, "aeqd"), property=EQUIDISTANT),
        polar("world_map_2500k_polar", tr("1:2 500 000 World Map, polar caps"), make=_world_map_polar,
              property=EQUIDISTANT),
        polar("world_map_2500k", tr("1:2 500 000 World Map, any belt"), family="composite", make=_world_map,
              own=[choice("belt", tr("Belt: 24° to 64°, 0° to 24°, or beyond 60°"), "middle", "low", "polar"),
                   hemisphere()], property=EQUIDISTANT, source=UZBEK_COURSE, point=(25.0, 50.0)),
        entry("globe_film_azimuthal", tr("Blank for a moulded hemisphere"), property=EQUIDISTANT,
              make=lambda k: placed(postel(90.0), k),
              own=[number("k", tr("Allowance for stretching"), None, 0.1, 10)], example_keys="k=0.8",
              our_constants=True),
        entry("ginzburg_azimuthal_general", tr("Ginzburg generalised azimuthal"), make=_five_terms,
              own=[centre, *sine, *tangent], example_keys="lat_0=40 l_1=1.5 l_2=1 k_2=4 lon_0=20",
              our_constants=True, aliases=["ginzburg_azimuthal"]),
        entry("five_term_azimuthal", tr("Five-term azimuthal family"), make=_five_terms,
              own=[centre, *sine, constant("c_1", 1.0, 0.1, 10), *tangent, constant("c_2", 1.0, 0.1, 10),
                   constant("l_3", 0.0), constant("l_4", 0.0), constant("l_5", 0.0)],
              example_keys="lat_0=40 l_1=1 l_4=0.5 lon_0=20", our_constants=True),
        entry("ginzburg_azimuthal_sine", tr("Ginzburg globe-like azimuthal"), make=_ginzburg_sine,
              own=[centre, constant("k", 1.5, 0.5, 100)], example_keys="lat_0=55 k=1.8 lon_0=50"),
        entry("ginzburg_azimuthal_low_area_error", tr("Ginzburg azimuthal with a small area error"),
              make=_ginzburg_low_area_error, own=[centre]),
        entry("malovichko_azimuthal", tr("Malovichko azimuthal"), make=_malovichko,
              own=[centre, constant("k", None, 0, 1)], example_keys="lat_0=40 k=0.75 lon_0=20",
              our_constants=True),
        entry("breusing_geometric", tr("Breusing"), make=partial(_malovichko, k=0.5), own=[centre]),
        entry("nell_azimuthal", tr("Nell azimuthal"), make=partial(_five_terms, l_2=1, l_4=0.5),
              own=[centre]),
        entry("solovyov_multiple_perspective", tr("Solovyov multiple perspective"), family="perspective",
              make=_solovyov, own=[centre, number("c", tr("Number of perspectives"), 2, 1, 20, "integer")]),
    ]  # fmt: skip
