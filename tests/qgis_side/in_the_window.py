"""Runs inside the real QGIS window, for test_installed.py."""

import os

import qgis.utils
from processing import createAlgorithmDialog
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QScrollArea, QWidget

from window import open_dock, pause, start, until

iface, project = qgis.utils.iface, QgsProject.instance()


def picture():
    pause(400)
    iface.mapCanvas().waitWhileRendering()
    return iface.mapCanvas().viewport().grab().toImage()


def use_the_dock(seen):
    dock = open_dock()
    dock.findChild(QWidget, "QUESTION").setCurrentIndex(3)
    QTest.mouseClick(dock.findChild(QWidget, "LOAD_SAMPLE"), Qt.LeftButton)
    until(lambda: dock.outcome)
    iface.messageBar().clearWidgets()
    seen["gamma shown"] = dock.findChild(QWidget, "GAMMA").text()
    day, scroll, scrubber = picture(), dock.findChild(QScrollArea), dock.findChild(QWidget, "SCRUBBER")
    in_view = scroll.viewport().rect().contains(scrubber.mapTo(scroll.viewport(), scrubber.rect().bottomRight()))
    seen["dock fits"] = dock.width() <= 320 and in_view and not scroll.horizontalScrollBar().isVisible()
    colours = (day.pixelColor(x, y) for x in range(0, day.width(), 3) for y in range(0, day.height(), 3))
    seen["plan is drawn"] = sum(colour.blue() > colour.red() + 40 for colour in colours) > 100
    scrubber.setValue(700)
    first = picture()
    QTest.mouseClick(dock.findChild(QWidget, "PLAY"), Qt.LeftButton)
    until(lambda: scrubber.value() > 710)
    seen["frames differ"] = day != first != picture()


def save_while_playing(seen):
    path = os.environ["RESULT"] + ".qgs"
    project.write(path)
    with open(path, encoding="utf-8") as file:
        seen["the user's time step is saved"] = 'timeStepUnit="h"' in file.read()
    iface.mainWindow().findChild(QWidget, "PLAY").click()


def use_the_toolbox(seen):
    seen["toolbox gammas"], seen["toolbox layers follow the clock"] = [], []
    for _ in range(3):
        before = set(project.mapLayers())
        output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
        dialog = createAlgorithmDialog("crowdsense:bssa", {"INPUT": os.environ["TRACES"], "OUTPUT": output})
        dialog.show()
        QTest.mouseClick(dialog.runButton(), Qt.LeftButton)
        until(dialog.results)
        seen["toolbox gammas"].append(dialog.results()["GAMMA"])
        (added,) = set(project.mapLayers()) - before
        seen["toolbox layers follow the clock"].append(project.mapLayer(added).temporalProperties().isActive())
        dialog.close()


def reload(seen):
    window = iface.mainWindow()
    window.findChild(QWidget, "BUDGET_SLIDER").setValue(50)
    pause(300)
    qgis.utils.unloadPlugin("crowdsense")
    pause(300)
    left = window.findChildren(QDockWidget, "CrowdSenseDock") + window.findChildren(QAction, "CrowdSenseAction")
    left += [*project.layerTreeRoot().findGroups(), QgsApplication.processingRegistry().providerById("crowdsense")]
    seen["left after unload"] = [str(thing) for thing in left if thing]
    open_dock()
    seen["docks after reload"] = len(window.findChildren(QDockWidget, "CrowdSenseDock"))


start(lambda seen: [step(seen) for step in (use_the_dock, save_while_playing, use_the_toolbox, reload)])
