"""Fitting a scan to the four corners of its sheet. Points are complex: x + iy, or column + i·row."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from .._arrays import Array
from .._messages import tr
from ..errors import MathCartoError

_NUMBER = re.compile(r"-?[0-9]{1,9}(?:\.[0-9]*)?")
# The share of its size by which a corner may lie outside a scan that was trimmed too close.
_OVERHANG = 0.05
# Pixels that the frame must measure across, both ways.
_SMALLEST_FRAME = 10


class Fit(NamedTuple):
    """The least-squares affine map from pixels to the plane."""

    #: For each corner: where the fit puts it, less where it belongs, on the plane and in pixels.
    residuals: Array
    pixel_residuals: Array
    #: The side on the plane of a square with a pixel's area.
    pixel_size: float
    #: The longest over the shortest extent of a pixel on the plane: 1 for an even scan.
    stretch: float


def parse_corners(text: str) -> Array:
    """Four pairs of column and row. Rows that are all negative, as QGIS shows a bare image, count down."""
    words = re.split(r"[\s,;()\[\]]+", text.replace("−", "-").strip(" \t\r\n;()[]"))
    if len(words) != 8 or not all(map(_NUMBER.fullmatch, words)):
        raise MathCartoError(
            tr(
                "The corners must be four pairs of column and row, with a point for decimals, "
                "such as 210,180; 3950,190; 3970,4560; 190,4550."
            )
        )
    column, row = np.array(words, dtype=float).reshape(4, 2).T
    return column + 1j * (-row if (row <= 0).all() else row)


def check_corners(pixels: Array, columns: int, rows: int) -> None:
    """They must go clockwise round a convex frame on a scan of this size."""
    reach = 0.5 + _OVERHANG
    outside = (np.abs(pixels.real / columns - 0.5) > reach) | (np.abs(pixels.imag / rows - 0.5) > reach)
    if outside.any():
        message = tr(
            "The corner {column:g},{row:g} lies outside the scan, which is {columns} by {rows} pixels."
        )
        stray = pixels[outside][0]
        raise MathCartoError(message.format(column=stray.real, row=stray.imag, columns=columns, rows=rows))
    sides = np.roll(pixels, -1) - pixels
    turns = (sides.conj() * np.roll(sides, -1)).imag
    if not (turns > _SMALLEST_FRAME * np.abs(sides)).all():
        raise MathCartoError(
            tr(
                "The corners do not go clockwise round a frame. Give the north-west, north-east, south-east "
                "and south-west corners, in that order, each as column and then row."
            )
        )


def fit_affine(pixels: Array, plane: Array) -> Fit:
    source, target = pixels - pixels.mean(), plane - plane.mean()
    pairs = [np.column_stack([points.real, points.imag]) for points in (source, target)]
    matrix = np.linalg.lstsq(pairs[0], pairs[1], rcond=None)[0]
    residuals = pairs[0] @ matrix - pairs[1]
    longest, shortest = np.linalg.svd(matrix, compute_uv=False)
    on_plane, on_scan = (each @ [1, 1j] for each in (residuals, residuals @ np.linalg.inv(matrix)))
    return Fit(on_plane, on_scan, float(np.sqrt(longest * shortest)), float(longest / shortest))


def projective(source: Array, target: Array, points: Array) -> Array:
    """The points under the perspective map that takes four source points exactly to their targets."""
    origin, size = source.mean(), np.abs(source - source.mean()).max()
    known, wanted = (_homogeneous((each - origin) / size) for each in (source, points))
    images = _homogeneous(target - target.mean())
    x, y, weight = _from_basis(images) @ np.linalg.solve(_from_basis(known), wanted)
    return (x + 1j * y) / weight + target.mean()


def _homogeneous(points: Array) -> Array:
    return np.array([points.real, points.imag, np.ones(len(points))])


def _from_basis(four: Array) -> Array:
    """The matrix that takes the three axes and their sum to these points."""
    return four[:, :3] * np.linalg.solve(four[:, :3], four[:, 3])


def control_points(corners: Array, count: int) -> Array:
    """``count`` × ``count`` points spread evenly over a quadrilateral, its corners among them."""
    across, down = (each.ravel() for each in np.meshgrid(*[np.linspace(0, 1, count)] * 2))
    top, bottom = (first + (last - first) * across for first, last in (corners[:2], corners[:1:-1]))
    return top + (bottom - top) * down
