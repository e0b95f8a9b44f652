"""Runs inside the real QGIS window, for dock.py."""

from __future__ import annotations

import os
import time
from typing import Any, Callable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QWidget
from qgis.utils import iface

from window import open_dock, pause, start, until

PAPER = 3


def until_drawn(action: Callable[..., None], *arguments: Any) -> float:
    canvas, drawn = iface.mapCanvas(), [0.0]
    canvas.waitWhileRendering()
    pause(30)
    connection = canvas.mapCanvasRefreshed.connect(lambda: drawn.append(time.perf_counter()))
    started = time.perf_counter()
    action(*arguments)
    until(lambda: len(drawn) > 1)
    canvas.mapCanvasRefreshed.disconnect(connection)
    return drawn[-1] - started


def until_planned(dock: Any, action: Callable[..., None], *arguments: Any) -> float:
    before, started = dock.outcome, time.perf_counter()
    action(*arguments)
    until(lambda: dock.outcome is not before)
    return time.perf_counter() - started


def measure(seen: dict[str, list[float]]) -> None:
    dock, project = open_dock(), QgsProject.instance()
    slider, scrubber = (dock.findChild(QWidget, name) for name in ("BUDGET_SLIDER", "SCRUBBER"))
    question = dock.findChild(QWidget, "QUESTION")
    question.setCurrentIndex(PAPER)
    layer = project.addMapLayer(QgsVectorLayer(os.environ["TRACES"], "sf158", "ogr"))
    pause(500)
    seen["QGIS draws the points of `sf158`"] = [until_drawn(layer.triggerRepaint) for _ in range(3)]
    for slice_s in (60, 5):
        box = dock.findChild(QWidget, "SLICE")
        until_planned(dock, *((dock.plan,) if slice_s == box.value() else (box.setValue, slice_s)))
        dock.planner.pause_curve(True)  # As it is during playback.
        until(lambda: dock.planner.idle)
        first = until_drawn(scrubber.setValue, scrubber.maximum() // 2)
        seen[f"The first frame of `sf158` at {slice_s} s slices"] = [first]
        frames = range(scrubber.value() + 1, scrubber.value() + 61)
        seen[f"A frame of `sf158` at {slice_s} s slices"] = [until_drawn(scrubber.setValue, frame) for frame in frames]

    project.clear()
    dock.planner.pause_curve(False)
    question.setCurrentIndex(PAPER)
    until_planned(dock, dock.load_sample)
    seen["A new plan of the sample"] = [until_planned(dock, slider.setValue, share) for share in (5, 40, 12, 70, 25)]


start(measure)
