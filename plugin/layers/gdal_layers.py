"""The sheets of a workbook and the layers of a GIS file, as tables for the reader."""

from __future__ import annotations

from functools import partial

from osgeo import gdal
from qgis.core import QgsVectorLayer

from ..engine.base.text import tr
from ..traces.sources.archive import Entry
from ..traces.sources.formats import Layers
from ..traces.table import NotTraces, Table
from .layer_table import LayerTable
from .snapshot import Snapshot

# Formats that hold their data themselves. Others, such as VRT, could make a file in a folder read any other or fetch.
DRIVERS = ["GPKG", "SQLite", "ESRI Shapefile", "FlatGeobuf", "XLSX", "XLS", "ODS", "GML", "MapInfo File", "Parquet"]
GML_OPTIONS = ["WRITE_GFS=NO", "DOWNLOAD_SCHEMA=NO"]


def gdal_layers(entry: Entry) -> Layers:
    """Empty if GDAL cannot open the file."""
    if entry.is_zip():
        entry.members()  # A workbook is an archive, with the same limits.
    path, options = _gdal_path(entry), GML_OPTIONS if entry.suffix == ".gml" else []
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_READONLY, DRIVERS, options)
        names = [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())] if dataset else []
    except (RuntimeError, AttributeError):  # GDAL's own, where some plugin has switched its exceptions on.
        names = []
    finally:
        gdal.PopErrorHandler()
    more = "".join(f"|option:{option}" for option in options)
    return [(name, partial(_table, f"{path}|layername={name}{more}", name)) for name in names if name != "layer_styles"]


def _gdal_path(entry: Entry) -> str:
    path = entry.path.absolute()
    if entry.depth:
        archive = path.parents[entry.name.count("/")]
        return f"/vsizip/{archive.as_posix()}/{entry.name}"
    return f"/vsigzip/{path.as_posix()}" if path.suffix.lower() == ".gz" else str(path)


def _table(uri: str, name: str) -> Table:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(uri, name, "ogr", options)
    if not layer.isValid():
        raise NotTraces(tr("The layer “{name}” cannot be opened. Save it as a GeoPackage or as CSV.", name=name))
    return LayerTable(Snapshot.of(layer))
