"""Put an entry's formula through the shared stages: interruption, aspect, sphere, scale and origin."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Mapping

from .._messages import tr
from ..angles import wrap_longitude
from ..ellipsoid import Ellipsoid
from ..errors import MathCartoError
from ._entry import ELLIPSOID, Entry
from ._formula import Formula, Proj, placed, turned
from ._interruption import LAYOUTS, interrupted
from ._poles import aspect_of, reference_point
from ._spheres import MAPPINGS, Sphere
from ._warps import Warp, perspective, true_meridian
from .aspect import Aspect


def is_turned(values: Mapping[str, Any]) -> bool:
    """Whether the keys ask for an aspect, which only a sphere can have."""
    by_points = any(values.get(key) is not None for key in ("pole_lon", "centre_lon", "via_lon_1"))
    return by_points or values.get("aspect") == "transverse" or values.get("o_lat_p", 90) != 90


def assemble(entry: Entry, values: Mapping[str, Any], ellipsoid: Ellipsoid, on_sphere: bool) -> Formula:
    """The whole projection, from Greenwich longitudes to semi-major axes.

    ``on_sphere`` says that it lies inside a stage that has already left the ellipsoid.
    """
    globe = Ellipsoid(1.0, 0.0 if on_sphere else ellipsoid.f)
    meridian, parallel = reference_point(values)
    sphere = _sphere(globe, values, parallel, on_sphere)
    is_flattened = entry.surface == ELLIPSOID or entry.keeps
    surface = globe if is_flattened and not (sphere or is_turned(values)) else Ellipsoid(1.0)
    formula = _interrupted(_own_formula(entry, values, ellipsoid, surface, sphere), values)
    if sphere is None:
        formula = turned(formula, aspect_of(values, lambda lon, lat: (lon, lat), meridian))
    else:
        aspect = aspect_of(values, lambda lon, lat: sphere.forward(wrap_longitude(lon - meridian), lat), 0.0)
        formula = turned(sphere.carry(turned(formula, aspect)), Aspect(meridian))
    formula = replace(formula, proj=formula.proj or _staged_proj(entry, values, globe.f))
    return placed(formula, values["k_0"], complex(values["x_0"], values["y_0"]) / ellipsoid.a)


def _staged_proj(entry: Entry, values: Mapping[str, Any], f: float) -> Proj | None:
    """The two projections of PROJ that are one of our formulas after a stage."""
    shared = {key for key, parameter in entry.parameters.items() if values[key] != parameter.default}
    stage = {key: values[key] for key in shared - {"lat_0", "lon_0", "k_0", "x_0", "y_0"}}
    if entry.id == "goode_homolosine" and stage == {"interrupt": "homolosine"}:
        return Proj("igh", lon_0=values["lon_0"], f=0.0)
    if entry.id == "stereographic" and stage == {"sphere": "conformal_gauss_2"}:
        return Proj("sterea", {"lat_0": values["lat_0"]}, lon_0=values["lon_0"], f=f)
    return None


def _sphere(
    globe: Ellipsoid, values: Mapping[str, Any], parallel: float | None, on_sphere: bool
) -> Sphere | Warp | None:
    name = values.get("sphere", "none")
    if name == "none":
        return None
    if on_sphere:
        raise MathCartoError(tr("Give the key sphere to the outer projection, not to the one in brackets."))
    candidates = [values.get("sphere_lat"), parallel]
    if not is_turned(values):
        ends = [values.get(key) for key in ("lat_1", "lat_2", "lat_s", "lat_n")]
        known = [lat for lat in ends if lat is not None]
        candidates += [sum(known) / len(known) if known else None, values.get("lat_0")]
    lat_0 = next((lat for lat in candidates if lat is not None), None)
    if name == "perspective":
        return perspective(globe, lat_0 or 0.0, values["sphere_d"])
    return true_meridian(globe) if name == "conformal_true_meridian" else MAPPINGS[name](globe, lat_0)


def _own_formula(
    entry: Entry,
    values: Mapping[str, Any],
    ellipsoid: Ellipsoid,
    surface: Ellipsoid,
    sphere: Sphere | Warp | None,
) -> Formula:
    size = Ellipsoid(ellipsoid.a * (sphere.radius if sphere else 1.0), surface.f)
    arguments: dict[str, Any] = {"metre": 1 / size.a} if entry.takes_metre else {}
    for parameter in entry.own:
        value = values[parameter.key]
        if value is not None and parameter.kind == "length":
            value = value / size.a
        elif value is not None and parameter.kind == "latitude" and sphere and not is_turned(values):
            value = float(sphere.forward(0.0, value)[1])
        elif parameter.kind == "projection":
            value = assemble(value.entry, value.values, size, surface.f != ellipsoid.f)
        arguments[parameter.key] = value
    formula = entry.make(*([surface] if entry.surface == ELLIPSOID else []), **arguments)
    proj, polynomial = formula.proj, formula.polynomial
    if proj and proj.f is None:
        formula = replace(formula, proj=replace(proj, f=surface.f))
    if polynomial and polynomial.base.f is None:
        formula = replace(formula, polynomial=replace(polynomial, base=replace(polynomial.base, f=surface.f)))
    return formula


def _interrupted(formula: Formula, values: Mapping[str, Any]) -> Formula:
    north, south = LAYOUTS.get(values.get("interrupt", "none"), ((0.0,), (0.0,)))
    north, south = values.get("north_lobes") or north, values.get("south_lobes") or south
    return formula if north == south == (0.0,) else interrupted(formula, north, south)
