"""Settings in words, for titles and labels."""

from __future__ import annotations

from ...engine.base.text import tr
from ...report.formats import duration
from ..state.dock_state import DockState


def window_of(state: DockState) -> str:
    return duration(state.get("WINDOW") or state.get("SLICE"))


def what_is_covered(state: DockState) -> str:
    window = window_of(state)
    if state.source("STREETS"):
        return tr("Cover streets every {window}", window=window)
    if state.source("PLACES"):
        return tr("Cover places every {window}", window=window)
    return tr("Cover {size:,g} m cells every {window}", size=state.get("CELL_SIZE"), window=window)
