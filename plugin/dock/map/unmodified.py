"""Showing a result is no change to the project: it follows from the settings, and only they need saving."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QCoreApplication, QEvent


@contextmanager
def unmodified(project: QgsProject, canvas: QgsMapCanvas) -> Iterator[None]:
    dirty = project.isDirty()
    try:
        yield
    finally:
        # The canvas would otherwise learn of ticked layers a moment later, and mark the project then.
        for child in canvas.window().children():
            if child.inherits("QgsLayerTreeMapCanvasBridge"):
                QCoreApplication.sendPostedEvents(child, QEvent.Type.MetaCall)
        project.setDirty(dirty)
