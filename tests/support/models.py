"""Processing models, built in code."""

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

given = QgsProcessingModelChildParameterSource.fromModelParameter
result_of = QgsProcessingModelChildParameterSource.fromChildOutput


def build_model(name, inputs, steps):
    """``steps`` maps an id to (algorithm, parameters, {output: its name in the model})."""
    model = QgsProcessingModelAlgorithm(name, "MathCarto")
    for index, definition in enumerate(inputs):
        component = QgsProcessingModelParameter(definition.name())
        component.setPosition(QPointF(140 + 240 * index, 60))
        model.addModelParameter(definition, component)
    for index, (step, (algorithm, parameters, outputs)) in enumerate(steps.items()):
        child = QgsProcessingModelChildAlgorithm(f"mathcarto:{algorithm}")
        child.setChildId(step)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(240 + 120 * index, 180 + 150 * index))
        defaults = {each.name(): each.defaultValue() for each in child.algorithm().parameterDefinitions()}
        defaults = {key: value for key, value in defaults.items() if value is not None}
        for key, values in {**defaults, **parameters}.items():
            child.addParameterSources(
                key, [_source(value) for value in (values if isinstance(values, list) else [values])]
            )
        published = {}
        for place, (key, title) in enumerate(outputs.items()):
            published[title] = QgsProcessingModelOutput(title, title)
            published[title].setChildId(step)
            published[title].setChildOutputName(key)
            published[title].setPosition(child.position() + QPointF(300, 20 + 50 * place))
        child.setModelOutputs(published)
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model


def load_model(path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path)), path
    assert model.validate() == (True, [])
    return model


def _source(value):
    if isinstance(value, QgsProcessingModelChildParameterSource):
        return value
    return QgsProcessingModelChildParameterSource.fromStaticValue(value)
