"""Turns the dock's layer choices into inputs, and notices when those layers change."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsVectorLayer, QgsVectorLayerSelectedFeatureSource
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.settings import Settings
from ...engine.base.text import tr
from ...layers.inputs import Inputs
from ...layers.layer_table import LayerTable
from ...layers.snapshot import Snapshot
from ...traces.columns.roles import find_roles
from ...traces.table import Roles
from ..state.dock_state import DockState

# Few enough to read on the main thread without a pause.
ROWS_TO_GUESS_FROM = 500


def guess_roles(layer: QgsVectorLayer) -> Roles | None:
    """None if the layer does not look like traces."""
    try:
        return find_roles(LayerTable(Snapshot.of(layer), ROWS_TO_GUESS_FROM), Settings(), InputLog())
    except CrowdSenseError:
        return None


class LayerWatch(QObject):
    """`version` differs whenever reading the inputs again could give something else."""

    changed = pyqtSignal()

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._signals: list[Any] = []
        self._watched: tuple[dict[str, str], bool] = ({}, False)
        self.version = 0

    def layers(self, state: DockState) -> dict[str, QgsVectorLayer]:
        layers = {
            name: self._project.mapLayer(layer_id)
            for name, layer_id in {n: i for n, i in state.layers.items() if n in state.inputs}.items()
        }
        for name, layer in layers.items():
            if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
                raise CrowdSenseError(
                    tr("The layer for {name} is missing or unavailable. Repair it, or choose another.", name=name)
                )
        return layers

    def inputs(self, state: DockState) -> Inputs:
        layers = self.layers(state)
        if self._watched != ({n: i for n, i in state.layers.items() if n in state.inputs}, state.selected_only):
            self.release()
            self._watched = ({n: i for n, i in state.layers.items() if n in state.inputs}, state.selected_only)
            for layer in set(layers.values()):
                self._signals += [layer.dataChanged, layer.layerModified, layer.afterRollBack, layer.updatedFields]
                self._signals += [layer.subsetStringChanged, layer.crsChanged, layer.dataSourceChanged]
            self._signals += [layers["INPUT"].selectionChanged] if state.selected_only else []
            for signal in self._signals:
                signal.connect(self._layer_changed)
        sources: dict[str, Any] = {name.lower(): Snapshot.of(layer) for name, layer in layers.items()}
        if state.selected_only:
            selected = QgsVectorLayerSelectedFeatureSource(layers["INPUT"])
            sources["input"] = Snapshot.of(layers["INPUT"], selected.getFeatures, selected.featureCount(), whole=False)
        return Inputs(**sources)

    def release(self) -> None:
        """Call this before a watched layer is deleted."""
        for signal in self._signals:
            signal.disconnect(self._layer_changed)
        self._signals, self._watched = [], ({}, False)
        self.version += 1

    def _layer_changed(self, *details: object) -> None:
        self.version += 1
        self.changed.emit()
