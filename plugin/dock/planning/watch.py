"""Turns the dock's choices into a request, and notices when the layers behind it change."""

from __future__ import annotations

from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer, QgsVectorLayerSelectedFeatureSource
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.base.errors import CrowdSenseError
from ...engine.base.text import tr
from ...layers.snapshot import Snapshot
from ...layers.sources import Source
from ..state.dock_state import DockState
from .request import Request


class LayerWatch(QObject):
    """Each input has a version, which differs whenever reading it again could give something else."""

    changed = pyqtSignal()

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._connections: list[tuple[Any, Any]] = []
        self._versions: dict[tuple[str, bool], int] = {}
        self._in_play: set[tuple[str, bool]] = set()
        self._counter = count()

    def chosen(self, state: DockState) -> dict[str, QgsVectorLayer | Path]:
        """The layers and files in play."""
        found: dict[str, QgsVectorLayer | Path] = {}
        for name in filter(state.source, state.inputs):
            layer = self._project.mapLayer(state.layers.get(name, ""))
            if name in state.files:
                found[name] = Path(state.files[name])
            elif isinstance(layer, QgsVectorLayer) and layer.isValid():
                found[name] = layer
            else:
                raise CrowdSenseError(
                    tr("The layer for {name} is missing or unavailable. Repair it, or choose another.", name=name)
                )
        return found

    def request(self, state: DockState) -> Request:
        sources: dict[str, Source] = {}
        versions: dict[str, object] = {}
        self._in_play = set()
        for name, chosen in self.chosen(state).items():
            if isinstance(chosen, Path):
                sources[name], versions[name] = chosen, _file_version(chosen)
            else:
                selected_only = state.selected_only and name == "INPUT"
                sources[name], versions[name] = _snapshot(chosen, selected_only), self._version(chosen, selected_only)
        return Request(
            state.question, state.chosen_method, state.settings(), state.parameters, sources, versions, state.day
        )

    def release(self) -> None:
        for signal, connection in self._connections:
            signal.disconnect(connection)
        self._connections, self._versions, self._in_play = [], {}, set()

    def _version(self, layer: QgsVectorLayer, selected_only: bool) -> int:
        key = layer.id(), selected_only
        self._in_play.add(key)
        if key not in self._versions:
            self._versions[key] = next(self._counter)
            signals = [layer.dataChanged, layer.layerModified, layer.afterRollBack, layer.updatedFields]
            signals += [layer.subsetStringChanged, layer.crsChanged, layer.dataSourceChanged]
            signals += [layer.selectionChanged] * selected_only
            self._connections += [(signal, signal.connect(partial(self._layer_changed, key))) for signal in signals]
            self._connections.append((layer.willBeDeleted, layer.willBeDeleted.connect(self.release)))
        return self._versions[key]

    def _layer_changed(self, key: tuple[str, bool], *details: object) -> None:
        self._versions[key] = next(self._counter)
        if key in self._in_play:
            self.changed.emit()


def _snapshot(layer: QgsVectorLayer, selected_only: bool) -> Snapshot:
    if not selected_only:
        return Snapshot.of(layer)
    selected = QgsVectorLayerSelectedFeatureSource(layer)
    return Snapshot.of(layer, selected.getFeatures, selected.featureCount(), whole=False)


def _file_version(path: Path) -> object:
    """Of a folder, it notices the files directly in it."""
    try:
        files = [path, *sorted(path.iterdir())] if path.is_dir() else [path]
        return path, [(status.st_mtime_ns, status.st_size) for status in map(Path.lstat, [path.resolve(), *files])]
    except OSError as error:
        raise CrowdSenseError(
            tr(
                "{path} cannot be read ({reason}). Open it again from where it is now.",
                path=path,
                reason=error.strerror,
            )
        ) from None
