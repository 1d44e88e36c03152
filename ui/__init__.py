"""Everything that touches QGIS. Nothing here is public API: use the algorithms, or the core."""
