"""The dock's own layers, in one group. It touches no others."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsFeature, QgsLayerTreeGroup, QgsMemoryProviderUtils, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QObject, QTimer

from ...engine.base.errors import CrowdSenseError
from ...engine.base.progress import SILENT
from ...engine.base.text import tr
from ...layers import styles
from ...layers.compat import WkbType, qgis_crs
from ...layers.output_layer import OutputLayer
from ..planning.request import Outcome
from .frames import frames_bytes
from .roles import FRAME_ROLES, MARK, ROLES, role_of

NO_SCRATCH_WARNING = "skipMemoryLayersCheck"
LINES = (WkbType.LineString, WkbType.MultiLineString)
# Three weeks of 167 cabs need half of this. An ordinary laptop has it to spare.
MOST_FRAME_BYTES = 2e9


class ResultLayers(QObject):
    """Layers are looked up anew each time, since the user may remove any of them at any moment."""

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._whole_day: bool | None = None
        self._filled: set[str] = set()
        # A moment later, because QGIS goes on copying a layer's properties after it has added the duplicate.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._disown_copies)
        project.layersAdded.connect(self._layers_added)

    def _layers_added(self, *layers: object) -> None:
        self._soon.start(0)

    def _disown_copies(self) -> None:
        """A duplicate is the user's own scratch layer: editable, and with QGIS's warning before it is lost."""
        for layer in self._project.mapLayers().values():
            if layer.customProperty(MARK) and not role_of(layer) and isinstance(layer, QgsVectorLayer):
                layer.removeCustomProperty(MARK)
                layer.removeCustomProperty(NO_SCRATCH_WARNING)
                layer.setReadOnly(False)

    def layers(self) -> dict[str, QgsVectorLayer]:
        return {role: layer for layer in self._project.mapLayers().values() if (role := role_of(layer))}

    def show(self, outcome: Outcome) -> None:
        """Refill the layers that are there, which keeps any style the user gave them, and add the others.

        Those whose features are not yet made stay empty until `fill`.
        """
        self._filled = set(outcome.features)
        for role in ROLES:
            _refill(self._layer_for(role, outcome.layers[role]), outcome.features.pop(role, []))

    def fill(self, outcome: Outcome, roles: Iterable[str]) -> None:
        """Make the features that these layers lack, and the layers too if the user has removed them."""
        present = self.layers()
        lacking = [role for role in roles if role not in self._filled or role not in present]
        if set(lacking) & set(FRAME_ROLES) and frames_bytes(outcome.plan) > MOST_FRAME_BYTES:
            raise CrowdSenseError(
                tr("This plan is too large to play back. Narrow it with START and END, or raise SLICE or WINDOW.")
            )
        for role in lacking:
            _refill(self._layer_for(role, outcome.layers[role]), outcome.layers[role].batches(SILENT))
            self._filled.add(role)

    def empty(self) -> None:
        self._whole_day, self._filled = None, set()
        for layer in self.layers().values():
            _refill(layer, [])

    def show_whole_day(self, whole_day: bool) -> None:
        """Only a switch of the mode changes which layers are ticked, so that the user can hide one."""
        if whole_day == self._whole_day:
            return
        self._whole_day = whole_day
        for role, layer in self.layers().items():
            node = self._project.layerTreeRoot().findLayer(layer.id())
            if node is not None:
                node.setItemVisibilityChecked(ROLES[role].whole_day == whole_day)

    def raise_above(self, layer_ids: Iterable[str]) -> None:
        """Zones or places that were added after the group would hide the result."""
        root = self._project.layerTreeRoot()
        group, order = _our_group(root), root.findLayerIds()
        first = min((order.index(layer.id()) for layer in self.layers().values() if layer.id() in order), default=0)
        if group is not None and set(order[:first]) & set(layer_ids):
            root.insertChildNode(0, group.clone())
            group.parent().removeChildNode(group)

    def remove(self) -> None:
        self._project.removeMapLayers([layer.id() for layer in self.layers().values()])
        group = _our_group(self._project.layerTreeRoot())
        if group is not None and not group.children():
            group.parent().removeChildNode(group)

    def _layer_for(self, role: str, output: OutputLayer) -> QgsVectorLayer:
        """A layer cannot change its kind of shape, so streets in place of cells get a new one."""
        layer = self.layers().get(role)
        if layer is not None and layer.geometryType() != QgsWkbTypes.geometryType(output.wkb_type):
            self._project.removeMapLayer(layer.id())
            layer = None
        if layer is None:
            layer = self._add(role, output)
        if layer.fields().names() != list(output.columns):
            layer.dataProvider().truncate()
            layer.dataProvider().deleteAttributes(layer.dataProvider().attributeIndexes())
            layer.dataProvider().addAttributes(output.fields().toList())
            layer.updateFields()
        if role in FRAME_ROLES and role != "unreached":
            styles.timed_by_span(layer)
        layer.setCrs(qgis_crs(output.crs))
        return layer

    def _add(self, role: str, output: OutputLayer) -> QgsVectorLayer:
        kind, crs = QgsWkbTypes.multiType(output.wkb_type), qgis_crs(output.crs)
        layer = QgsMemoryProviderUtils.createMemoryLayer(tr(ROLES[role].title), output.fields(), kind, crs)
        layer.setCustomProperty(MARK, f"{role} {layer.id()}")
        # The settings in the project make these layers again, so QGIS need not warn that they will be lost.
        layer.setCustomProperty(NO_SCRATCH_WARNING, 1)
        layer.setReadOnly(True)
        ROLES[role].style(layer)
        root = self._project.layerTreeRoot()
        group = _our_group(root)
        if group is None:
            group = root.insertGroup(0, "CrowdSense")
            group.setCustomProperty(MARK, "group")
        self._whole_day = None
        self._project.addMapLayer(layer, False)
        # Streets go above the routes, which run along them.
        position = list(ROLES).index("runs" if role == "cells" and output.wkb_type in LINES else role)
        group.insertLayer(min(position, len(group.children())), layer)
        for expanded in (False, True):  # The layers panel follows only a change.
            group.setExpanded(expanded)
        return layer


def _our_group(parent: QgsLayerTreeGroup) -> QgsLayerTreeGroup | None:
    for group in parent.findGroups():
        found = group if group.customProperty(MARK) == "group" else _our_group(group)
        if found is not None:
            return found
    return None


def _refill(layer: QgsVectorLayer, batches: Iterable[list[QgsFeature]]) -> None:
    provider = layer.dataProvider()
    provider.truncate()
    if not all(provider.addFeatures(batch)[0] for batch in batches):
        raise CrowdSenseError(
            tr("The layer “{name}” could not be filled. Remove it and plan again.", name=layer.name())
        )
    layer.updateExtents()
    layer.triggerRepaint()
