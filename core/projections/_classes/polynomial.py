"""Conformal projections made by a complex polynomial over another conformal projection."""

from __future__ import annotations

import math
from functools import partial
from itertools import zip_longest
from typing import Sequence

import numpy as np
from numpy.polynomial.polynomial import polyder, polyval

from ..._arrays import Array, Mapping2D, Pair
from ..._messages import tr
from ...ellipsoid import Ellipsoid
from .._entry import CONFORMAL, ELLIPSOID, Entry
from .._formula import Formula, polynomial_over, refuse_unless, within
from .._parameters import angle, centre_latitude, nested, number, numbers
from ._extents import one_to_one_cap
from .azimuthal import stereographic


def conformal_polynomial(base: Formula, terms: Sequence[complex], unit: float = 1.0) -> Formula:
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
    return within(formula, lambda: one_to_one_cap(base, series, unit))


def _complex(real: Sequence[float], imag: Sequence[float]) -> list[complex]:
    return [complex(*parts) for parts in zip_longest(real, imag, fillvalue=0.0)]


def _chebyshev(
    globe: Ellipsoid, base: Formula, unit: float, real: Sequence[float], imag: Sequence[float]
) -> Formula:
    return conformal_polynomial(base, [unit * term for term in _complex(real, imag)], unit)


def _modified_stereographic(lat_0: float, real: Sequence[float], imag: Sequence[float]) -> Formula:
    return conformal_polynomial(stereographic(lat_0), [0, *_complex(real, imag)])


def _miller_oblated(lat_0: float, d_a: float, d_b: float) -> Formula:
    across, along = (math.tan(math.radians(reach) / 2) ** 2 for reach in (d_a, d_b))
    q = (along - across) / (across + across**2 + along + along**2)
    k = 1 / math.sqrt((1 + across) * (1 + q * across))
    return conformal_polynomial(stereographic(lat_0), [0, k, 0, k * q / 12])


def entries() -> list[Entry]:
    entry = partial(Entry, family="polynomial", property=CONFORMAL, without=["aspect"])
    imaginary = numbers("imag", tr("Their imaginary parts"), (0.0,))
    return [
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
              own=[centre_latitude(18.0),
                   angle("d_a", tr("Semi-axis of the oval from west to east"), 40.0, 0.01, 90),
                   angle("d_b", tr("Semi-axis of the oval from south to north"), 53.0, 0.01, 90)],
              preset={"lon_0": 20.0}),
    ]  # fmt: skip
