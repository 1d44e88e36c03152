"""Rebuilds missing meshes as a project, a layer or a layout comes to need them."""

from __future__ import annotations

import html
from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsLayoutItemMap, QgsMessageLog, QgsProject
from qgis.PyQt.QtCore import QObject

from ..core._messages import tr
from ..core.errors import MathCartoError
from .bridge.crs import crs_name
from .bridge.own_crs import restore_meshes


class MeshKeeper(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface, self._project = iface, QgsProject.instance()
        self._project.crsChanged.connect(self._check_project)
        self._project.readProject.connect(self._check_project)
        self._project.layersAdded.connect(self._watch)
        self._check_project()
        self._watch(list(self._project.mapLayers().values()))

    def _check_project(self) -> None:
        self._restore(self._project.crs())
        for layout in self._project.layoutManager().printLayouts():
            for item in layout.items():
                if isinstance(item, QgsLayoutItemMap):
                    self._restore(item.crs())

    def _watch(self, layers: list[Any]) -> None:
        for layer in layers:
            layer.crsChanged.connect(self._check_layer)
            self._restore(layer.crs())

    def _check_layer(self) -> None:
        self._restore(self.sender().crs())

    def _restore(self, crs: QgsCoordinateReferenceSystem) -> None:
        try:
            if not restore_meshes(crs):
                return
        except MathCartoError as error:
            QgsMessageLog.logMessage(str(error), "MathCarto", Qgis.MessageLevel.Warning)
            if self._iface is not None:
                self._iface.messageBar().pushWarning("MathCarto", html.escape(str(error)))
            return
        message = tr("Rebuilt the mesh of {crs}.").format(crs=crs_name(crs))
        QgsMessageLog.logMessage(message, "MathCarto", Qgis.MessageLevel.Info)
        if self._iface is not None:
            self._iface.mapCanvas().refreshAllLayers()
