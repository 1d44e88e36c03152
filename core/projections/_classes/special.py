"""Projections for navigation from two points or by bearings, and conformal maps of the whole globe."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..._arrays import Array, Pair, Values, blank, floats
from ..._messages import tr
from .._entry import CONFORMAL, Entry
from .._formula import Formula, Proj, in_window, refuse_unless, stretched, turned
from .._parameters import angle, constant, latitude, longitude
from .._poles import through
from .._solving import sine_ratio
from ..aspect import Aspect
from ..domain import CapDomain
from ._shapes import UNIT, analytic
from .perspective import from_eye


def _base_line(lon_1: float, lat_1: float, lon_2: float, lat_2: float) -> tuple[Aspect, float]:
    """The aspect that puts two points on its equator, and their longitude ±ζ there in radians."""
    aspect = through([(lon_1, lat_1), (lon_2, lat_2)])
    half = math.radians(aspect.forward(lon_2, lat_2)[0])
    refuse_unless(1e-5 < half < 1.56, tr("The points are too close together, or too nearly opposite."))
    return aspect, half


def _two_point_azimuthal(**points: float) -> Formula:
    aspect, half = _base_line(**points)
    return turned(stretched(from_eye(0.0, 0.0), math.cos(half) ** 2, 1j * math.cos(half)), aspect)


@dataclass(frozen=True)
class _TwoDistances:
    """True distances from the points ±``half`` of the equator, by their half sum σ and half difference τ.

    The outline is an ellipse, the arc between the points' antipodes. As a frame, it makes that a circle.
    """

    half: float
    is_normal = False

    def to_map(self, lon: Array, lat: Array) -> Pair:
        half, lam, sine, cosine = self.half, np.radians(lon), np.sin(np.radians(lat)), np.cos(np.radians(lat))
        west, east = (
            np.arctan2(np.hypot(sine, cosine * np.sin(lam + way)), cosine * np.cos(lam + way))
            for way in (half, -half)
        )
        sigma, tau = (west + east) / 2, (west - east) / 2
        direct = np.copysign(np.sqrt(np.abs((sigma**2 - half**2) * (half**2 - tau**2))) / half, lat)
        # The root loses digits along the base line, and the ratio along the outline.
        on_rim = np.pi - sigma - half <= np.minimum(sigma - half, half - np.abs(tau)) + 1e-14
        with np.errstate(all="ignore"):
            return sigma * tau / half, np.where(on_rim, direct, sine / self._ratio(sigma, tau))

    def to_globe(self, x: Array, y: Array) -> Pair:
        half, west, east = self.half, np.hypot(x + self.half, y), np.hypot(x - self.half, y)
        sigma = (west + east) / 2
        tau = x * half / sigma
        ahead, aside = (
            np.cos(sigma) * np.cos(tau) / math.cos(half),
            np.sin(sigma) * np.sin(tau) / math.sin(half),
        )
        lat = np.degrees(np.arctan2(y * self._ratio(sigma, tau), np.hypot(ahead, aside)))
        return blank(np.degrees(np.arctan2(aside, ahead)), lat, sigma <= np.pi - half + 1e-13)

    def forward(self, lon: Values, lat: Values) -> Pair:
        (x, y), (wide, tall) = self.to_map(*floats(lon, lat)), self._semi_axes()
        return np.degrees(np.arctan2(y / tall, x / wide)), 90 - 179.99 * np.hypot(x / wide, y / tall)

    def inverse(self, lon: Values, lat: Values) -> Pair:
        (lon, lat), (wide, tall) = floats(lon, lat), self._semi_axes()
        share = (90 - lat) / 179.99
        return self.to_globe(wide * share * np.cos(np.radians(lon)), tall * share * np.sin(np.radians(lon)))

    def _semi_axes(self) -> tuple[float, float]:
        return np.pi - self.half, math.sqrt(np.pi * (np.pi - 2 * self.half))

    def _ratio(self, sigma: Array, tau: Array) -> Array:
        """sin φ over the northing."""
        half = self.half
        product = (
            sine_ratio(sigma - half)
            * sine_ratio(sigma + half)
            * sine_ratio(half - tau)
            * sine_ratio(half + tau)
        )
        return np.sqrt(np.abs(product)) * 2 * half / math.sin(2 * half)


def _two_point_equidistant(**points: float) -> Formula:
    aspect, half = _base_line(**points)
    plane = _TwoDistances(half)
    formula = Formula(plane.to_map, plane.to_globe, domain=lambda: CapDomain(plane, 179.98))
    return replace(turned(formula, aspect), proj=Proj("tpeqd", points))


def _littrow() -> Formula:
    """Beyond ±90° it would draw a second point on each."""
    return in_window(analytic(UNIT, np.sinh, np.cosh, np.arcsinh), west=-90, east=90)


def _kavrayskiy_oval(alpha: float, beta: float) -> Formula:
    k = math.tan(math.radians(beta) / 2)

    def undo(point: Array) -> Array:
        half = np.arctanh(np.tan(point * k * alpha / 2) / k)
        return np.where(
            np.abs(point.real * k * alpha) < np.pi,
            (np.clip(half.real, -300, 300) + 1j * half.imag) * 2 / alpha,
            np.nan,
        )

    formula = analytic(
        UNIT,
        lambda w: 2 / (k * alpha) * np.arctan(k * np.tanh(alpha * w / 2)),
        lambda w: 1 / (np.cosh(alpha * w / 2) ** 2 + (k * np.sinh(alpha * w / 2)) ** 2),
        undo,
    )
    # Short of the point where the equator goes to infinity.
    reach = min(0.99 * (180 - beta) / alpha, 180.0)
    return in_window(formula, west=-reach, east=reach)


def _eisenlohr() -> Formula:
    root, k = math.sqrt(0.5), math.tan(np.pi / 8)
    return analytic(
        UNIT,
        lambda w: 2 * np.sinh(w / 2) / (np.cosh(w / 2) + root) - 4 * np.arctan(k * np.tanh(w / 4)),
        lambda w: 0.5 / (np.cosh(w / 2) + root) ** 2,
    )


def entries() -> list[Entry]:
    entry = partial(Entry, family="other", property=CONFORMAL)
    points = [
        key
        for index in (1, 2)
        for key in (
            longitude(f"lon_{index}", tr("Longitude of point {n}").format(n=index)),
            latitude(f"lat_{index}", tr("Latitude of point {n}").format(n=index)),
        )
    ]
    beta = angle("beta", tr("Constant {letter}").format(letter="β′"), 83 + 52 / 60 + 23 / 3600, 1, 170)
    two_point = partial(
        Entry,
        family="other",
        own=points,
        without=["lon_0", "aspect", "sphere"],
        example_keys="lon_1=0 lat_1=50 lon_2=70 lat_2=40",
    )
    return [
        two_point("two_point_azimuthal", tr("Two-point azimuthal"), make=_two_point_azimuthal),
        two_point("two_point_equidistant", tr("Two-point equidistant"), make=_two_point_equidistant),
        entry("littrow", tr("Littrow"), make=_littrow),
        entry("kavrayskiy_conformal_oval", tr("Kavrayskiy conformal oval"), make=_kavrayskiy_oval,
              own=[constant("alpha", 0.5, 0.1, 1), beta]),
        entry("eisenlohr", tr("Eisenlohr"), make=_eisenlohr),
    ]  # fmt: skip
