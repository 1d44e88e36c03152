"""The books' ways of choosing an aspect: from its pole, a centre, or two or three points."""

from __future__ import annotations

import math
from typing import Any, Callable, Mapping, Sequence

import numpy as np

from .._arrays import Array
from .._messages import tr
from ..angles import sin_cos, wrap_longitude
from ..errors import MathCartoError
from .aspect import Aspect

Point = Sequence[float]

_WAYS = {
    "tilt": ("o_lat_p",),
    "transverse": ("aspect",),
    "pole": ("pole_lon", "pole_lat"),
    "centre": ("centre_lon", "centre_lat", "centre_azi"),
    "via": ("via_lon_1", "via_lat_1", "via_lon_2", "via_lat_2", "via_lon_3", "via_lat_3"),
}


def check_aspect_keys(given: Mapping[str, Any]) -> None:
    """Refuse keys that fix the aspect twice, or only in part."""
    used = {way: [key for key in keys if key in given] for way, keys in _WAYS.items()}
    first = [keys[0] for keys in used.values() if keys]
    if "lon_0" in given and (used["pole"] or used["centre"] or used["via"]):
        first.append("lon_0")
    if "lon_0" in given and "zone" in given:
        first = ["zone", "lon_0"]
    if len(first) > 1:
        raise MathCartoError(
            tr("{one} and {other} both place the map. Leave one out.").format(one=first[0], other=first[1])
        )
    for way, count in (("pole", 2), ("centre", 2), ("via", 6 if {*_WAYS["via"][4:]} & {*given} else 4)):
        missing = [key for key in _WAYS[way][:count] if key not in given]
        if used[way] and missing:
            raise MathCartoError(
                tr("{key} needs {missing} as well.").format(key=used[way][0], missing=", ".join(missing))
            )


def reference_point(values: Mapping[str, Any]) -> tuple[float, float | None]:
    """The meridian and, if the keys tell, the parallel in the middle of the map."""
    if values.get("centre_lon") is not None:
        return values["centre_lon"], values["centre_lat"]
    if values.get("via_lon_1") is not None:
        return point_of(sum(vector_of(point) for point in _via_points(values)))
    if values.get("pole_lon") is not None:
        return values["pole_lon"] + 180, None
    return values.get("lon_0", 0.0), None


def aspect_of(values: Mapping[str, Any], to_sphere: Callable[[float, float], Any], lon_0: float) -> Aspect:
    """``to_sphere`` takes the keys' points to the sphere, on which the central meridian is ``lon_0``."""

    def on_sphere(point: Point) -> Point:
        return [float(value) for value in to_sphere(*point)]

    if values.get("pole_lon") is not None:
        aspect = Aspect.from_pole(*on_sphere((values["pole_lon"], values["pole_lat"])))
    elif values.get("centre_lon") is not None:
        aspect = centred(on_sphere((values["centre_lon"], values["centre_lat"])), values["centre_azi"])
    elif values.get("via_lon_1") is not None:
        aspect = through([on_sphere(point) for point in _via_points(values)])
    elif values.get("aspect") == "transverse":
        aspect = Aspect(lon_0 + 90, 0.0, 90.0)
    else:
        aspect = Aspect(lon_0, values.get("o_lat_p", 90.0))
    return Aspect(aspect.lon_0, aspect.pole_lat, aspect.spin + values.get("o_lon_p", 0.0))


def _via_points(values: Mapping[str, Any]) -> list[Point]:
    points = [(values[f"via_lon_{index}"], values[f"via_lat_{index}"]) for index in (1, 2, 3)]
    return [point for point in points if point[0] is not None]


def centred(centre: Point, azimuth: float) -> Aspect:
    """The aspect whose equator leaves its origin, this point, eastwards at this azimuth."""
    sine, cosine = sin_cos(azimuth)
    north, east = vector_of((centre[0], centre[1] + 90)), vector_of((centre[0] + 90, 0.0))
    return _about(sine * north - cosine * east, vector_of(centre))


def through(points: Sequence[Point]) -> Aspect:
    """Two points lie on the equator, the first to the west; three on a parallel north of it."""
    first, second, *third = map(vector_of, points)
    pole = np.cross(second - first, third[0] - first) if third else np.cross(first, second)
    if np.linalg.norm(pole) < 1e-12:
        raise MathCartoError(tr("The points fix no line: they coincide or are opposite. Move one of them."))
    if third and pole @ first < 0:
        pole = -pole
    return _about(pole, first + second + sum(third))


def _about(pole: Array, middle: Array) -> Aspect:
    aspect = Aspect.from_pole(*point_of(pole))
    spin = -float(aspect.forward(*point_of(middle))[0])
    return Aspect(float(wrap_longitude(aspect.lon_0)), aspect.pole_lat, spin)


def vector_of(point: Point) -> Array:
    (sin_lon, sin_lat), (cos_lon, cos_lat) = sin_cos(point)
    return np.array([cos_lat * cos_lon, cos_lat * sin_lon, sin_lat])


def point_of(vector: Any) -> tuple[float, float]:
    x, y, z = vector
    return math.degrees(math.atan2(y, x)), math.degrees(math.atan2(z, math.hypot(x, y)))
