"""Projections whose meridians are arcs of circles through both poles."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

import numpy as np

from ..._arrays import Array, Pair, blank
from ..._messages import tr
from ...ellipsoid import Ellipsoid
from .._entry import CONFORMAL, ELLIPSOID, Entry
from .._formula import Formula, Proj, in_window, placed, within
from .._parameters import centre_latitude, constant, number
from .._solving import Function
from ..aspect import Aspect
from ..domain import CapDomain
from ._shapes import QUARTER, UNIT, analytic, pseudocylinder

# Degrees of αλ. At 180° one point of the meridian is at infinity.
_LAGRANGE_REACH = 162.0


def _lagrange(globe: Ellipsoid, alpha: float, log_beta: float, k: float) -> Formula:
    def half(w: Array) -> Array:
        return (alpha * w + log_beta) / 2

    def undo(point: Array) -> Array:
        doubled = np.arctanh(point / k)
        return (2 * np.clip(doubled.real, -300, 300) - log_beta + 2j * doubled.imag) / alpha

    formula = analytic(
        globe, lambda w: k * np.tanh(half(w)), lambda w: k * alpha / 2 / np.cosh(half(w)) ** 2, undo
    )
    if alpha == 1:
        # There is no cut, only a point at infinity on the far meridian.
        opposite = -float(globe.latitude_of_isometric(-log_beta))
        return within(formula, lambda: CapDomain(Aspect.from_pole(0.0, opposite)))
    reach = min(_LAGRANGE_REACH / alpha, 180.0)
    return in_window(formula, west=-reach, east=reach)


def _lagrange_sphere(alpha: float, beta: float, k: float) -> Formula:
    straight = float(UNIT.latitude_of_isometric(-math.log(beta) / alpha))
    proj = Proj("lagrng", {"W": 1 / alpha, "lat_1": straight}, k / 2) if abs(straight) < 89 else None
    return replace(_lagrange(UNIT, alpha, math.log(beta), k), proj=proj)


def _lagrange_oval(globe: Ellipsoid, lat_0: float, eta: float = 1.0) -> Formula:
    """Lines of equal scale round the centre, which is the origin, are ``eta`` times as tall as wide."""
    phi = math.radians(lat_0)
    alpha = math.sqrt(1 - math.cos(phi) ** 2 * (1 - eta**2) / (1 + eta**2))
    tangent = math.sin(phi) / alpha
    log_beta = 2 * math.atanh(tangent) - alpha * float(globe.isometric_latitude(lat_0))
    k = 2 * float(globe.parallel_radius(lat_0)) / (alpha * (1 - tangent**2))
    return placed(_lagrange(globe, alpha, log_beta, k), 1.0, -1j * k * tangent)


def _in_circle(name: str, reach: float, middle: Function, rim: Function) -> Formula:
    """Meridians divide the equator evenly, and that of longitude ``reach`` is the circle.

    A parallel is the arc through the height ``middle`` on the axis and the height ``rim`` on the circle,
    both as shares of its radius and functions of the share of 90°.
    """

    def forward(lon: Array, lat: Array) -> Pair:
        share, across = np.abs(lat) / 90, lon / reach
        inner, outer, rest = middle(share), rim(share), 1 - across**2
        sag = np.where(inner < 1, (inner - outer) / (1 - inner**2), 0.0)
        linear, room = rest * np.maximum(1 + 2 * outer * sag, 0), 1 - outer**2
        root = linear + np.sqrt(linear**2 + 4 * room * (across**2 + (rest * sag) ** 2))
        width = np.where(room > 0, 2 * room / root, 0.0)
        radius = math.radians(reach)
        return radius * across * width, radius * np.sign(lat) * (outer + width * rest * sag)

    return in_window(Formula(forward, proj=Proj(name)), west=-reach, east=reach)


def _van_der_grinten() -> Formula:
    return _in_circle("vandg", 180, lambda t: t / (1 + np.sqrt(1 - t * t)), lambda t: t / (2 - t))


def _sine(share: Array) -> Array:
    return np.sin(QUARTER * share)


def _straight_in_circle(name: str, height: Function, share: Function) -> Formula:
    """With straight parallels, whose ``height`` has the inverse ``share``."""

    def inverse(x: Array, y: Array) -> Pair:
        x, y = x / QUARTER, y / QUARTER
        room = 1 - x * x - y * y
        across = np.where(x == 0, 0.0, 2 * x / (np.abs(room) + np.hypot(room, 2 * x)))
        return blank(90 * across, 90 * share(np.clip(y, -1, 1)), room > -1e-14)

    return replace(_in_circle(name, 90, height, height), inverse=inverse)


def _arago() -> Formula:
    return in_window(pseudocylinder(lambda phi: (phi, np.sqrt(1 - (phi / QUARTER) ** 2))), west=-90, east=90)


def entries() -> list[Entry]:
    entry = partial(Entry, family="polyconic")
    straight = partial(Entry, family="pseudocylindrical", without=["interruption"])
    fitted = partial(entry, property=CONFORMAL, surface=ELLIPSOID, without=["aspect"])
    centre = centre_latitude(0.0, 89.0)
    return [
        entry("lagrange", tr("Lagrange"), make=_lagrange_sphere, property=CONFORMAL,
              own=[constant("alpha", 0.5, 0.1, 2), constant("beta", 1.0, 1e-3, 1e3),
                   constant("k", 2.0, 1e-3, 1e3)]),
        fitted("lagrange_ellipsoid", tr("Lagrange on the ellipsoid, for an oval region"), make=_lagrange_oval,
               own=[centre, number("eta", tr("Height of the region over its width"), None, 0.1, 100)],
               example_keys="lat_0=30 eta=0.5 lon_0=20"),
        fitted("stereographic_lagrange_ellipsoid", tr("Stereographic of the ellipsoid, after Lagrange"),
               family="azimuthal", make=_lagrange_oval, own=[centre], example_keys="lat_0=40 lon_0=20",
               aliases=["azimuthal_conformal_ellipsoid"]),
        entry("van_der_grinten", tr("Van der Grinten I"), make=_van_der_grinten),
        entry("globular_biruni", tr("Biruni (Nicolosi) globular"),
              make=partial(_in_circle, "nicol", 90, np.asarray, _sine), aliases=["globular_nicolosi"]),
        straight("apian_globular", tr("Apian globular"),
                 make=partial(_straight_in_circle, "apian", np.asarray, np.asarray)),
        straight("loritz_globular", tr("Loritz (Bacon) globular"),
                 make=partial(_straight_in_circle, "bacon", _sine, lambda y: np.arcsin(y) / QUARTER)),
        straight("arago_globular", tr("Arago globular"), make=_arago),
    ]  # fmt: skip
