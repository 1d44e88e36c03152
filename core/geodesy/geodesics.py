"""The direct and inverse problems: shortest lines on any ellipsoid, good to 1 µm at any distance.

Arguments broadcast against each other. Azimuths run clockwise from north, from 0 to under 360. At a pole
they are those of a point just short of it on the given meridian. A latitude beyond ±90° or a value that
is not finite gives NaN.
"""

from __future__ import annotations

from typing import Callable, NamedTuple, Sequence

import numpy as np

from .._arrays import Array, Pair, Values, floats
from ..angles import sin_cos, wrap_longitude
from ..ellipsoid import Ellipsoid
from ._azimuths import azimuth_of, longitude_difference, wrap_azimuth
from ._integrals import Integrals, arc_from_node, between, reduced_latitude, term_count, waves

_BLOCK_SAMPLES = 56_000  # keeps the working arrays in the cache
_EXACT = 4e-16  # radians of longitude
_CLOSE = 8e-15
_NEWTON_STEPS = 12
_MAX_STEPS = 300


class Destination(NamedTuple):
    """Where a line ends. ``lon`` is within ±180; ``azimuth`` is the direction of travel there."""

    lon: Array
    lat: Array
    azimuth: Array

    @property
    def back_azimuth(self) -> Array:
        """From the end back to the start: the surveyor's A21."""
        return wrap_azimuth(self.azimuth + 180)


class Course(NamedTuple):
    """A line's length in metres, and the direction of travel at its start and at its end."""

    distance: Array
    azimuth1: Array
    azimuth2: Array

    @property
    def back_azimuth(self) -> Array:
        """From the end back to the start: the surveyor's A21."""
        return wrap_azimuth(self.azimuth2 + 180)


def direct(ellipsoid: Ellipsoid, lon: Values, lat: Values, azimuth: Values, distance: Values) -> Destination:
    """Travel ``distance`` metres along a geodesic; it may be negative, or go round many times."""
    given = floats(lon, lat, azimuth, distance)
    return Destination(*_in_blocks(_direct, ellipsoid, given, np.abs(given[1]) <= 90))


def inverse(ellipsoid: Ellipsoid, lon1: Values, lat1: Values, lon2: Values, lat2: Values) -> Course:
    """The shortest line between two points; one of them where several are equally short."""
    given = floats(lon1, lat1, lon2, lat2)
    return Course(
        *_in_blocks(_inverse, ellipsoid, given, (np.abs(given[1]) <= 90) & (np.abs(given[3]) <= 90))
    )


def _in_blocks(
    solve: Callable[..., Sequence[Array]], ellipsoid: Ellipsoid, given: list[Array], good: Array
) -> list[Array]:
    columns = [np.ravel(values) for values in given]
    rows = np.flatnonzero(np.ravel(good) & np.isfinite(columns).all(axis=0))
    results = np.full((3, len(columns[0])), np.nan)
    size = _BLOCK_SAMPLES // term_count(ellipsoid)
    for first in range(0, len(rows), size):
        block = rows[first : first + size]
        results[:, block] = solve(ellipsoid, *(column[block] for column in columns))
    return list(results.reshape((3, *given[0].shape)))


def _direct(ellipsoid: Ellipsoid, lon: Array, lat: Array, azimuth: Array, distance: Array) -> Sequence[Array]:
    sin_beta, cos_beta = reduced_latitude(ellipsoid, lat)
    east, north = sin_cos(azimuth)
    sin_node, cos2_node = east * cos_beta, north**2 + (east * sin_beta) ** 2
    sin1, cos1 = start = arc_from_node(sin_beta, north * cos_beta)
    integrals = Integrals(ellipsoid, cos2_node)
    length = integrals.length()

    def advanced(arc: Array) -> Pair:
        sine, cosine = np.sin(arc), np.cos(arc)
        return sin1 * cosine + cos1 * sine, cos1 * cosine - sin1 * sine

    target = distance / ellipsoid.b + waves(length, *start)
    arc = distance / ellipsoid.b / (1 + length[0])
    for _ in range(_MAX_STEPS):
        end = advanced(arc)
        step = (target - arc - length[0] * arc - waves(length, *end)) / integrals.rate(end[0])
        arc = arc + np.clip(step, -0.5, 0.5)
        if not np.any(np.abs(step) > 1e-9 + 1e-15 * np.abs(arc)):
            break
    sin2, cos2 = end = advanced(arc)
    on_sphere = np.arctan2(sin_node * np.sin(arc), cos1 * cos2 + sin_node**2 * sin1 * sin2)
    lag = ellipsoid.f * sin_node * (arc + between(integrals.lag(), arc, start, end))
    cos_node = np.sqrt(cos2_node)
    return (
        wrap_longitude(wrap_longitude(lon) + np.degrees(on_sphere - lag)),
        np.degrees(np.arctan2(cos_node * sin2, (1 - ellipsoid.f) * np.hypot(sin_node, cos_node * cos2))),
        azimuth_of(sin_node, cos_node * cos2),
    )


class _Shot:
    """Geodesics from the first points, followed until they cross the second points' parallels northwards.

    ``ends`` has the rows sin β₁, cos β₁, sin β₂, cos β₂, cos²β₂ − cos²β₁, sin λ and cos λ.
    """

    def __init__(self, ellipsoid: Ellipsoid, ends: Array, east: Array, north: Array) -> None:
        sin_beta1, cos_beta1, sin_beta2, _, widening, *self._goal = ends
        self._ellipsoid = ellipsoid
        self.sin_node = east * cos_beta1
        self.arrival = np.sqrt((north * cos_beta1) ** 2 + widening)  # cos α₂·cos β₂
        sin1, cos1 = self._start = arc_from_node(sin_beta1, north * cos_beta1)
        sin2, cos2 = self._end = arc_from_node(sin_beta2, self.arrival)
        self._sin_arc = np.maximum(cos1 * sin2 - sin1 * cos2, 0.0) + 0.0
        self._arc = np.arctan2(self._sin_arc, cos1 * cos2 + sin1 * sin2)
        self._integrals = Integrals(ellipsoid, north**2 + (east * sin_beta1) ** 2)

    def _over(self, series: Array) -> Array:
        return between(series, self._arc, self._start, self._end)

    def distance(self) -> Array:
        return self._ellipsoid.b * (self._arc + self._over(self._integrals.length()))

    def miss(self) -> Array:
        """Radians of longitude by which the crossing lies east of the second point."""
        (sin1, cos1), (sin2, cos2), (sin_goal, cos_goal) = self._start, self._end, self._goal
        sine, cosine = self.sin_node * self._sin_arc, cos1 * cos2 + self.sin_node**2 * sin1 * sin2
        on_sphere = np.arctan2(sine * cos_goal - cosine * sin_goal, cosine * cos_goal + sine * sin_goal)
        return on_sphere - self._ellipsoid.f * self.sin_node * (self._arc + self._over(self._integrals.lag()))

    def slope(self) -> Array:
        """The derivative of `miss` by the azimuth: the reduced length, seen along the parallel."""
        (sin1, cos1), (sin2, cos2), rate = self._start, self._end, self._integrals.rate
        spread = self._over(self._integrals.spread())
        reduced = rate(sin2) * cos1 * sin2 - rate(sin1) * sin1 * cos2 - cos1 * cos2 * spread
        return (1 - self._ellipsoid.f) * reduced / self.arrival


def _inverse(ellipsoid: Ellipsoid, lon1: Array, lat1: Array, lon2: Array, lat2: Array) -> Sequence[Array]:
    # By symmetry the line starts in the south, at the end further from the equator, and runs east.
    # The longitude that it reaches then grows steadily with the azimuth.
    span = longitude_difference(lon1, lon2)
    swapped = np.abs(lat1) < np.abs(lat2)
    far, near = np.where(swapped, lat2, lat1), np.where(swapped, lat1, lat2)
    north_sign = np.where(far < 0, 1.0, -1.0)
    east_sign = np.where((span < 0) != swapped, -1.0, 1.0)
    span = np.abs(span)
    (sin1, cos1), (sin2, cos2) = (
        reduced_latitude(ellipsoid, far * north_sign),
        reduced_latitude(ellipsoid, near * north_sign),
    )
    widening = np.where(cos1 < -sin1, (cos2 - cos1) * (cos2 + cos1), (sin1 - sin2) * (sin1 + sin2))
    east, north = sin_cos(span)
    ends = np.array([sin1, cos1, sin2, cos2, np.maximum(widening, 0.0), east, north])

    meridional = (east == 0) | (np.abs(far) == 90)
    equatorial = ~meridional & (sin1 == 0) & (span <= 180 * (1 - ellipsoid.f))
    rest = ~(meridional | equatorial)
    tilt = _aim(ellipsoid, ends[:, rest], np.radians(span[rest]))
    east[rest], north[rest] = np.cos(tilt), -np.sin(tilt)
    east[equatorial], north[equatorial] = 1.0, 0.0

    shot = _Shot(ellipsoid, ends, east, north)
    distance = np.where(equatorial, ellipsoid.a * np.radians(span), np.maximum(shot.distance(), 0.0))
    distance[(far == near) & (np.abs(far) == 90)] = 0.0
    leaving = np.array([east, north])
    arriving = np.where(meridional, [[0.0], [1.0]], [shot.sin_node, shot.arrival])
    signs = np.array([east_sign, north_sign])
    return (
        distance,
        azimuth_of(*(signs * np.where(swapped, -arriving, leaving))),
        azimuth_of(*(signs * np.where(swapped, -leaving, arriving))),
    )


def _aim(ellipsoid: Ellipsoid, ends: Array, span: Array) -> Array:
    """The azimuth less 90°, in radians, by Newton's method within a shrinking bracket.

    It is counted from east because lines that skim the equator need every digit there.
    """
    sin1, cos1, sin2, cos2 = ends[:4]
    on_sphere = np.minimum(span / np.sqrt(1 - ellipsoid.e2 * ((cos1 + cos2) / 2) ** 2), (span + np.pi) / 2)
    north = cos1 * sin2 - sin1 * cos2 + 2 * sin1 * cos2 * np.sin(on_sphere / 2) ** 2
    low, high = np.where(sin1 == 0, 0.0, -np.pi / 2), np.full(len(span), np.pi / 2)
    tilt = np.where(sin1 == 0, np.pi / 4, np.arctan2(-north, cos2 * np.sin(on_sphere)))
    found, rows, was_close = tilt.copy(), np.arange(len(span)), np.zeros(len(span), dtype=bool)
    for count in range(_MAX_STEPS):
        if not len(rows):
            break
        shot = _Shot(ellipsoid, ends, np.cos(tilt), -np.sin(tilt))
        miss = shot.miss()
        found[rows] = tilt
        low, high = np.where(miss < 0, tilt, low), np.where(miss > 0, tilt, high)
        with np.errstate(divide="ignore", invalid="ignore"):
            newton = tilt - miss / shot.slope()
        close, middle = np.abs(miss) < _CLOSE, (low + high) / 2
        trusted = (low < newton) & (newton < high) & (count < _NEWTON_STEPS or count % 2 == 0)
        done = (np.abs(miss) < _EXACT) | (close & (was_close | ~trusted)) | (middle <= low) | (middle >= high)
        tilt = np.where(trusted, newton, middle)
        rows, tilt, low, high, was_close = (values[~done] for values in (rows, tilt, low, high, close))
        ends = ends[:, ~done]
    return found
