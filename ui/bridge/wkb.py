"""The vertices of many geometries as two arrays, and the same geometries with those vertices moved."""

from __future__ import annotations

import struct
from typing import Iterable

import numpy as np
from qgis.core import QgsGeometry

from ...core._arrays import Array, ragged_range
from .geometry import from_wkb

_POINT = 1
_CURVES = (2, 8)  # line string, circular string
_RINGS = (3, 17)  # polygon, triangle
_HAS_Z = 0x80000000  # the old 2.5D flag
_INTEGER = struct.Struct("<I").unpack_from


class GeometryBatch:
    """Reads x and y straight from WKB, so every type, curve, Z and M passes through untouched.

    ``x`` and ``y`` hold the vertices of all geometries in order, ``counts`` how many each has.
    A run is one point, line or ring; ``run_counts`` and ``run_owner`` describe those that are not empty.
    """

    def __init__(self, geometries: Iterable[QgsGeometry]) -> None:
        blobs = [geometry.asWkb().data() for geometry in geometries]
        self._data = b"".join(blobs)
        self._bounds = [0]
        self._runs: list[int] = []
        for owner, blob in enumerate(blobs):
            if blob:
                self._scan(self._bounds[-1], owner)
            self._bounds.append(self._bounds[-1] + len(blob))
        first, counts, stride, owners = np.array(self._runs, dtype=np.int64).reshape(-1, 4).T
        self.run_counts, self.run_owner = counts, owners
        self.counts = np.bincount(owners, counts, len(blobs)).astype(int)
        run, position = ragged_range(counts)
        self._offsets = first[run] + position * stride[run]
        vertices = _vertex_view(self._data)[self._offsets]
        self.x, self.y = vertices.real, vertices.imag

    def __len__(self) -> int:
        return len(self.counts)

    @property
    def owner(self) -> Array:
        """The geometry that each vertex belongs to."""
        return np.repeat(np.arange(len(self)), self.counts)

    def any_vertex(self, marked: Array) -> Array:
        """For each geometry, whether one of its vertices is marked."""
        result = np.zeros(len(self), dtype=bool)
        result[np.searchsorted(np.cumsum(self.counts), np.flatnonzero(marked), side="right")] = True
        return result

    def moved(self, x: Array, y: Array) -> list[QgsGeometry]:
        data = bytearray(self._data)
        vertices = np.empty(len(x), dtype=complex)
        vertices.real, vertices.imag = x, y
        _vertex_view(data)[self._offsets] = vertices
        whole = bytes(data)
        spans = zip(self._bounds, self._bounds[1:])
        return [from_wkb(whole[start:end]) if end > start else QgsGeometry() for start, end in spans]

    def _scan(self, position: int, owner: int) -> int:
        """Note the runs of the geometry at this byte, and return the byte after it."""
        data = self._data
        (code,) = _INTEGER(data, position + 1)
        dimensions, kind = divmod(code & ~_HAS_Z, 1000)
        stride = (24 if code & _HAS_Z else 16) + (0, 8, 8, 16)[dimensions]
        position += 5
        if kind == _POINT:
            x, y = struct.unpack_from("<dd", data, position)
            if x == x or y == y:  # an empty point is two NaNs
                self._runs += (position, 1, stride, owner)
            return position + stride
        if kind in _CURVES:
            return self._scan_run(position, stride, owner)
        (parts,) = _INTEGER(data, position)
        position += 4
        for _ in range(parts):
            position = (
                self._scan_run(position, stride, owner) if kind in _RINGS else self._scan(position, owner)
            )
        return position

    def _scan_run(self, position: int, stride: int, owner: int) -> int:
        (count,) = _INTEGER(self._data, position)
        if count:
            self._runs += (position + 4, count, stride, owner)
        return position + 4 + count * stride


def _vertex_view(data: bytes | bytearray) -> Array:
    """Element ``i`` is the x + iy that starts at byte ``i``, since WKB does not align its numbers."""
    return np.ndarray((max(len(data) - 15, 0),), dtype="<c16", buffer=data, strides=(1,))
