"""Conformal projections made by a complex polynomial over another conformal projection."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from itertools import zip_longest
from typing import Sequence

import numpy as np
from numpy.polynomial.polynomial import polyder, polyval

from ..._arrays import Array, Mapping2D, Pair
from ..._messages import tr
from ...ellipsoid import Ellipsoid
from .._entry import ARBITRARY, CONFORMAL, ELLIPSOID, Entry
from .._extents import one_to_one_cap, unfolded_cap
from .._formula import Formula, Proj, placed, polynomial_over, refuse_unless, within
from .._parameters import Parameter, angle, centre_latitude, nested, number, numbers
from .._spheres import gauss_2
from .azimuthal import stereographic
from .cylindrical import mercator
from .transverse import gauss_kruger, gauss_lambert


def conformal_polynomial(
    base: Formula, terms: Sequence[complex], unit: float = 1.0, limit: float = 120.0
) -> Formula:
    """Σ terms[k]·((x + iy)/unit)ᵏ, on the cap about the base's origin on which that is one-to-one."""
    series = np.array(terms, dtype=complex)
    refuse_unless(len(series) > 1 and series[1] != 0, tr("The linear term must not be zero."))
    rate = polyder(series) / unit

    def plane(lon: Array, lat: Array) -> Array:
        x, y = base.forward(lon, lat)
        return (x + 1j * y) / unit

    def forward(lon: Array, lat: Array) -> Pair:
        point = polyval(plane(lon, lat), series)
        return point.real, point.imag

    def slopes(inner: Mapping2D, lon: Array, lat: Array) -> Pair:
        (east, north), gain = inner(lon, lat), polyval(plane(lon, lat), rate)
        return east * gain, north * gain

    formula = Formula(
        forward,
        slopes=base.slopes and partial(slopes, base.slopes),
        polynomial=polynomial_over(base, series, unit),
    )
    return within(formula, lambda: one_to_one_cap(base, series, unit, limit))


def _complex(real: Sequence[float], imag: Sequence[float]) -> list[complex]:
    return [complex(*parts) for parts in zip_longest(real, imag, fillvalue=0.0)]


def _chebyshev(
    globe: Ellipsoid, base: Formula, unit: float, real: Sequence[float], imag: Sequence[float]
) -> Formula:
    return conformal_polynomial(base, [unit * term for term in _complex(real, imag)], unit)


def _modified_stereographic(lat_0: float, real: Sequence[float], imag: Sequence[float]) -> Formula:
    return conformal_polynomial(stereographic(lat_0), [0, *_complex(real, imag)])


def _miller_oblated(lat_0: float, d_a: float | None, d_b: float | None) -> Formula:
    """Without semi-axes it has Miller's own rounded constants, which are those of about 40° and 53°."""
    if d_a is None or d_b is None:
        refuse_unless(d_a == d_b, tr("Give both d_a and d_b, or neither."))
        return conformal_polynomial(stereographic(lat_0), [0, 0.9245, 0, 0.01943])
    across, along = (math.tan(math.radians(reach) / 2) ** 2 for reach in (d_a, d_b))
    q = (along - across) / (across + across**2 + along + along**2)
    k = 1 / math.sqrt((1 + across) * (1 + q * across))
    return conformal_polynomial(stereographic(lat_0), [0, k, 0, k * q / 12])


def _isocol(ratio: float, azi: float) -> complex:
    """The books' A + iB, which make the line of equal scale an ellipse of this shape and direction."""
    shape, double = (1 - ratio**2) / (1 + ratio**2), math.radians(2 * azi)
    return complex(1 - shape * math.cos(double), shape * math.sin(double)) / 4


def _from_north(terms: Sequence[complex]) -> list[complex]:
    """The books' polynomials are in northing + i·easting, and ours in easting + i·northing."""
    return [1j * (term * 1j**power).conjugate() for power, term in enumerate(terms)]


def _cubic_term(globe: Ellipsoid, lat_0: float, ratio: float, azi: float) -> complex:
    return _isocol(ratio, azi) / float(3 * globe.meridian_radius(lat_0) * globe.normal_radius(lat_0))


def _kavrayskiy(globe: Ellipsoid, lat_0: float, ratio: float, azi: float) -> Formula:
    terms = _from_north([0, 1, 0, _cubic_term(globe, lat_0, ratio, azi)])
    return conformal_polynomial(gauss_kruger(globe, lat_0), terms)


def _laborde(globe: Ellipsoid, lat_0: float, ratio: float, azi: float) -> Formula:
    sphere = gauss_2(globe, lat_0)
    base = sphere.carry(gauss_lambert(float(sphere.forward(0.0, lat_0)[1])))
    terms = _from_north([0, 1, 0, _cubic_term(globe, lat_0, ratio, azi)])
    # Gauss's sphere is torn beyond the pole.
    limit = 90 - abs(lat_0)
    return conformal_polynomial(replace(base, proj=Proj("gstmerc", {"lat_0": lat_0})), terms, limit=limit)


def _over_mercator(globe: Ellipsoid, lat_0: float, cubic: complex) -> Formula:
    base = placed(mercator(globe), 1.0, -1j * float(globe.isometric_latitude(lat_0)))
    terms = [0, 1, -math.sin(math.radians(lat_0)) / 2, cubic]
    return conformal_polynomial(
        base, _from_north([float(globe.parallel_radius(lat_0)) * term for term in terms])
    )


def _schols(globe: Ellipsoid, lat_0: float, ratio: float, azi: float) -> Formula:
    phi = math.radians(lat_0)
    spread = float(globe.normal_radius(lat_0) / globe.meridian_radius(lat_0)) * math.cos(phi) ** 2
    return _over_mercator(globe, lat_0, ((2 * _isocol(ratio, azi) - 1) * spread + math.sin(phi) ** 2) / 6)


def _vakhrameeva(globe: Ellipsoid, lat_0: float, ratio: float, azi: float) -> Formula:
    phi = math.radians(lat_0)
    return _over_mercator(globe, lat_0, _isocol(ratio, azi) * math.cos(phi) ** 2 / 3 - math.cos(2 * phi) / 6)


def _vakhrameeva_series(globe: Ellipsoid, lat_0: float, ratio: float, azi: float) -> Formula:
    """In the arcs of the meridian and the parallel from the centre. It is only nearly conformal."""
    cubic, start = _cubic_term(globe, lat_0, ratio, azi), globe.meridian_arc(lat_0)
    square = globe.meridian_radius(lat_0) * globe.normal_radius(lat_0)

    def forward(lon: Array, lat: Array) -> Pair:
        normal, lam, phi = globe.normal_radius(lat), np.radians(lon), np.radians(lat)
        across, turn = normal * np.cos(phi) * lam, np.sin(phi) * lam
        arcs = globe.meridian_arc(lat) - start + 1j * across
        point = arcs + cubic * arcs**3
        east = point.imag + across * (across**2 - (normal * turn) ** 2) / (6 * square)
        return east, point.real + across * turn / 2

    return within(Formula(forward), lambda: unfolded_cap(forward, lat_0, min(90 - abs(lat_0), 45)))


def entries() -> list[Entry]:
    entry = partial(Entry, family="polynomial", property=CONFORMAL, without=["aspect"])
    imaginary = numbers("imag", tr("Their imaginary parts"), (0.0,))
    semi_axis = partial(Parameter, kind="angle", minimum=0.01, maximum=90.0)
    oval = [
        centre_latitude(None, 89.0),
        number("ratio", tr("Short axis of the region's ellipse over its long axis"), 1.0, 0, 1),
        angle("azi", tr("Azimuth of the long axis"), 0.0, -360, 360),
    ]
    adaptable = partial(
        entry,
        own=oval,
        surface=ELLIPSOID,
        example_keys="lat_0=42 ratio=0.5 azi=110 lon_0=64",
        point=(62.0, 43.0),
    )
    return [
        adaptable("schols_adaptable", tr("Schols"), make=_schols),
        adaptable("laborde", tr("Laborde"), make=_laborde),
        adaptable("kavrayskiy_adaptable", tr("Kavrayskiy adaptable"), make=_kavrayskiy),
        adaptable("vakhrameeva_harmonic", tr("Vakhrameeva, harmonic polynomial"), make=_vakhrameeva,
                  aliases=["vakhrameyeva_adaptable"]),
        adaptable("vakhrameeva_series", tr("Vakhrameeva, series in arcs"), make=_vakhrameeva_series,
                  property=ARBITRARY),
        entry("chebyshev", tr("Chebyshev conformal polynomial"), make=_chebyshev,
              own=[nested("base", tr("Base projection, with its origin in the region")),
                   number("unit", tr("Unit of the polynomial"), 1e6, 1e-3, 1e9, "length"),
                   numbers("real", tr("Coefficients of 1, x + iy, (x + iy)², …")), imaginary],
              surface=ELLIPSOID, keeps=[CONFORMAL], without=["aspect", "sphere"], point=(62.0, 43.0),
              our_constants=True,
              example_keys="base=(conic_conformal_tangent lat_1=42 lon_0=64) real=0,0.999,0,0.001"),
        entry("modified_stereographic", tr("Modified stereographic"), make=_modified_stereographic,
              own=[centre_latitude(), numbers("real", tr("Coefficients of x + iy, (x + iy)², …")), imaginary],
              example_keys="lat_0=45 real=0.98,0,0.03 imag=0,0,0.02 lon_0=20", our_constants=True),
        entry("miller_oblated", tr("Miller oblated stereographic"), make=_miller_oblated,
              own=[centre_latitude(18.0), semi_axis("d_a", tr("Semi-axis of the oval from west to east")),
                   semi_axis("d_b", tr("Semi-axis of the oval from south to north"))],
              preset={"lon_0": 20.0}),
    ]  # fmt: skip
