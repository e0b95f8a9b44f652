"""What a sensor senses: its terms, and the places that points and lines reach, within the limit on memory."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base import limits
from ..base.progress import SILENT, Progress
from ..base.settings import Settings
from .place_set import Lines, PlaceSet

# Samples of growing size, each with the factor by which it may overstate the whole by bad luck. A small one comes
# first because a single line can reach millions of cells.
SAMPLES = ((3, 100), (30, 4), (1000, 1.1))
PAIRS_PER_BLOCK = 200_000


class Sensor(NamedTuple):
    """The defaults are the paper's: one cell at each instant."""

    along_the_way: bool = False
    range_m: float = 0.0
    visits: int = 1
    instants_per_window: int = 1

    @classmethod
    def of(cls, settings: Settings) -> Sensor:
        per_window = (settings.window or settings.slice) // settings.slice
        return cls(bool(settings.sensing), settings.range, settings.visits, per_window)


def reached(places: PlaceSet, lines: Lines, reach: float, progress: Progress = SILENT) -> tuple[np.ndarray, np.ndarray]:
    """Each pair of a line and an existing place within `reach` of it, in the order of the lines."""
    per_line = 1.0
    if lines.size * places.size > PAIRS_PER_BLOCK * 10:
        for count, luck in SAMPLES:
            sample = lines.take(np.linspace(0, lines.size - 1, min(count, lines.size)).astype(int))
            per_line = max(len(places.reached(sample, reach)[0]) / sample.size, 1.0)
            if per_line * lines.size > luck * limits.MAX_TOUCHES:
                limits.check_touches(per_line * lines.size)
    step, total = max(1, int(PAIRS_PER_BLOCK / per_line)), 0
    found = [(np.zeros(0, np.int32), np.zeros(0, np.int32))]
    for start in range(0, lines.size, step):
        progress(start / lines.size)
        line, place = places.reached(lines.take(slice(start, start + step)), reach)
        exists = places.exists[place]
        found.append(((line[exists] + start).astype(np.int32), place[exists].astype(np.int32)))
        total += len(found[-1][0])
        limits.check_touches(total)
    return np.concatenate([line for line, _ in found]), np.concatenate([place for _, place in found])
