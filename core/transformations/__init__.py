"""Plane transformations fitted to control points."""
