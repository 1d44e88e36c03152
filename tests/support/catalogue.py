"""Points all over a projection's domain, and distances between points."""

import numpy as np
import pyproj

from mathcarto.core.projections.domain import CapDomain


def points_inside(projection, count=200, margin=0.01, seed=5):
    """Seeded points over the whole domain, short of its edge by a share of its size."""
    domain, random = projection.domain, np.random.default_rng(seed)
    if isinstance(domain, CapDomain):
        reach = domain.radii.max() * (1 - 2 * margin) * np.sqrt(random.random(count))
        chart = reach * np.exp(2j * np.pi * random.random(count))
        return domain.from_chart(chart.real, chart.imag)
    west, south, east, north = np.array(domain.lobes)[random.integers(len(domain.lobes), size=count)].T
    across, up = random.uniform(margin, 1 - margin, (2, count))
    return domain.from_chart(west + (east - west) * across, south + (north - south) * up)


def degrees_apart(lon, lat, other_lon, other_lat):
    """For nearby points: the arc between them."""
    return np.hypot(((other_lon - lon + 180) % 360 - 180) * np.cos(np.radians(lat)), other_lat - lat)


def through_proj(text, lon, lat):
    """As a bare operation: read as a CRS, some strings lose keys."""
    return pyproj.Transformer.from_pipeline(text).transform(lon, lat)
