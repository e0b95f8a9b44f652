"""Works the dock with the mouse and the keyboard. Only QGIS's main window is stood in for."""

from pathlib import Path
from unittest import mock

import pytest
from qgis.core import Qgis, QgsApplication, QgsTemporalNavigationObject, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QFileDialog, QMainWindow, QWidget

import crowdsense

SENSORS, BUDGET, COVERAGE, PAPER = (
    "I have N sensors",
    "I have a budget",
    "I need this much coverage",
    "The paper's methods",
)


class Window(QMainWindow):
    """What the plugin uses of `iface`, over a real canvas, message bar and Temporal Controller."""

    def __init__(self):
        super().__init__()
        self.canvas, self.bar, self.clock = QgsMapCanvas(self), QgsMessageBar(self), QgsTemporalNavigationObject(self)
        self.canvas.setTemporalController(self.clock)
        self.setCentralWidget(self.canvas)
        self.tools, self.menu = self.addToolBar("tools"), self.menuBar().addMenu("Vector")
        self.addToolBarIcon, self.removeToolBarIcon = self.tools.addAction, self.tools.removeAction
        self.addPluginToVectorMenu = lambda _, action: self.menu.addAction(action)
        self.removePluginVectorMenu = lambda _, action: self.menu.removeAction(action)
        self.mainWindow, self.mapCanvas, self.messageBar = lambda: self, lambda: self.canvas, lambda: self.bar
        self.activeLayer = lambda: None
        self.resize(1024, 640)


class User:
    def __init__(self, qtbot, project, window):
        self.qtbot, self.project, self.window = qtbot, project, window
        self.start()

    def start(self):
        self.plugin = crowdsense.classFactory(self.window)
        self.plugin.initGui()
        self.qtbot.mouseClick(self.window.tools.widgetForAction(self.window.tools.actions()[0]), Qt.LeftButton)
        self.dock = self.window.findChild(QDockWidget, "CrowdSenseDock")
        self.dock.planner.pause_curve(True)  # Only to save time.

    def __getitem__(self, name):
        return self.dock.findChild(QWidget, name)

    def click(self, name):
        QApplication.processEvents()
        widget = self[name]
        assert widget.isVisible()
        self.qtbot.mouseClick(widget, Qt.LeftButton, pos=QPoint(8, widget.height() // 2))

    def type(self, name, text):
        self[name].selectAll()
        self.qtbot.keyClicks(self[name], text)
        self.qtbot.keyClick(self[name], Qt.Key_Return)

    def choose(self, name, text):
        assert self[name].findText(text) >= 0
        self[name].setCurrentIndex(self[name].findText(text))

    def add(self, path):
        uri = f"{Path(path).as_uri()}?type=csv&xField=lon&yField=lat&crs=EPSG:4326"
        return self.project.addMapLayer(QgsVectorLayer(uri, "<b>harbour", "delimitedtext"))

    def wait(self):
        """Until the dock has nothing more to plan. Returns the plan that it shows."""
        self.qtbot.waitUntil(lambda: self["PROGRESS"].isHidden(), timeout=60_000)
        return self.dock.outcome and self.dock.outcome.plan

    def open(self, path, button="OPEN_INPUT"):
        with mock.patch.object(QFileDialog, "getOpenFileName", return_value=(str(path), "")):
            self.click(button)

    def save(self, name, path):
        """`name` is that of a button or of an entry in its menu."""
        dialog = mock.patch.object(QFileDialog, "getSaveFileName", return_value=(str(path), ""))
        with dialog, self.qtbot.waitSignal(self.dock.exports.succeeded, timeout=60_000):
            self.click(name) if self[name] else self.dock.findChild(QAction, name).trigger()
        return path

    def rows(self):
        items = map(self["LIST"].topLevelItem, range(self["LIST"].topLevelItemCount()))
        return [[item.text(column) for column in range(item.columnCount())] for item in items]

    def messages(self, level=Qgis.Critical):
        return [item.text() for item in self.window.bar.items() if item.level() == level]

    def visible_layers(self):
        return [layer.name() for layer in self.project.layerTreeRoot().checkedLayers()]


@pytest.fixture
def user(qtbot, project):
    window = Window()
    qtbot.addWidget(window)
    window.show()
    window.activateWindow()
    user = User(qtbot, project, window)
    yield user
    user.plugin.unload()
    qtbot.waitUntil(lambda: not QgsApplication.taskManager().countActiveTasks())


@pytest.fixture
def planned(user, harbour):
    user.choose("QUESTION", PAPER)
    user.layer = user.add(harbour)
    user.click("PLAN")
    assert user.wait()
    return user
