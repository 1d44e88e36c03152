"""Between QGIS objects and the arrays of the core."""
