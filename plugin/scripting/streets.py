"""Map matching, for scripts."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..engine.campaign import Campaign
from ..engine.pipeline import MatchedStreets, Pipeline
from ..engine.places.paths import Paths
from ..engine.streets.drives import Drives, PassCounts
from ..engine.streets.lines import Streets
from ..traces.options import settings_from
from .arguments import Traces, fixes_of


@dataclass(frozen=True, eq=False)
class Drive:
    """A part of a street that was driven. `line` is its index in the `Streets`, and times are Unix seconds."""

    participant: str
    street: str
    line: int
    start: float
    end: float
    length_m: float
    x: np.ndarray
    y: np.ndarray


@dataclass(frozen=True, eq=False)
class Piece:
    """A piece of street, with how often its middle was passed, and by how many participants."""

    street: str
    line: int
    length_m: float
    passes: int
    participants: int
    x: np.ndarray
    y: np.ndarray


class Matched:
    """Traces matched to streets. The shares are in percent, and coordinates are in `crs`."""

    def __init__(self, matched: MatchedStreets) -> None:
        self._matching, self._pieces, input_log = matched
        self._counts = PassCounts.of(self._matching)
        self.matched_share = 100 * self._matching.matched_share
        self.covered_share = 100 * float(np.average(self._counts.passes > 0, weights=self._pieces.length_m))
        self.gps_error, self.crs = self._matching.gps_error_m, self._matching.fixes.crs
        self.left_out, self.warnings = dict(input_log.left_out), list(input_log.warnings)

    def __repr__(self) -> str:
        return f"Matched(matched_share={self.matched_share:.1f}, covered_share={self.covered_share:.1f})"

    @property
    def drives(self) -> list[Drive]:
        """By participant and time."""
        found = Drives.of(self._matching, self._pieces)
        columns = (found.who, found.line, found.start_epoch, found.end_epoch, found.length_m)
        return [
            Drive(found.participants[who], found.streets[line], line, start, end, length_m, x, y)
            for who, line, start, end, length_m, (x, y) in zip(*(c.tolist() for c in columns), _each(found.paths()))
        ]

    @property
    def pieces(self) -> list[Piece]:
        found = self._pieces
        columns = (found.network.line[found.link], found.length_m, *self._counts)
        shapes = _each(found.outlines(np.arange(found.size))[0])
        return [
            Piece(found.line_names[line], line, length_m, passes, participants, x, y)
            for line, length_m, passes, participants, (x, y) in zip(*(c.tolist() for c in columns), shapes)
        ]


def match_streets(traces: Traces, streets: Streets, *, executor: Executor | None = None, **settings: Any) -> Matched:
    """The streets that were driven. With an executor or a Dask client, participants are matched side by side."""
    checked = settings_from(settings)
    pipeline = Pipeline(fixes_of(traces, checked), Campaign(streets=streets), executor=executor)
    return Matched(pipeline.matched_streets(checked))


def _each(paths: Paths) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    bounds = paths.bounds.tolist()
    return ((paths.x[low:high], paths.y[low:high]) for low, high in zip(bounds[:-1], bounds[1:]))
