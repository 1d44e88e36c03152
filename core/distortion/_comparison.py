"""All the figures by which projections are compared over a region."""

from __future__ import annotations

import math
from functools import partial
from typing import NamedTuple

import numpy as np

from ..drawing._ground_curves import project_curves, straight_edges
from ..drawing.paths import Paths
from ..projections.projection import Projection
from . import criteria
from ._measures import scale_error_measure
from .region import Region, RegionalDistortion


class Summary(NamedTuple):
    """Means are weighted by area. ``within`` and ``coverage`` are percentages of the whole region."""

    scale_min: float
    scale_max: float
    area_min: float
    area_max: float
    omega_max: float
    scale_mean: float
    area_mean: float
    omega_mean: float
    error_mean: float
    airy_kav: float
    chebyshev: float
    airy: float
    jordan: float
    jordan_kav: float
    klingatsch: float
    konusova: float
    within: float
    coverage: float


def summarise(found: RegionalDistortion, tolerance: float, angle_weight: float = 0.5) -> Summary:
    """``tolerance`` is the error of length that is allowed in any direction: 0.001 for 0.1%."""
    inside, areas = found.inside, found.everywhere.scale_area
    error = scale_error_measure().of(inside)
    within = found.mean(error <= tolerance) * found.coverage if found.coverage else 0.0
    return Summary(
        scale_min=found.scale_min,
        scale_max=found.scale_max,
        area_min=float(np.fmin.reduce(areas)),
        area_max=float(np.fmax.reduce(areas)),
        omega_max=found.omega_max,
        scale_mean=found.mean((inside.scale_max + inside.scale_min) / 2),
        area_mean=found.mean(inside.scale_area),
        omega_mean=found.mean(inside.omega),
        error_mean=found.mean(error),
        airy_kav=found.score(criteria.airy_kavrayskiy),
        chebyshev=found.chebyshev(),
        airy=found.score(criteria.airy),
        jordan=found.score(criteria.jordan),
        jordan_kav=found.score(criteria.jordan_kavrayskiy),
        klingatsch=found.score(partial(criteria.klingatsch, angle_weight=angle_weight)),
        konusova=found.score(criteria.konusova),
        within=min(100.0, round(100 * within, 6)),
        coverage=100 * found.coverage,
    )


def is_torn(projection: Projection, region: Region) -> bool:
    """Whether a cut of the map runs through the region, which no score shows. The whole globe is exempt."""
    if region.area > 0.99 * 4 * math.pi * region.ellipsoid.zone_area(90.0):
        return False
    lon, lat = np.concatenate(region.rings, axis=1)
    east, west = (side * lon > 179 for side in (1, -1))
    if east.any() and west.any():
        row = np.clip(lat[east].mean(), -89, 89)
        x, y = projection.forward([179.9999, -179.9999], row)
        if math.hypot(x[1] - x[0], y[1] - y[0]) > 1e-3 * projection.radius:
            return True
    # A hair inside the poles and 180°, where the rings' own cuts may lie on the map's edge.
    rings = Paths.from_lines(region.rings)
    edges = straight_edges(rings, lambda lon, lat: (lon * (1 - 1e-7), np.clip(lat, -89.9, 89.9)))
    return len(project_curves(projection, edges, 1e-3 * projection.radius)) > len(rings)
