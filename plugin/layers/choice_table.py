"""The table of a choice, and its daily shifts read back. Saved models rely on the field names."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np
from qgis.core import QgsWkbTypes

from ..engine.base.errors import CrowdSenseError
from ..engine.base.progress import Progress
from ..engine.base.text import tr
from ..engine.model.selection import Selection
from ..engine.studies.choosing.choice import Choice
from ..engine.studies.choosing.days import DAY_S
from ..engine.studies.choosing.fleet_by_day import GROUPS, SHIFTS
from ..traces.values import tidy
from .carried import record
from .compat import as_text
from .output_layer import Columns, OutputLayer, amounts, texts
from .saved_selection import read_selection
from .snapshot import Snapshot
from .sources import Source


def choice_table(choice: Choice, sources: Mapping[str, Source] | None = None) -> OutputLayer:
    """`gain` is in percent of what the whole fleet covers. The table carries its settings, as a plan does."""
    names, gains, sensors, starts, ends, _ = zip(*choice.picks)
    columns: Columns = {"group" if choice.unit == GROUPS else "participant": texts(names)}
    if choice.unit == GROUPS:
        columns["sensors"] = (int, np.array(sensors))
    if choice.unit == SHIFTS:
        columns.update(start=texts(starts), end=texts(ends))
    columns.update(gain=amounts(100 * np.array(gains)), rank=(int, np.arange(len(names)) + 1))
    return record.stamped(OutputLayer(tr("Choice"), columns), record.PLAN, choice.settings, sources or {})


def read_plan_or_choice(snapshot: Snapshot, needs_times: bool, progress: Progress) -> Selection:
    """A plan, with its times if it has them, or the table of a choice, whose shifts have `start` and `end`."""
    names = {name.lower(): name for name in snapshot.fields.names()}
    if "sensors" in names and "participant" not in names:
        raise CrowdSenseError(
            tr("SELECTION is a choice of groups. To try it, give these traces as TRIAL in “Choose for the days ahead”.")
        )
    dated = {"start_time", "end_time"} <= set(names) or QgsWkbTypes.hasM(snapshot.wkb_type)
    if dated or not (needs_times and {"start", "end"} <= set(names)):
        return read_selection(snapshot, dated or needs_times, progress)
    participants = read_selection(snapshot, False, progress)
    fields = [names["start"], names["end"]]
    times = [[_clock_s(tidy(as_text(feature[name]))) for name in fields] for feature in snapshot.features(fields)]
    start, end = np.array(times, float).reshape(-1, 2).T
    return Selection(participants.participant, start, np.where(end > start, end, end + DAY_S), daily=True)


def _clock_s(text: str) -> float:
    found = re.fullmatch(r"([01]?\d|2[0-3]|24(?=:00)):([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)?", text)
    if found is None:
        raise CrowdSenseError(
            tr("In SELECTION, a shift starts or ends at “{text}”. Write the time like 06:30.", text=text)
        )
    return 3600 * int(found[1]) + 60 * int(found[2]) + int(found[3] or 0)
