"""The keys that entries share, each belonging to one of the shared stages."""

from __future__ import annotations

from dataclasses import replace

from .._messages import tr
from ._interruption import LAYOUTS
from ._parameters import Parameter, angle, choice, latitude, longitude, number, numbers
from ._spheres import MAPPINGS


def generic_keys() -> list[Parameter]:
    """In the order of the canonical text, which is stored: new keys go at the end."""
    spheres = [*MAPPINGS, "conformal_true_meridian", "perspective"]
    groups = {
        "place": [
            longitude("lon_0", tr("Central meridian"), 0.0),
            number("k_0", tr("Scale factor"), 1.0, 1e-9, 1e6),
            number("x_0", tr("False easting"), 0.0, -1e10, 1e10, "length"),
            number("y_0", tr("False northing"), 0.0, -1e10, 1e10, "length"),
        ],
        "aspect": _aspect_keys(),
        "sphere": [
            choice("sphere", tr("Mapping of the ellipsoid on to a sphere"), "none", *spheres),
            latitude("sphere_lat", tr("Latitude at which the sphere fits best")),
            number("sphere_d", tr("Perspective sphere: eye behind its centre, in radii"), 0.0, 0.0, 0.9),
        ],
        "interruption": [
            choice("interrupt", tr("Interruption"), "none", *LAYOUTS),
            numbers("north_lobes", tr("Northern lobes: central meridian, cut, central meridian, …")),
            numbers("south_lobes", tr("Southern lobes: central meridian, cut, central meridian, …")),
        ],
    }
    return [replace(key, group=group, required=False) for group, keys in groups.items() for key in keys]


def _aspect_keys() -> list[Parameter]:
    keys = [
        choice("aspect", tr("Aspect"), "normal", "transverse"),
        angle("o_lat_p", tr("Latitude of the oblique pole, opposite the central meridian"), 90.0, -90, 90),
        angle("o_lon_p", tr("Turn about the oblique pole"), 0.0, -360, 360),
        longitude("pole_lon", tr("Longitude of the oblique pole")),
        latitude("pole_lat", tr("Latitude of the oblique pole")),
        longitude("centre_lon", tr("Longitude of the oblique map's centre")),
        latitude("centre_lat", tr("Latitude of the oblique map's centre")),
        angle("centre_azi", tr("Azimuth of the oblique equator at the centre"), 90.0, -360, 360),
    ]
    for index in (1, 2, 3):
        keys += [
            longitude(f"via_lon_{index}", tr("Central line: longitude of point {n}").format(n=index)),
            latitude(f"via_lat_{index}", tr("Central line: latitude of point {n}").format(n=index)),
        ]
    return keys
