"""The ways into the picker: the plugin's menu, and a button beside a Processing parameter."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsGui
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import (
    QAction,
    QHBoxLayout,
    QLineEdit,
    QStackedWidget,
    QToolButton,
    QWidget,
)

from ...core._messages import tr
from ..provider import ICON

_MENU = "&MathCarto"
_actions: list[QAction] = []


class MenuEntry:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.dialog: Any = None
        self.action = QAction(QIcon(ICON), tr("Projection catalogue…"))
        self.action.triggered.connect(self._open)
        iface.addPluginToMenu(_MENU, self.action)

    def remove(self) -> None:
        self._iface.removePluginMenu(_MENU, self.action)
        if self.dialog is not None:
            self.dialog.close()
            self.dialog.deleteLater()

    def _open(self) -> None:
        from .dialog import Picker

        self.dialog = self.dialog or Picker(self._iface.mainWindow())
        self.dialog.show()
        self.dialog.raise_()
        self.dialog.activateWindow()


class ParameterWidget:
    """Processing calls this class, named in a parameter's metadata, for the widget of each dialog."""

    def __new__(cls, parameter: Any, dialog: Any, row: int = 0, column: int = 0) -> Any:
        from processing.gui.wrappers import DIALOG_MODELER, DIALOG_STANDARD, dialogTypes

        kind = dialogTypes.get(type(dialog).__name__, DIALOG_STANDARD)
        if kind == DIALOG_MODELER:
            # QGIS's own widget, so that the value can also come from an input or another algorithm.
            create = QgsGui.processingGuiRegistry().createModelerParameterWidget
            wrapper = create(dialog.model, dialog.childId, parameter, dialog.context)
            stack = wrapper.findChild(QStackedWidget)
            if stack is not None and isinstance(line := stack.widget(0), QLineEdit):
                line.addAction(_Choose(line), QLineEdit.ActionPosition.TrailingPosition)
        else:
            wrapper = _Wrapper(parameter, kind)
        wrapper.setDialog(dialog)
        return wrapper


class _Wrapper(QgsAbstractProcessingParameterWidgetWrapper):
    _line: Any = None

    def createWidget(self) -> QWidget:
        widget, self._line, button = QWidget(), QLineEdit(), QToolButton()
        self._line.setToolTip(self.parameterDefinition().toolTip())
        self._line.textChanged.connect(self._announce)
        button.setDefaultAction(_Choose(self._line))
        row = QHBoxLayout(widget)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self._line)
        row.addWidget(button)
        return widget

    def setWidgetValue(self, value: Any, context: Any) -> None:
        if self._line is not None:
            self._line.setText(value if isinstance(value, str) else "")

    def widgetValue(self) -> str:
        return "" if self._line is None else self._line.text()

    def _announce(self) -> None:
        self.widgetValueHasChanged.emit(self)


class _Choose(QAction):
    def __init__(self, line: QLineEdit) -> None:
        super().__init__(QIcon(ICON), tr("Choose from the catalogue"), line)
        self.triggered.connect(self._choose)
        # Python holds no reference to a line that QGIS made, and would collect this with it.
        _actions[:] = [*(action for action in _actions if not sip.isdeleted(action)), self]

    def _choose(self) -> None:
        from .dialog import Picker

        line = self.parent()
        picker = Picker(line.window(), line.text())
        if picker.exec() and picker.definition is not None:
            line.setText(picker.definition.text)
        picker.deleteLater()
