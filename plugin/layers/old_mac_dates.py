"""A workbook may count its days from 1904, as old Macs did. GDAL then reads each date four years early."""

from __future__ import annotations

import re
from typing import Any

from osgeo import gdal
from qgis.PyQt.QtCore import QDate, QDateTime

from .compat import as_text
from .snapshot import Snapshot

DAYS_EARLY = 1462
# How GDAL writes a date in a column that also holds text, such as a title.
_GDAL_DATE = re.compile(r"\d{4}/\d\d/\d\d( \d\d:\d\d:\d\d(\.\d+)?)?")


def counts_from_1904(snapshot: Snapshot) -> bool:
    if snapshot.storage != "XLSX":
        return False
    file = gdal.VSIFOpenL(f"/vsizip/{{{snapshot.gdal_path}}}/xl/workbook.xml", "rb")
    if file is None:
        return False
    try:
        return re.search(rb"date1904=[\"'](1|true)", gdal.VSIFReadL(1, 20_000, file) or b"") is not None
    finally:
        gdal.VSIFCloseL(file)


def as_text_from_1904(value: Any) -> str:
    text = as_text(value)
    if text and (isinstance(value, (QDate, QDateTime)) or _GDAL_DATE.fullmatch(text)):
        day = QDate.fromString(text[:10].replace("/", "-"), "yyyy-MM-dd")
        return as_text(day.addDays(DAYS_EARLY)) + text[10:]
    return text
