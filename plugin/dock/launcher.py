"""The toolbar button and the menu entry that open the dock."""

from __future__ import annotations

from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..assets import ICON
from ..engine.base.text import tr
from .dock import CrowdSenseDock

MENU = "&CrowdSense"


class Launcher:
    """The dock exists from the start, though hidden, since an opened project may hold a plan to make again."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.dock = CrowdSenseDock(iface)
        self.dock.hide()
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.action = QAction(QIcon(str(ICON)), tr("CrowdSense: plan a sensing campaign"), iface.mainWindow())
        self.action.setObjectName("CrowdSenseAction")
        self.action.triggered.connect(self._open)
        iface.addToolBarIcon(self.action)
        iface.addPluginToVectorMenu(MENU, self.action)

    def _open(self) -> None:
        self.dock.setUserVisible(True)
        self.dock.widget().setFocus()
        self.dock.focusNextChild()

    def remove(self) -> None:
        self._iface.removePluginVectorMenu(MENU, self.action)
        self._iface.removeToolBarIcon(self.action)
        self.dock.shut_down()
        self._iface.removeDockWidget(self.dock)
        # At once, not later: after a reload there must be only one dock of this name.
        sip.delete(self.action)
        sip.delete(self.dock)
