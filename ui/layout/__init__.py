"""Print layouts. A `Page` is drawn first, in millimetres, and then made into the items of a QGIS layout."""
