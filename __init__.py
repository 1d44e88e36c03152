"""MathCarto: the mathematical base of a map, for QGIS."""


def classFactory(iface: object) -> object:
    # Imported here so that mathcarto.core loads without QGIS.
    from .plugin import MathCartoPlugin

    return MathCartoPlugin(iface)
