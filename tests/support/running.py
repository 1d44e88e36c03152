"""Run an algorithm as the toolbox does, and keep its layers and its log."""

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)


class Result(dict):
    """Outputs by name, with layers loaded and styled. ``infos`` and ``warnings`` are the log as text."""

    def features(self, name="OUTPUT"):
        return list(self[name].getFeatures())


def run_algorithm(name, feedback=None, context=None, **parameters):
    """Sinks not given go to memory. Bad input raises QgsProcessingException; a crash fails the test."""
    algorithm = name
    if isinstance(name, str):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(
            name if ":" in name else f"mathcarto:{name}"
        )
    if context is None:
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
    log = feedback or Log()
    for definition in algorithm.destinationParameterDefinitions():
        destination = parameters.setdefault(definition.name(), "TEMPORARY_OUTPUT")
        if isinstance(destination, str) and definition.type() in ("sink", "rasterDestination"):
            parameters[definition.name()] = QgsProcessingOutputLayerDefinition(destination, context.project())
    valid, message = algorithm.checkParameterValues(parameters, context)
    if not valid:
        raise QgsProcessingException(message)
    outputs, succeeded = algorithm.run(parameters, context, log)
    errors = "\n".join(log.errors)
    assert "Traceback" not in errors, errors
    if not succeeded:
        raise QgsProcessingException(errors)
    result = Result({key: _loaded(value, context, log) for key, value in outputs.items()})
    result.infos, result.warnings = "\n".join(log.infos), "\n".join(log.warnings)
    return result


def _loaded(value, context, log):
    if not isinstance(value, str) or not context.willLoadLayerOnCompletion(value):
        return value
    layer = QgsProcessingUtils.mapLayerFromString(value, context)
    styler = context.layerToLoadOnCompletionDetails(value).postProcessor()
    if styler:
        styler.postProcessLayer(layer, context, log)
    return context.takeResultLayer(layer.id()) or layer
