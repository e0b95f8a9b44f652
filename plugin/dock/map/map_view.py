"""Puts the samples on the map, a plan in view, and a mark on what is picked from the list."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QColor

from ...assets import SAMPLE
from ...engine.base.errors import CrowdSenseError
from ...engine.base.text import tr
from ...engine.model.fleet import Fleet
from ...engine.places.polygons import require_shapely
from ...layers import styles
from ...layers.compat import GeometryType, qgis_crs
from ...report.formats import GREY
from ...samples.town_files import write_town
from .frames import multi_line

# Dark, and unlike the blue, orange and grey of the places beneath it.
PICKED = "#4a0d67"


class MapView:
    def __init__(self, project: QgsProject, canvas: QgsMapCanvas) -> None:
        self._project, self._canvas = project, canvas
        self._only_the_sample: str | None = None
        self._band: QgsRubberBand | None = None

    def add_harbour(self) -> dict[str, QgsVectorLayer | Path]:
        """The inputs of the sample, by their Processing names."""
        options = "?type=csv&xField=lon&yField=lat&crs=EPSG:4326&detectTypes=no"
        uri = bytes(QUrl.fromLocalFile(str(SAMPLE)).toEncoded()).decode() + options
        layer = QgsVectorLayer(uri, tr("New York Harbor, 2020-12-03"), "delimitedtext")
        styles.backdrop(layer)
        self._add(layer)
        return {"INPUT": layer}

    def add_town(self) -> dict[str, QgsVectorLayer | Path]:
        """Its files go into the user's profile, where a saved project finds them again."""
        files = write_town(Path(QgsApplication.qgisSettingsDirPath(), "crowdsense"))
        districts = QgsVectorLayer(str(files.districts), tr("Invented town: districts"), "ogr")
        streets = QgsVectorLayer(str(files.streets), tr("Invented town: streets"), "ogr")
        styles.grid(districts)
        styles.draw_with(streets, styles.line(GREY, 0.2, 0.6))
        self._add(streets, districts)
        try:
            require_shapely()
        except CrowdSenseError:  # The districts are then only to look at.
            return {"INPUT": files.traces}
        return {"INPUT": files.traces, "ZONES": districts}

    def _add(self, *layers: QgsVectorLayer) -> None:
        self._only_the_sample = None if self._project.mapLayers() else layers[0].id()
        self._project.addMapLayers(layers)

    def bring_into_view(self, places: QgsVectorLayer) -> None:
        """A view that the user has chosen is left alone if it shows the places."""
        new_map, self._only_the_sample = self._project.mapLayer(self._only_the_sample or ""), None
        if new_map:  # QGIS took degrees from the first layer, in which the cells look squashed.
            self._project.setCrs(places.crs())
        area, view = self._on_map(places.extent(), places.crs()), self._canvas.extent()
        if area is not None and (new_map or not view.intersects(area) or view.area() > 25 * area.area() > 0):
            self._zoom(area)

    def mark(self, fleet: Fleet, segments: np.ndarray) -> None:
        """Draw a mask of segments over the map, and move to them unless some are in view."""
        self.unmark()
        head, size = fleet.runs(segments)
        if not len(head):
            return
        shape = QgsGeometry()
        shape.fromWkb(multi_line(fleet.paths(fleet.first[head], size)))
        band = self._band = QgsRubberBand(self._canvas, GeometryType.LineGeometry)
        band.setColor(QColor(PICKED))
        band.setWidth(3)
        band.addGeometry(shape, qgis_crs(fleet.crs))
        area = self._on_map(shape.boundingBox(), qgis_crs(fleet.crs))
        if area is not None and not self._canvas.extent().intersects(area):
            self._zoom(area)

    def unmark(self) -> None:
        band, self._band = self._band, None
        if band is not None and not sip.isdeleted(band):
            self._canvas.scene().removeItem(band)

    def _on_map(self, box: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> QgsRectangle | None:
        to_map = QgsCoordinateTransform(crs, self._canvas.mapSettings().destinationCrs(), self._project)
        try:
            return to_map.transformBoundingBox(box)
        except QgsCsException:
            return None

    def _zoom(self, area: QgsRectangle) -> None:
        self._canvas.setExtent(area.buffered(0.02 * area.width()))
        self._canvas.refresh()
