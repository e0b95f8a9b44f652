"""A script's arguments to fixes, layers and settings."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import fields
from pathlib import Path
from typing import Any, Union

from ..engine.base.errors import about
from ..engine.base.input_log import InputLog
from ..engine.base.settings import CAMPAIGN, GRID, TARIFF, TIMING, Settings
from ..engine.campaign import Campaign
from ..engine.pipeline import Pipeline
from ..engine.tracks.fixes import Fixes
from ..report.common import MadeFrom
from ..traces.files import read_path
from ..traces.options import settings_from
from ..traces.sources.arrays import fixes_from_arrays

Traces = Union[Fixes, str, os.PathLike]


def read(path: str | os.PathLike[str], **settings: Any) -> Fixes:
    """Read a file or folder of traces. Only fixes from `start` to `end` are kept, if those are given."""
    return read_path(Path(path), settings_from(settings), within_span=True)


def from_arrays(
    participant: Any, time: Any, x: Any, y: Any, crs: str | int = "EPSG:4326", *, group: Any = None, **settings: Any
) -> Fixes:
    """One entry a fix in each. Times are Unix time, `datetime64`, `datetime` or text; `x` is the longitude."""
    return fixes_from_arrays(participant, time, x, y, settings_from({**settings, "input_crs": crs}), group)


def campaign_and_settings(given: Mapping[str, Any]) -> tuple[Campaign, Settings]:
    """Keyword arguments, parted into the layers (`zones`, `places` …) and the checked settings."""
    layers = [field.name for field in fields(Campaign)]
    settings = settings_from({name: value for name, value in given.items() if name not in layers})
    return Campaign(**{name: given.get(name) for name in layers}), settings


def fixes_of(traces: Traces, settings: Settings) -> Fixes:
    return traces if isinstance(traces, Fixes) else read_path(Path(traces), settings)


def pipeline_of(
    traces: Traces, settings: Settings, campaign: Campaign, history: Traces | None = None, executor: Any = None
) -> Pipeline:
    fixes = fixes_of(traces, settings)
    with about("HISTORY"):
        return Pipeline(fixes, campaign, None if history is None else fixes_of(history, settings), executor)


def made_from_of(traces: Traces, settings: Settings, own: Sequence[str], input_log: InputLog | None = None) -> MadeFrom:
    layers = {} if isinstance(traces, Fixes) else {"INPUT": Path(traces).name}
    return MadeFrom(settings, (*own, "DELTA", *TIMING, *GRID, *TARIFF, *CAMPAIGN, "CURRENCY"), layers, input_log)
