"""The exact transverse Mercator, with no series: the meridian arc continued to complex latitudes."""

import numpy as np


def exact_forward(ellipsoid, lon, lat):
    """Easting and northing from the central meridian and the equator, for ``lon`` within ±70°."""
    e = ellipsoid.e

    def isometric(phi):
        return np.arcsinh(np.tan(phi)) - e * np.arctanh(e * np.sin(phi))

    target = isometric(np.radians(lat)) + 1j * np.radians(lon)
    phi = np.arctan(np.sinh(target))
    for _ in range(12):
        phi = phi - (isometric(phi) - target) * np.cos(phi) * (1 - (e * np.sin(phi)) ** 2) / (1 - e**2)
    nodes, weights = np.polynomial.legendre.leggauss(24)
    radii = (1 - (e * np.sin(np.multiply.outer(phi, (nodes + 1) / 2))) ** 2) ** -1.5
    arc = ellipsoid.a * (1 - e**2) * phi / 2 * (radii @ weights)
    return arc.imag, arc.real
