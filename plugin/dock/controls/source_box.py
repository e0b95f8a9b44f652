"""The choice of one input: a layer of the project or, for traces, a file, a folder or a feed."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QMenu, QToolButton, QWidget

from ...engine.base.errors import CrowdSenseError
from ...engine.base.text import tr
from ...layers.compat import SourceType, layer_filters, make_field
from ...layers.inputs import LAYERS, TRACES
from ...layers.snapshot import Snapshot
from ...layers.sources import fields_of, file_filter
from ...traces.columns.roles import NAME_OF
from ...traces.table import Roles
from .widgets import named, narrow, row, tool_button

FILTERS = {
    SourceType.TypeVector: ("PointLayer", "NoGeometry"),
    SourceType.TypeVectorPoint: ("PointLayer",),
    SourceType.TypeVectorLine: ("LineLayer",),
    SourceType.TypeVectorPolygon: ("PolygonLayer",),
}
GROUP_WORDS = ("route", "line", "linea", "depot", "group", "线路")


def columns_of(source: QgsVectorLayer | Path) -> tuple[list[str], Roles]:
    """Planning says what is wrong with a source that cannot be read."""
    try:
        return fields_of(source if isinstance(source, Path) else Snapshot.of(source))
    except (CrowdSenseError, OSError):
        return [], Roles()


def looks_like_traces(layer: QgsVectorLayer) -> bool:
    return bool(columns_of(layer)[1].time)


def likely_group(names: list[str]) -> str | None:
    return next((name for word in GROUP_WORDS for name in names if word in re.split(r"[\W_]+", name.lower())), None)


class SourceBox(QWidget):
    """`chosen` gives a layer, a path or None. A file that was opened is the last entry of the list of layers."""

    chosen = pyqtSignal(object)

    def __init__(self, name: str, project: QgsProject) -> None:
        super().__init__()
        self._project, self._title = project, tr(LAYERS[name].label)
        self._path: Path | None = None
        self._columns: dict[bool, QgsVectorLayer] = {}
        box = self._box = named(narrow(QgsMapLayerComboBox()), name, self._title, tr(LAYERS[name].help))
        kinds = FILTERS[SourceType.TypeVector] if name in TRACES else ()
        box.setFilters(layer_filters(*(kinds or (kind for types in LAYERS[name].types for kind in FILTERS[types]))))
        box.setAllowEmptyLayer(True)
        box.setLayer(None)
        box.layerChanged.connect(self._picked)
        self.menu = QMenu(self)
        self.setLayout(row((box, 1), *([self._open_button(name)] if name in TRACES else [])))
        self.setFocusProxy(box)

    def _open_button(self, name: str) -> QToolButton:
        button = tool_button(f"OPEN_{name}", "/mActionFileOpen.svg", tr("Open a file or a GTFS feed"))
        button.clicked.connect(self.ask_for_file)
        self.menu.addAction(tr("Open a file or a GTFS feed…"), self.ask_for_file)
        self.menu.addAction(tr("Open a folder…"), self.ask_for_folder).setObjectName(f"OPEN_{name}_FOLDER")
        button.setMenu(self.menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        return button

    def ask_for_file(self) -> None:
        self._opened(QFileDialog.getOpenFileName(self, self._title, self._folder(), file_filter())[0])

    def ask_for_folder(self) -> None:
        self._opened(QFileDialog.getExistingDirectory(self, self._title, self._folder()))

    def display(self, layer: QgsMapLayer | None, path: Path | None, excepted: list[QgsMapLayer]) -> None:
        self._box.setExceptedLayerList(excepted)  # Never read this list back: it may point to deleted layers.
        if path != self._path:
            self._path, self._columns = path, {}
            self._box.setAdditionalItems([path.name] if path else [])
        if path is None:
            self._box.setLayer(layer)
        else:
            self._box.setCurrentIndex(self._box.count() - 1)

    def fields_layer(self, for_ids: bool) -> QgsVectorLayer | None:
        """For boxes that list the source's fields. For a file, an empty layer with its columns stands in."""
        if self._path is None:
            return self._box.currentLayer()
        if not self._columns:
            names = columns_of(self._path)[0]
            self._columns = {False: _stand_in(names), True: _stand_in([*names, *NAME_OF])}
        return self._columns[for_ids]

    def _folder(self) -> str:
        return str(self._path.parent if self._path else self._project.homePath() or Path.home())

    def _opened(self, name: str) -> None:
        if name:
            self.chosen.emit(Path(name))

    def _picked(self, layer: QgsMapLayer | None) -> None:
        if self._path is None or self._box.currentIndex() != self._box.count() - 1:
            self.chosen.emit(layer)


def _stand_in(names: list[str]) -> QgsVectorLayer:
    layer = QgsVectorLayer("None", "", "memory")
    layer.dataProvider().addAttributes([make_field(name, str) for name in names])
    layer.updateFields()
    return layer
