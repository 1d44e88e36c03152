"""The examples' layers with something wrong in them. Each feature has a ``key`` to follow it by."""

import math

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from .examples import EXAMPLES, ZONE, Layer
from .layers import make_layer

_A, _B, _C, _D = "7380000 6110000", "7381000 6111000", "7381000 6110000", "7380000 6111000"
_INVALID = {
    "Point": [],
    "LineString": [f"LineString({_A})", f"LineString({_A}, {_A})", f"LineString({_A}, {_B}, {_A})"],
    "Polygon": [
        f"Polygon(({_A}, {_B}, {_C}, {_D}, {_A}))",
        f"Polygon(({_A}, {_B}, {_A}))",
        f"Polygon(({_A}, {_A}, {_A}, {_A}))",
        f"Polygon(({_A}, {_B}, {_C}))",
    ],
}
_OTHER_TYPES = {
    "None": None,
    "PointZ": f"PointZ({_A} 5)",
    "MultiPoint": f"MultiPoint(({_A}), ({_B}))",
    "MultiLineStringZM": f"MultiLineStringZM(({_A} 1 2, {_B} 1 2), ({_C} 1 2, {_D} 1 2))",
    "CompoundCurve": f"CompoundCurve(CircularString({_A}, {_C}, {_B}))",
    "MultiSurface": f"MultiSurface(CurvePolygon(CircularString({_A}, {_C}, {_B}, {_D}, {_A})))",
    "GeometryCollection": f"GeometryCollection(Point({_A}), LineString({_B}, {_C}))",
}


def layer_parameters():
    """The algorithm and the name of each parameter to which the examples give layers."""
    return [(name, key) for name, given in EXAMPLES.items() for key in given if layer_of(name, key)]


def layer_of(name, key):
    value = EXAMPLES[name][key]
    value = value[0] if isinstance(value, list) else value
    return value if isinstance(value, Layer) else None


def with_shapes(sound, shapes, crs=ZONE, kind=None, **columns):
    """A layer with the fields of ``sound`` and these geometries, as WKT, None or QgsGeometry."""
    values = {name: (values * 30)[: max(len(shapes), 1)] for name, values in sound.columns().items()}
    values.update(columns, key=list(range(max(len(shapes), 1))))
    layer = make_layer(kind or sound.kind, crs, [], **values)
    for index, shape in enumerate(shapes):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([column[index] for column in values.values()])
        if shape is not None:
            feature.setGeometry(QgsGeometry.fromWkt(shape) if isinstance(shape, str) else shape)
        assert layer.dataProvider().addFeature(feature)
    return layer


def bad_shapes(sound):
    def moved(x, y):
        shape = QgsGeometry.fromWkt(sound.shapes()[0])
        shape.moveVertex(x, y, int(sound.kind != "Point"))
        return shape

    return {
        "NULL": [None],
        "empty": [f"{sound.kind} EMPTY"],
        "invalid": _INVALID[sound.kind],
        "NaN": [moved(math.nan, 6e6), moved(7.4e6, math.nan)],
        "infinite": [moved(math.inf, 6e6), moved(7.4e6, -math.inf)],
        "enormous": [moved(1e300, -1e300)],
    }


def among_sound(sound):
    """Every kind of bad geometry, after the example's own features."""
    return with_shapes(sound, sum(bad_shapes(sound).values(), sound.shapes()))


def unusable(sound):
    """Layers by what is wrong with all their features."""
    shapes = sound.shapes()
    layers = {f"{fault} geometries": with_shapes(sound, bad) for fault, bad in bad_shapes(sound).items()}
    layers["no features"] = with_shapes(sound, [])
    layers["metres labelled as degrees"] = with_shapes(sound, shapes, "EPSG:4326")
    return layers


def bad_values(sound):
    """Layers by what all their attributes hold."""
    shapes = sound.shapes()
    values = {
        "NULL": None,
        "NaN": math.nan,
        "infinite": math.inf,
        "enormous": 1e300,
        "zero": 0.0,
        "text": "?",
    }
    return {
        f"{fault} values": with_shapes(sound, shapes, **dict.fromkeys(sound.columns(), [value] * len(shapes)))
        for fault, value in values.items()
    }


def other_types(sound):
    return {kind: with_shapes(sound, [shape], kind=kind) for kind, shape in _OTHER_TYPES.items()}


def contents(layer):
    features = [(repr(each.attributes()), each.geometry().asWkb().data()) for each in layer.getFeatures()]
    return layer.crs().authid(), layer.fields().names(), features


def written(result):
    """The vector layers among the outputs, by name."""
    layers = {name: value for name, value in result.items() if isinstance(value, QgsVectorLayer)}
    layers.update({uri: QgsVectorLayer(uri) for uri in result.get("LAYERS", [])})
    return layers
