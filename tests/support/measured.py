"""Graticule nodes as they would be measured on a scan, from pyproj."""

import numpy as np
import pyproj

from .layers import make_layer


def measured(method, west, south, east, north, noise=0.2, shape=(6, 5)):
    """Longitude, latitude, x and y: millimetres on a map 500 wide, turned by 17°, with rows running down."""
    lon, lat = (
        part.ravel()
        for part in np.meshgrid(np.linspace(west, east, shape[0]), np.linspace(south, north, shape[1]))
    )
    x, y = pyproj.Transformer.from_pipeline(method).transform(lon.clip(west + 1e-9, east - 1e-9), lat)
    errors = np.random.default_rng(3).normal(0, noise, (2, len(lon)))
    sheet = ((x + 1j * y) * 500 / np.ptp(x) * np.exp(1j * np.radians(17))).conj() + 300 + 900j
    return (lon + 180) % 360 - 180, lat, sheet.real + errors[0], sheet.imag + errors[1]


def nodes_layer(lon, lat, x, y):
    """With no CRS."""
    points = [f"Point({one} {other})" for one, other in zip(x, y)]
    return make_layer("Point", "", points, lon=np.asarray(lon).tolist(), lat=np.asarray(lat).tolist())


def rms_after_similarity(east, north, x, y):
    """The lesser of the plain and the mirrored fit."""
    fits = []
    for hand in (1, -1):
        columns = np.column_stack([east + 1j * hand * north, np.ones(len(x))])
        columns[:, 0] = (columns[:, 0] - columns[:, 0].mean()) / columns[:, 0].std()
        left = columns @ np.linalg.lstsq(columns, x + 1j * y, rcond=None)[0] - (x + 1j * y)
        fits.append(np.sqrt(np.mean(np.abs(left) ** 2)))
    return min(fits)
