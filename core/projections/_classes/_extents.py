"""Domains that have no closed form: how far from its centre a formula stays one-to-one."""

from __future__ import annotations

import numpy as np
from numpy.polynomial.polynomial import polyder, polyval

from ..._arrays import Array
from ..._messages import tr
from ...errors import MathCartoError
from .._formula import Formula
from ..aspect import Aspect
from ..domain import CapDomain, Domain

_BEARINGS = np.linspace(-180, 180, 72, endpoint=False)
# Degrees: dense at every size of region, from a town to the globe.
_DISTANCES = np.concatenate([np.geomspace(0.002, 10, 60, endpoint=False), np.arange(10, 179.0, 1.5)])


def one_to_one_cap(base: Formula, series: Array, unit: float) -> Domain:
    """The cap about the base's origin in which the base is whole and the polynomial does not fold.

    A map is one-to-one where every ray from the centre keeps moving outwards: Re(z·f′/f) > 0.
    """
    centre = base.inverse(np.zeros(1), np.zeros(1)) if base.inverse else (np.full(1, np.nan),) * 2
    if np.isnan(centre[0][0]):
        raise MathCartoError(
            tr("The base must be a projection with an inverse formula and its origin on the map.")
        )
    frame = Aspect.from_pole(float(centre[0][0]), float(centre[1][0]))
    lon, lat = frame.inverse(*np.meshgrid(_BEARINGS, 90 - _DISTANCES))
    x, y = base.forward(lon.ravel(), lat.ravel())
    z = (x + 1j * y).reshape(lon.shape) / unit
    slope = polyval(z, polyder(series))
    good = (slope / polyval(z, series[1:])).real > 0.02
    if not isinstance(base.domain(), CapDomain):
        # A cut shows as a jump in the chart.
        u = base.domain().to_chart(lon, lat)[0]
        good &= np.abs(u - np.roll(u, 1, axis=1)).max(axis=1, keepdims=True) < 90
    disc = _reach(good).min()
    # A long region reaches beyond the disc, in directions along which the map hardly turns.
    rays = _reach(good & (np.abs(np.angle(slope / series[1])) < np.pi / 3))
    rays = np.minimum(rays, np.minimum(np.roll(rays, 1), np.roll(rays, -1)))
    return CapDomain(frame, np.clip(rays, disc, 5 * disc) if rays.max() > disc else disc)


def _reach(good: Array) -> Array:
    """For each bearing, the last distance before the first bad one."""
    count = np.argmin(np.vstack([good, np.zeros_like(good[0])]), axis=0)
    return _DISTANCES[np.maximum(count - 1, 0)]
