"""A mesh as a file for PROJ's ``tinshift``, with no point of the map left outside its triangles."""

from __future__ import annotations

import json
import math

import numpy as np

from .._arrays import Array
from .json_rows import decimals, integers, rows
from .mesh import ALONG, Mesh, Place, joined, signed_area

# Degrees: more than rounding moves a point on the seam, less than PROJ lets a longitude overshoot 180°.
_OVERHANG = 2e-11
_SOURCE_PLACES = 12
# Shares of the map's width.
_ROUNDING = 1e-9
_CLEARANCE = 2e-8
# PROJ can lose a point that is within rounding of an edge, so edges are kept off round values: in degrees
# by these amounts, and on the map by an extra last digit. The second takes a curved horizon outwards.
_NUDGES = (1.3e-9, -7.1e-9)


def hemmed(mesh: Mesh, place: Place, width: float) -> Mesh:
    """With a hem that leads the inverse from the true outline, which bulges past the chords, back to them.

    The hem has no area before the change, so the forward direction never meets it.
    """
    start, end = _border(mesh)
    first, last = mesh.target[start], mesh.target[end]
    bulge = place(mesh.source[start] * (1 - ALONG) + mesh.source[end] * ALONG) - first
    handedness = np.sign(signed_area(mesh.target[mesh.triangles]).sum())
    ahead = np.exp(1j * np.angle(last - first))
    outward, clearance = -1j * handedness * ahead, _CLEARANCE * width
    height = 1.3 * np.maximum((bulge / outward).real.max(axis=(0, 1)), 0)
    # Where the map closes up again, as round an azimuthal's centre, the far side of the cut serves.
    _, edge, twins = np.unique(
        np.round((first + last) / clearance / 50), return_inverse=True, return_counts=True
    )
    height = np.where(twins[edge] > 1, 0, height) + clearance
    first, last = first - clearance * ahead, last + clearance * ahead
    inner = -_ROUNDING * width * outward
    target = np.concatenate([first + inner, last + inner, last + height * outward, first + height * outward])
    a, b, c, d = np.arange(len(target)).reshape(4, -1)
    hem = Mesh(
        mesh.source[np.concatenate([start, end, end, start])], target, np.hstack([[a, b, c], [c, d, a]])
    )
    u, v = map(_nudged, (mesh.source.real, mesh.source.imag), _NUDGES)
    return joined([mesh._replace(source=u + 1j * v), hem])


def tinshift_json(mesh: Mesh, description: str, width: float) -> str:
    """``width`` is that of the target, and sets how many of its digits are kept."""
    head = {
        "file_type": "triangulation_file",
        "format_version": "1.0",
        "description": description,
        "transformed_components": ["horizontal"],
        "vertices_columns": ["source_x", "source_y", "target_x", "target_y"],
        "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
    }
    digits = max(1, math.ceil(-math.log10(_ROUNDING * width)))
    u, v = (decimals(values, _SOURCE_PLACES) for values in (mesh.source.real, mesh.source.imag))
    vertices = rows([u, v, decimals(mesh.target.real, digits, "3"), decimals(mesh.target.imag, digits, "1")])
    triangles = rows(list(integers(np.arange(len(mesh.source))).take(mesh.triangles, axis=0)))
    return f'{json.dumps(head)[:-1]},\n"vertices": [{vertices}],\n"triangles": [{triangles}]}}\n'


def _border(mesh: Mesh) -> tuple[Array, Array]:
    """The edges that have a triangle only on their left."""
    corners, count = mesh.triangles.astype(np.int64), len(mesh.source)
    start, end = corners.ravel(), corners[[1, 2, 0]].ravel()
    # The last bit keeps the direction, so that a plain sort will do.
    keys = np.sort((np.minimum(start, end) * count + np.maximum(start, end)) * 2 + (start > end))
    differs = np.diff(keys // 2, prepend=-1, append=-1) != 0
    edge, backwards = np.divmod(keys[differs[:-1] & differs[1:]], 2)
    low, high = np.divmod(edge, count)
    return np.where(backwards, high, low), np.where(backwards, low, high)


def _nudged(values: Array, nudge: float) -> Array:
    """Off their round values, and the outermost a little further out."""
    inside = np.minimum(values - values.min(), values.max() - values)
    outward = np.sign(values - (values.min() + values.max()) / 2)
    return values + np.where(inside < 1e-12, _OVERHANG * outward, nudge * np.minimum(inside / 1e-6, 1))
