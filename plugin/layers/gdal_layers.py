"""The sheets of a workbook and the layers of a GIS file, as tables for the reader."""

from __future__ import annotations

import uuid
import weakref
from functools import partial
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsVectorLayer

from ..engine.base.text import tr
from ..traces.sources.archive import MOST_INNER_BYTES, Entry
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
    file = _GdalFile(entry)
    path, options = file.path, GML_OPTIONS if entry.suffix == ".gml" else []
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_READONLY, DRIVERS, options)
        names = [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())] if dataset else []
    except (RuntimeError, AttributeError):  # GDAL's own, where some plugin has switched its exceptions on.
        names = []
    finally:
        gdal.PopErrorHandler()
    more = "".join(f"|option:{option}" for option in options)
    return [(name, partial(_table, file, f"|layername={name}{more}", name)) for name in names if name != "layer_styles"]


class _GdalFile:
    """`path` holds for as long as this object does."""

    def __init__(self, entry: Entry) -> None:
        whole = entry.path.absolute()
        if not entry.depth:
            self.path = f"/vsigzip/{whole.as_posix()}" if whole.suffix.lower() == ".gz" else str(whole)
        elif entry.depth == 1 and not entry.is_zip():
            self.path = f"/vsizip/{whole.parents[entry.name.count('/')].as_posix()}/{entry.name}"
        else:  # QGIS cannot address an archive within an archive, which a zipped workbook is.
            self.path = f"/vsimem/crowdsense-{uuid.uuid4().hex}{entry.suffix}"
            gdal.FileFromMemBuffer(self.path, entry.head(min(entry.size, MOST_INNER_BYTES)))
            weakref.finalize(self, gdal.Unlink, self.path)


def _table(file: _GdalFile, layer_part: str, name: str) -> Table:
    return layer_table(file.path + layer_part, name)


def driver_of(path: Path) -> str | None:
    driver = gdal.IdentifyDriverEx(str(path), gdal.OF_VECTOR)
    return None if driver is None else str(driver.ShortName)


def layer_table(uri: str, name: str) -> Table:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(uri, name, "ogr", options)
    if not layer.isValid():
        raise NotTraces(tr("The layer “{name}” cannot be opened. Save it as a GeoPackage or as CSV.", name=name))
    return LayerTable(Snapshot.of(layer))
