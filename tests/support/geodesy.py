"""References for the geodetic tests, from GeographicLib and pyproj."""

import numpy as np
from geographiclib.geodesic import Geodesic
from qgis.core import QgsGeometry, QgsPointXY

from support.layers import make_layer


def turn(degrees):
    """An angle within ±180."""
    return (np.asarray(degrees) + 180) % 360 - 180


def solved(first, second, key="s12", peer=Geodesic.WGS84):
    """A result of the inverse problem between points, or rows of points, given as longitude and latitude."""
    starts, ends = np.broadcast_arrays(np.atleast_2d(first), np.atleast_2d(second))
    return np.array(
        [peer.Inverse(a[1], a[0], b[1], b[0])[key] for a, b in zip(starts.tolist(), ends.tolist())]
    )


def geodesic_triangle(corners):
    """The angle at each corner, and the side opposite it."""
    following, preceding = np.roll(corners, -1, axis=0), np.roll(corners, 1, axis=0)
    angles = np.abs(turn(solved(corners, following, "azi1") - solved(corners, preceding, "azi1")))
    return angles, solved(following, preceding)


def table(**columns):
    """A layer with no geometry."""
    return make_layer("None", None, [None] * len(next(iter(columns.values()))), **columns)


def values(feature, names):
    return [feature[name] for name in names.split()]


def reasons(result):
    return [feature["reason"] for feature in result.features("REJECTED")]


def points_layer(*places, crs="EPSG:4326", **columns):
    return make_layer("Point", crs, [f"POINT({x:.17g} {y:.17g})" for x, y in places], **columns)


def lines_layer(crs, *lines, **columns):
    """Each line is x, y, x, y and so on."""
    texts = [", ".join(f"{x:.17g} {y:.17g}" for x, y in np.reshape(line, (-1, 2))) for line in lines]
    return make_layer("LineString", crs, [f"LINESTRING({text})" for text in texts], **columns)


def stray(geometry, x, y):
    """The greatest distance from these points to a geometry, in its units."""
    return max(geometry.distance(QgsGeometry.fromPointXY(QgsPointXY(*point))) for point in zip(x, y))


def covers(geometry, lon, lat):
    return np.array([geometry.contains(QgsPointXY(*point)) for point in zip(lon, lat)])
