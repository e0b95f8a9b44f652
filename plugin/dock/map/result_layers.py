"""The dock's own layers, in one group. It touches no others."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Callable, NamedTuple

from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsMemoryProviderUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, QTimer

from ...engine.base.errors import CrowdSenseError
from ...engine.base.text import mark, tr
from ...layers import styles
from ...layers.compat import WkbType, make_field, qgis_crs
from ..planning.planner import Outcome
from .frames import Frame

MARK = "crowdsense/role"
NO_SCRATCH_WARNING = "skipMemoryLayersCheck"


class Role(NamedTuple):
    title: str
    wkb_type: Any
    style: Callable[[QgsVectorLayer], None]
    whole_day: bool


# From the top of the map down.
ROLES = {
    "sensing": Role(mark("Sensing now"), WkbType.LineString, styles.sensing_now, False),
    "unpaid": Role(mark("Not paid now"), WkbType.MultiLineString, styles.unpaid_now, False),
    "covered": Role(mark("Covered now"), WkbType.MultiPolygon, styles.covered_now, False),
    "runs": Role(mark("Plan, whole day"), WkbType.MultiLineStringM, styles.all_runs, True),
    "cells": Role(mark("Share of the time covered"), WkbType.Polygon, styles.covered_cells, True),
}


def role_of(layer: QgsMapLayer) -> str | None:
    """A copy of one of our layers, or one made permanent, carries our mark too but is the user's."""
    role, _, layer_id = str(layer.customProperty(MARK, "")).partition(" ")
    return role if role in ROLES and layer_id == layer.id() and layer.providerType() == "memory" else None


class ResultLayers(QObject):
    """Layers are looked up anew each time, since the user may remove any of them at any moment."""

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._whole_day: bool | None = None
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
        """Refill the layers that are there, which keeps any style the user gave them, and add the others."""
        crs, layers = qgis_crs(outcome.plan.problem.fleet.crs), self.layers()
        for position, role in enumerate(ROLES):
            output, batches = outcome.layers.get(role, (None, []))
            fields = QgsFields() if output is None else output.fields()
            if role == "sensing":
                fields.append(make_field("participant", str))
            layer = layers.get(role) or self._add(role, position, fields, crs)
            layer.setCrs(crs)
            _refill(layer, batches)
            batches.clear()  # The layer has its own copy now.

    def show_frame(self, frame: Frame | None) -> None:
        shapes: dict[str, list[tuple[list[str], bytes]]] = {"sensing": [], "unpaid": [], "covered": []}
        if frame is not None:
            shapes["sensing"] = [([name], line) for name, line in frame.sensing]
            shapes["unpaid"], shapes["covered"] = [([], frame.unpaid)], [([], frame.cells)]
        for role, layer in self.layers().items():
            if role in shapes:
                _refill(layer, [[_feature(attributes, wkb) for attributes, wkb in shapes[role]]])

    def empty(self) -> None:
        self._whole_day = None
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

    def remove(self) -> None:
        self._project.removeMapLayers([layer.id() for layer in self.layers().values()])
        group = _our_group(self._project.layerTreeRoot())
        if group is not None and not group.children():
            group.parent().removeChildNode(group)

    def _add(self, role: str, position: int, fields: QgsFields, crs: Any) -> QgsVectorLayer:
        layer = QgsMemoryProviderUtils.createMemoryLayer(tr(ROLES[role].title), fields, ROLES[role].wkb_type, crs)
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


def _feature(attributes: list[str], wkb: bytes) -> QgsFeature:
    feature, geometry = QgsFeature(), QgsGeometry()
    geometry.fromWkb(wkb)
    feature.setGeometry(geometry)
    feature.setAttributes(attributes)
    return feature


def _refill(layer: QgsVectorLayer, batches: Iterable[list[QgsFeature]]) -> None:
    provider = layer.dataProvider()
    provider.truncate()
    if not all(provider.addFeatures(batch)[0] for batch in batches):
        raise CrowdSenseError(
            tr("The layer “{name}” could not be filled. Remove it and plan again.", name=layer.name())
        )
    layer.updateExtents()
    layer.triggerRepaint()
