"""Reads the `OUTPUT` of a selection back, in whatever format it was saved and however it was edited."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ..engine.base.errors import CrowdSenseError
from ..engine.base.input_log import InputLog
from ..engine.base.progress import Progress
from ..engine.base.text import tr
from ..engine.model.selection import Selection
from ..traces.times.as_text import read_written
from ..traces.times.patterns import USUAL
from ..traces.values import tidy
from .compat import as_text
from .layer_table import LayerTable
from .snapshot import Snapshot
from .sources import table_of


def read_selection(snapshot: Snapshot, with_times: bool, progress: Progress) -> Selection:
    """The times come from the lines' M values, or else from the fields `start_time` and `end_time`."""
    names = {name.lower(): name for name in snapshot.fields.names()}
    participant = names.get("participant") or names.get("participan")  # A shapefile cuts the name short.
    times = [names[name] for name in ("start_time", "end_time") if name in names]
    measured = QgsWkbTypes.hasM(snapshot.wkb_type)
    if participant is None or (with_times and not measured and len(times) < 2):
        raise CrowdSenseError(
            tr(
                "SELECTION needs the field participant, and M values or the fields start_time and end_time. "
                "Use the OUTPUT of a selection."
            )
        )
    if not (with_times and measured):
        return _from_fields(snapshot, participant, times if with_times else [], progress)
    who, spans = [], []
    for number, feature in enumerate(snapshot.features([participant, *times])):
        if number % 5000 == 0:
            progress(number / max(snapshot.count, 1))
        found = _spans(feature.geometry())
        if not found:  # A line drawn by hand has no M values yet.
            found = (
                [tuple(_epochs([as_text(feature[name]) for name in times]))] if len(times) == 2 else [(math.nan,) * 2]
            )
        who += [tidy(as_text(feature[participant]))] * len(found)
        spans += found
    return Selection(who, *np.array(spans, float).reshape(-1, 2).T)


def _from_fields(snapshot: Snapshot, participant: str, times: list[str], progress: Progress) -> Selection:
    table, columns = table_of(snapshot), [participant, *times]
    table = table if set(columns) <= set(table.names) else LayerTable(snapshot)
    chunks = list(table.chunks(columns, InputLog(), progress))
    who, *texts = ([text for chunk in chunks for text in chunk.columns[name]] for name in columns)
    start, end = map(_epochs, texts) if texts else np.full((2, len(who)), np.nan)
    return Selection(list(map(tidy, who)), start, end)


def _spans(geometry: QgsGeometry) -> list[tuple[float, ...]]:
    spans: list[tuple[float, ...]] = []
    for part in geometry.constParts():
        if not part.isEmpty() and hasattr(part, "startPoint"):
            spans.append((part.startPoint().m(), part.endPoint().m()))
    return [span for span in spans if span[0] != span[1] and math.isfinite(sum(span))]


def _epochs(texts: list[str]) -> np.ndarray:
    """They were written in UTC, so a format that drops the zone changes nothing."""
    written = read_written(texts, USUAL)
    unambiguous = np.where(written.day_first == written.month_first, written.day_first, np.nan)
    return unambiguous - np.nan_to_num(written.offset_s)
