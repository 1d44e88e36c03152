"""Geodesics, rhumb lines, arcs, triangles and lines of position."""
