"""Runs inside the real QGIS window, for test_dock_questions.py.

An action is a click, a choice from a list, a value typed and entered, or a file named in a dialog.
"""

import os
from pathlib import Path

from qgis.core import QgsDateTimeRange, QgsInterval, QgsProject, QgsTemporalUtils
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog, QScrollArea, QWidget
from qgis.utils import iface

from window import open_dock, pause, start, until

FOLDER, TRACES = Path(os.environ["RESULT"]).parent, Path(os.environ["DATA"], "austin-2015-09-06.csv.gz")
project, canvas = QgsProject.instance(), iface.mapCanvas()


class User:
    """Uses only what is in view without scrolling, and counts the actions."""

    def __init__(self, dock):
        self.dock, self.actions = dock, 0

    def __getitem__(self, name):
        return self.dock.findChild(QWidget, name)

    def reach(self, name):
        pause(20)
        assert self[name].visibleRegion().boundingRect() == self[name].rect(), name
        self.actions += 1
        return self[name]

    def click(self, name):
        QTest.mouseClick(self.reach(name), Qt.LeftButton, pos=QPoint(10, 10))

    def type(self, name, text):
        self.reach(name).selectAll()
        QTest.keyClicks(self[name], text + "\r")

    def name_a_file(self, path):
        def dialog(*arguments):
            self.actions += 1
            return str(path), ""

        QFileDialog.getOpenFileName = QFileDialog.getSaveFileName = dialog

    def wait(self):
        until(self["PROGRESS"].isHidden)
        self.dock.planner.pause_curve(True)
        return self.dock.outcome.plan


def picture():
    pause(200)
    canvas.waitWhileRendering()
    return canvas.viewport().grab().toImage()


def answer(user, number, field, value):
    project.clear()
    user.actions = 0
    user.reach("QUESTION").setCurrentIndex(number)
    user.name_a_file(TRACES)
    user.click("OPEN_FILE")
    user.type(field, value)
    plan, rows, actions = user.wait(), user["LIST"], user.actions
    iface.messageBar().clearWidgets()
    before, view = picture(), user.dock.findChild(QScrollArea).viewport()
    QTest.mouseClick(rows.viewport(), Qt.LeftButton, pos=QPoint(10, 5))
    changed, path = picture() != before, FOLDER / f"list{number}.csv"
    user.name_a_file(path)
    user.click("SAVE_LIST")
    until(path.exists)
    return {
        "actions to the answer": actions,
        "actions to save": user.actions - actions,
        "listed": [rows.topLevelItem(row).text(0) for row in range(rows.topLevelItemCount())],
        "list in view": view.rect().contains(rows.mapTo(view, rows.rect().bottomRight())),
        "picking changes the map": changed,
        "cost": plan.cost,
        "share": plan.reachable_share,
    }


def play(user, seen):
    user.type("TIME_ZONE", "America/Chicago")
    user.type("TARGET", "10")
    fleet, path = user.wait().problem.fleet, str(FOLDER / "project.qgs")
    picture()
    project.write(path)
    user["SCRUBBER"].setValue(round((1441558800 - fleet.start_epoch) / fleet.slice_s))
    seen["clock"] = user["CLOCK"].text()
    picture()

    export, now = QgsTemporalUtils.AnimationExportSettings(), canvas.temporalRange().begin()
    export.animationRange, export.frameDuration = QgsDateTimeRange(now, now.addSecs(150)), QgsInterval(60)
    export.outputDirectory, export.fileNameTemplate = str(FOLDER), "frame#.png"
    QgsTemporalUtils.exportAnimation(canvas.mapSettings(), export)
    seen["different frames exported"] = len({file.read_bytes() for file in FOLDER.glob("frame*.png")})

    user["PLAY"].click()
    pause(300)
    seen["modified"] = {"by playing": project.isDirty()}
    iface.actionSaveProject().trigger()
    pause(500)
    seen["modified"]["after saving while playing"] = project.isDirty()


def use(seen):
    user = User(open_dock())
    for number, (field, value) in enumerate((("COUNT", "15"), ("BUDGET", "2000"), ("TARGET", "70"))):
        seen[user["QUESTION"].itemText(number)] = answer(user, number, field, value)
    play(user, seen)


start(use)
