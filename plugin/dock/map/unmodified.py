"""Showing a result is no change to the project: it follows from the settings, and only they need saving."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsProject
from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsMapCanvas


@contextmanager
def unmodified(project: QgsProject, canvas: QgsMapCanvas) -> Iterator[None]:
    dirty = project.isDirty()
    try:
        yield
    finally:
        # The canvas would otherwise learn of ticked layers a moment later, and mark the project then.
        for bridge in canvas.window().findChildren(QgsLayerTreeMapCanvasBridge):
            bridge.setCanvasLayers()
        project.setDirty(dirty)
