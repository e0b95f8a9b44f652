"""Puts the sample on the map, and a first plan in view."""

from __future__ import annotations

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QUrl

from ...assets import SAMPLE
from ...engine.base.settings import Extent
from ...engine.base.text import tr
from ...layers import styles
from ...layers.compat import qgis_crs


class MapView:
    def __init__(self, project: QgsProject, canvas: QgsMapCanvas) -> None:
        self._project, self._canvas = project, canvas
        self._only_the_sample: str | None = None

    def add_sample(self) -> QgsVectorLayer:
        options = "?type=csv&xField=lon&yField=lat&crs=EPSG:4326&detectTypes=no"
        uri = bytes(QUrl.fromLocalFile(str(SAMPLE)).toEncoded()).decode() + options
        layer = QgsVectorLayer(uri, tr("New York Harbor, 2020-12-03"), "delimitedtext")
        styles.backdrop(layer)
        self._only_the_sample = None if self._project.mapLayers() else layer.id()
        self._project.addMapLayer(layer)
        return layer

    def bring_into_view(self, box: Extent) -> None:
        """A view that the user has chosen is left alone if it shows the plan."""
        canvas, crs = self._canvas, qgis_crs(box.crs)
        new_map, self._only_the_sample = self._project.mapLayer(self._only_the_sample or ""), None
        if new_map:
            self._project.setCrs(crs)  # QGIS took degrees from the first layer, in which the cells look squashed.
        to_map = QgsCoordinateTransform(crs, canvas.mapSettings().destinationCrs(), self._project)
        try:
            area = to_map.transformBoundingBox(QgsRectangle(box.xmin, box.ymin, box.xmax, box.ymax))
        except QgsCsException:
            return
        if new_map or not canvas.extent().intersects(area) or canvas.extent().area() > 25 * area.area():
            canvas.setExtent(area.buffered(0.02 * area.width()))
            canvas.refresh()
