"""The transverse Mercator of the ellipsoid, its zones, and work on their coordinates."""
