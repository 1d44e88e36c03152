"""Spheroidal triangles from three measured angles and one side.

A triangle is solved on the sphere of radius √(MN) at its mean latitude, which holds its sides to 1e-8
while they are under 240 km. Angles and sides have three rows, and side ``i`` is opposite angle ``i``.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._arrays import Array, Values, floats
from ..ellipsoid import Ellipsoid


class Triangle(NamedTuple):
    """Angles are degrees, the excess and misclosure arcseconds, lengths metres. NaN if none exists."""

    #: The measured angles, each less a third of the misclosure.
    angles: Array
    sides: Array
    #: The plane triangle to which the method applies the sine rule.
    plane_angles: Array
    plane_sides: Array
    excess: Array
    #: The sum of the measured angles, less 180° and the excess.
    misclosure: Array


def by_legendre(ellipsoid: Ellipsoid, angles: Values, side: Values, lat: Values, known: int = 0) -> Triangle:
    """Keep the sides and take a third of the excess from each angle. ``side`` is opposite angle ``known``."""
    *rows, side, lat = floats(*angles, side, lat)
    with np.errstate(invalid="ignore", divide="ignore"):
        surplus = sum(rows) - 180
        plane = np.array(rows) - surplus / 3
        exists = (plane > 0).all(axis=0) & (side > 0) & (np.abs(lat) <= 90)
        plane = np.where(exists, plane, np.nan)
        sines = np.sin(np.radians(plane))
        sides = side * (sines / sines[known])
        arcs = sides / _radius(ellipsoid, lat)
        excess = np.degrees(arcs[0] * arcs[1] * sines[2] / 2 * (1 + (arcs**2).sum(axis=0) / 24))
    return Triangle(plane + excess / 3, sides, plane, sides, excess * 3600, (surplus - excess) * 3600)


def by_additaments(
    ellipsoid: Ellipsoid, angles: Values, side: Values, lat: Values, known: int = 0
) -> Triangle:
    """Keep the spherical angles and shorten each side s to R·sin(s/R). The difference is its additament."""
    first = by_legendre(ellipsoid, angles, side, lat, known)
    with np.errstate(invalid="ignore", divide="ignore"):
        radius, sines = _radius(ellipsoid, lat), np.sin(np.radians(first.angles))
        shortened = radius * np.sin(first.sides[known] / radius) * (sines / sines[known])
        sides = radius * np.arcsin(shortened / radius)
    return first._replace(sides=sides, plane_angles=first.angles, plane_sides=shortened)


def _radius(ellipsoid: Ellipsoid, lat: Values) -> Array:
    return np.sqrt(ellipsoid.meridian_radius(lat) * ellipsoid.normal_radius(lat))
