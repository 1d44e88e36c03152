"""Perspectives of the sphere and of the ellipsoid on a plane, upright or tilted."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import Sequence

import numpy as np

from ..._arrays import Array, Pair, blank
from ..._messages import tr
from ...ellipsoid import Ellipsoid
from .._entry import ELLIPSOID, Entry
from .._extents import narrowed
from .._formula import Formula, Proj, refuse_unless, within
from .._parameters import angle, centre_latitude, choice, number
from .._topocentric import Topocentre
from .._warps import perspective
from ..aspect import Aspect
from ..domain import CapDomain
from ._shapes import arcsine, azimuthal
from .azimuthal import secant_distance, stereographic
from .derived import projective


def from_eye(lat_0: float, d: float) -> Formula:
    """The eye is ``d`` radii behind the sphere's centre: in front of the globe if that is below −1."""
    if d == 1:
        return stereographic(lat_0)

    def distance(rho: Array) -> Array:
        slant = np.arctan(rho / (1 + d))
        return slant + arcsine(d * np.sin(slant))

    proj = (
        Proj("gnom", {"lat_0": lat_0})
        if d == 0
        else Proj("nsper", {"lat_0": lat_0, "h": -d - 1})
        if d < 0
        else None
    )
    reach = math.degrees(math.acos(-d if abs(d) < 1 else -1 / d))
    return azimuthal(lambda z: (1 + d) * np.sin(z) / (d + np.cos(z)), lat_0, proj, reach, distance)


def _general(lat_0: float, d: float, image: str) -> Formula:
    refuse_unless(image == "negative" or d > 1, tr("For a positive image the eye must be outside the globe."))
    return from_eye(lat_0, d if image == "negative" else -d)


def _of_ellipsoid(globe: Ellipsoid, lat_0: float, nearness: float) -> Formula:
    """``nearness`` is one over the eye's height above the centre: 0 far away, negative for an eye behind."""
    axes = Topocentre(globe, lat_0)

    def forward(lon: Array, lat: Array) -> Pair:
        east, north, up = axes.of(lon, lat)
        depth = 1 - nearness * up
        return blank(east / depth, north / depth, depth > 0)

    def inverse(x: Array, y: Array) -> Pair:
        lon, lat = axes.hit((x, y, 0.0), (-nearness * x, -nearness * y, 1.0))
        return blank(lon, lat, nearness * axes.of(lon, lat)[2] < 1)

    def slopes(lon: Array, lat: Array) -> Pair:
        east, north, up = axes.of(lon, lat)
        depth = 1 - nearness * up

        def along(way: Sequence[Array], radius: Array) -> Array:
            return radius * (way[0] + 1j * way[1] + (east + 1j * north) * nearness * way[2] / depth) / depth

        eastward, northward = axes.normal(lon + 90, 0 * lat), axes.normal(lon, lat + 90)
        return along(eastward, globe.normal_radius(lat)), along(northward, globe.meridian_radius(lat))

    def is_seen(lon: Array, lat: Array) -> Array:
        point, normal = axes.of(lon, lat), axes.normal(lon, lat)
        facing = normal[2] - nearness * sum(one * other for one, other in zip(point, normal))
        return (facing > 0) & (nearness * point[2] < 1)

    frame = Aspect.from_pole(0.0, lat_0)
    return within(
        Formula(forward, inverse, slopes),
        lambda: narrowed(CapDomain(frame), is_seen) if nearness else CapDomain(frame, 90.0),
    )


def _orthographic(globe: Ellipsoid, lat_0: float) -> Formula:
    proj = Proj("ortho", {"lat_0": lat_0})
    return (
        replace(_of_ellipsoid(globe, lat_0, 0.0), proj=proj)
        if globe.f
        else azimuthal(np.sin, lat_0, proj, 90, arcsine)
    )


def _far_side(globe: Ellipsoid, lat_0: float, d: float) -> Formula:
    """``d`` counts from the point where the centre's normal meets the axis."""
    return (
        _of_ellipsoid(globe, lat_0, -1 / (float(globe.normal_radius(lat_0)) + d))
        if globe.f
        else from_eye(lat_0, d)
    )


def _vertical(globe: Ellipsoid, lat_0: float, h: float) -> Formula:
    return _of_ellipsoid(globe, lat_0, 1 / h) if globe.f else from_eye(lat_0, -1 - h)


def _turn(degrees: float) -> Array:
    """Brings the direction of this azimuth to the top."""
    sine, cosine = math.sin(math.radians(degrees)), math.cos(math.radians(degrees))
    return np.array([[cosine, -sine, 0], [sine, cosine, 0], [0, 0, 1]])


def _tilted(lat_0: float, h: float, azi: float, tilt: float) -> Formula:
    """Volkov's form: the origin is the nadir, where the scale across the view is true."""
    sine, cosine = math.sin(math.radians(tilt)), math.cos(math.radians(tilt))
    matrix = np.array([[cosine, 0, 0], [0, 1, 0], [0, sine / h, cosine]]) @ _turn(azi)
    proj = Proj("tpers", {"lat_0": lat_0, "h": h, "azi": azi, "tilt": tilt})
    return replace(projective(from_eye(lat_0, -1 - h), matrix), proj=proj)


def _photograph(
    globe: Ellipsoid, lat_0: float, h: float, azi: float, tilt: float, swing: float, f: float | None
) -> Formula:
    """The origin is the principal point."""
    sine, cosine, focal = math.sin(math.radians(tilt)), math.cos(math.radians(tilt)), f or h
    camera = np.array([[focal, 0, 0], [0, focal * cosine, -focal * h * sine], [0, sine, h * cosine]])
    return projective(_vertical(globe, lat_0, h), _turn(swing) @ camera @ _turn(azi))


def _spheroidal(globe: Ellipsoid, lat_0: float, z_k: float) -> Formula:
    return perspective(globe, lat_0, 0.0).carry(stereographic(lat_0, z_k))


def entries() -> list[Entry]:
    place = "lon_0=20"
    entry = partial(
        Entry,
        family="perspective",
        without=["aspect"],
        own=[centre_latitude()],
        example_keys=f"lat_0=40 {place}",
    )
    flattened = partial(entry, surface=ELLIPSOID)
    centre, behind = (
        centre_latitude(),
        number("d", tr("Distance of the eye from the globe's centre, in radii"), None, 0, 1e4),
    )
    above = [centre, number("h", tr("Height of the eye"), None, 1, 1e11, "length")]
    tilted = [
        *above,
        angle("azi", tr("Azimuth of the view"), 0.0, -360, 360),
        angle("tilt", tr("Tilt from the vertical"), 0.0, -89, 89),
    ]
    camera = [
        angle("swing", tr("Swing"), 0.0, -360, 360),
        replace(
            number("f", tr("Focal length; the height if left out"), None, 1e-3, 1e11, "length"),
            required=False,
        ),
    ]
    high, aslant = f"lat_0=40 h=5000000 {place}", f"lat_0=35 h=3000000 azi=20 tilt=25 {place}"
    return [
        entry("gnomonic", tr("Gnomonic"), make=partial(from_eye, d=0.0)),
        flattened("orthographic", tr("Orthographic"), make=_orthographic),
        entry("perspective_azimuthal", tr("General perspective"), make=_general,
              own=[centre, behind, choice("image", tr("Image"), "negative", "positive")],
              example_keys=f"lat_0=40 d=3 image=positive {place}"),
        entry("far_side_perspective", tr("Far-side perspective"), make=from_eye, own=[centre, behind],
              example_keys=f"lat_0=40 d=1.5 {place}", aliases=["perspective_azimuthal_negative"]),
        entry("la_hire", tr("La Hire"), make=partial(from_eye, d=1 + math.sqrt(0.5))),
        flattened("far_side_perspective_ellipsoid", tr("Far-side perspective of the ellipsoid"),
                  make=_far_side, own=[centre, behind], example_keys=f"lat_0=40 d=2 {place}",
                  aliases=["perspective_azimuthal_ellipsoid"]),
        entry("vertical_perspective", tr("Vertical perspective"),
              make=lambda lat_0, h: from_eye(lat_0, -1 - h), own=above, example_keys=high,
              aliases=["perspective_azimuthal_positive"]),
        flattened("vertical_perspective_ellipsoid", tr("Vertical perspective of the ellipsoid"),
                  make=_vertical, own=above, example_keys=high),
        entry("tilted_perspective", tr("Tilted perspective"), make=_tilted, own=tilted, example_keys=aslant),
        flattened("tilted_photo_ellipsoid", tr("Tilted photograph of the ellipsoid"), make=_photograph,
                  own=[*tilted, *camera], example_keys=aslant),
        flattened("stereographic_spheroidal", tr("Stereographic in spheroidal polar coordinates"),
                  family="azimuthal", make=_spheroidal, own=[centre, secant_distance()]),
    ]  # fmt: skip
