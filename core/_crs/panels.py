"""A domain as panels in its frame's longitudes and latitudes, written as u + iv."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._arrays import Array, Pair
from ..projections.domain import CapDomain, Domain, LobedDomain

_CELL = 15.0  # degrees
_FEWEST_CELLS = 4
# Degrees by which a panel's straight sides may miss a curved horizon.
_RIM_ERROR = 0.004
_RIM_INSET = 1e-8
# Multiples of these fill the unit square evenly, and never fall on a round value.
_SCATTER = np.array([[0.7548776662466927], [0.5698402909980532]])


@dataclass(frozen=True)
class Panel:
    """What lies between the first and the last of the ``columns``, north of a line through ``south``."""

    domain: Domain
    index: int
    columns: Array
    south: Array
    north: float

    def at(self, across: Array, up: Array) -> Array:
        """The points at these shares of the width and the height."""
        u = self.columns[0] + np.ptp(self.columns) * across
        south = np.interp(u, self.columns, self.south)
        return u + 1j * (south + (self.north - south) * up)

    def first_lines(self) -> Pair:
        """The shares of the width and of the height at which a mesh must have lines."""
        across = (self.columns - self.columns[0]) / np.ptp(self.columns)
        return across, np.linspace(0, 1, _cells(self.north - self.south.min()) + 1)

    def lonlat(self, points: Array) -> Pair:
        return lonlat_of(self.domain, points, np.array(self.index))


def lonlat_of(domain: Domain, points: Array, panel: Array) -> Pair:
    """Points on a cut are taken on the side of the panel with this index."""
    u, v = points.real, points.imag
    if isinstance(domain, CapDomain):
        return domain.frame.inverse(u, np.maximum(v, _rim(domain, u) + _RIM_INSET))
    return domain.from_chart(*domain.clamp(u, v, panel))


def panels_of(domain: Domain) -> list[Panel]:
    if isinstance(domain, CapDomain):
        columns = _rim_corners(domain)
        return [Panel(domain, 0, columns, _rim(domain, columns), 90.0)]
    panels = []
    for index, (west, south, east, north) in enumerate(
        domain.lobes if isinstance(domain, LobedDomain) else ()
    ):
        columns = np.linspace(west, east, _cells(east - west) + 1)
        panels.append(Panel(domain, index, columns, np.full(len(columns), float(south)), float(north)))
    return panels


def scattered(panels: list[Panel], count: int, margin: float = 0.0) -> Pair:
    """Longitudes and latitudes all over the panels, and around their sides, ``margin`` (a share) inside."""
    each = max(count // len(panels), 4)
    across, up = (0.5 + _SCATTER * np.arange(1, each + 1)) % 1
    side = np.linspace(0, 1, 2 * int(each**0.5) + 2)
    across = np.concatenate([across, side, side, 0 * side, 0 * side + 1])
    up = np.concatenate([up, 0 * side, 0 * side + 1, side, side])
    across, up = (margin + (1 - 2 * margin) * share for share in (across, up))
    lon, lat = np.concatenate([panel.lonlat(panel.at(across, up)) for panel in panels], axis=1)
    return lon, lat


def _cells(span: float) -> int:
    """An even number, since maps bend on their equator and central meridian."""
    return max(_FEWEST_CELLS, 2 * int(np.ceil(span / _CELL / 2 - 1e-6)))


def _rim(domain: CapDomain, u: Array) -> Array:
    bearings = np.linspace(-180, 180, len(domain.radii), endpoint=False)
    return 90 - np.interp(u, bearings, domain.radii, period=360)


def _rim_corners(domain: CapDomain) -> Array:
    """Evenly spaced bearings, and as many more of the rim's own as it takes to follow it."""
    columns = np.linspace(-180, 180, _cells(360) + 1)
    knots = np.linspace(-180, 180, len(domain.radii) + 1)
    while True:
        miss = np.abs(np.interp(knots, columns, _rim(domain, columns)) - _rim(domain, knots))
        if miss.max() <= _RIM_ERROR:
            return columns
        columns = np.union1d(columns, knots[[np.argmax(miss)]])
