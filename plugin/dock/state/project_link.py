"""Keeps the dock's state in step with the project: opened, saved, closed, and layers coming and going."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.base.errors import CrowdSenseError
from ...layers.compat import GeometryType
from ..controls.form import Form
from ..controls.source_box import looks_like_traces
from . import store
from .dock_state import DockState


class ProjectLink(QObject):
    """`layers_lost` gives the parameters, such as ZONES, whose layers are being removed."""

    closed = pyqtSignal()
    opened = pyqtSignal()
    saving = pyqtSignal()
    unreadable = pyqtSignal(str)
    layers_added = pyqtSignal(list)
    layers_lost = pyqtSignal(list)

    def __init__(self, project: QgsProject, form: Form, parent: QObject) -> None:
        super().__init__(parent)
        self._project, self._form = project, form
        self._connections = (
            (project.cleared, self._close),
            (project.readProject, self.open),
            (project.writeProject, self._write),
            (project.layersAdded, self._layers_added),
            (form.layers_going, self._layers_going),
            (project.layersRemoved, form.refresh),
        )
        for signal, slot in self._connections:
            signal.connect(slot)

    def release(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)

    def save(self) -> None:
        store.save(self._project, self._form.state)

    def open(self, *document: object) -> None:
        self._close()
        try:
            self._form.show_state(store.load(self._project))
        except CrowdSenseError as error:
            self.unreadable.emit(str(error))
        self._layers_going([layer for layer in self._form.state.layers.values() if not self._project.mapLayer(layer)])
        self.opened.emit()

    def suggest(self, layers: list[Any]) -> None:
        """With no traces chosen, fill in the first of these layers that looks like traces."""
        for layer in layers:
            usable = isinstance(layer, QgsVectorLayer) and layer.isValid() and not self._form.state.source("INPUT")
            if usable and layer.geometryType() == GeometryType.PointGeometry and looks_like_traces(layer):
                self._form.choose_source("INPUT", layer)
                self._form.refresh()

    def _close(self) -> None:
        self._form.show_state(DockState())
        self.closed.emit()

    def _layers_added(self, layers: list[Any]) -> None:
        self.layers_added.emit(layers)

    def _write(self, *document: object) -> None:
        if self._form.state.files and self._project.readEntry(store.SCOPE, store.KEY)[0]:
            self.save()  # The project may have moved, and paths are relative to it.
        self.saving.emit()

    def _layers_going(self, going: list[str]) -> None:
        names = [name for name, layer in self._form.state.layers.items() if layer in going]
        for name in names:
            self._form.choose_source(name, None)
        if names:
            self._form.refresh()
            self.layers_lost.emit(names)
