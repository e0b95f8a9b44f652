"""For scripts that run inside the real QGIS window."""

import json
import os
import sys
import time
import traceback

import qgis.utils
from qgis.PyQt.QtCore import QEventLoop, Qt, QTimer
from qgis.PyQt.QtWidgets import QAction, QDockWidget


def pause(milliseconds):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def until(condition, seconds=180):
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(condition)
        pause(2)


def open_dock():
    window = qgis.utils.iface.mainWindow()
    window.setGeometry(0, 0, 1366, 768)
    qgis.utils.loadPlugin("crowdsense")
    qgis.utils.startPlugin("crowdsense")
    window.findChild(QAction, "CrowdSenseAction").trigger()
    dock = window.findChild(QDockWidget, "CrowdSenseDock")
    window.resizeDocks([dock], [320], Qt.Horizontal)
    pause(200)
    return dock


def start(job):
    """Run `job(seen)` once QGIS is up, write `seen` to the file in RESULT, and end QGIS."""
    seen = {"errors": []}

    def note(*exception, **ignored):
        seen["errors"].append("".join(traceback.format_exception(*exception[:3])))

    def main():
        # QGIS would show a dialog and wait for ever.
        sys.excepthook = qgis.utils.showException = note
        try:
            job(seen)
        except Exception:
            note(*sys.exc_info())
        with open(os.environ["RESULT"], "w") as file:
            json.dump(seen, file)
        os._exit(0)

    QTimer.singleShot(1000, main)
