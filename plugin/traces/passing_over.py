"""Which of several tables hold no traces, though they may look as if they did. Each is named in the log."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..engine.base.errors import CrowdSenseError
from ..engine.base.input_log import InputLog
from ..engine.base.text import tr
from .batch import Batch
from .columns.motion import METRES_PER_DEGREE
from .table import Misfit, NotTraces

MOST_NAMED, MOST_REASONS = 30, 3
# Wider than any one campaign, and far narrower than where temperatures or accelerations would put a fix.
SAME_REGION_M = 300_000


class PassedOver:
    def __init__(self) -> None:
        self._tables: list[tuple[str, list[str], Misfit]] = []

    def add(self, path: str, columns: list[str], error: Misfit) -> None:
        self._tables.append((path, columns, type(error)(str(error))))  # A traceback would keep the table.

    def settle(self, batches: Sequence[Batch], whole: str, log: InputLog) -> list[Batch]:
        """The batches to keep. A table with the columns of one of them is of traces, so its fault is an error."""
        kept = [batch for batch in batches if not batch.is_derived] or list(batches)
        kept = _in_one_region(kept)
        layouts = {tuple(batch.names) for batch in kept}
        misfits = [(columns, error) for _, columns, error in self._tables if not isinstance(error, NotTraces)]
        for columns, error in misfits:
            if not kept or tuple(columns) in layouts:
                raise error
        if not kept:
            reason = str(max(self._tables, key=lambda table: len(table[1]))[2]) if self._tables else ""
            cause = tr("No file in {path} holds traces that can be recognised.", path=whole)
            raise CrowdSenseError(f"{cause} {reason}".strip())
        ids = set(map(id, kept))
        paths = sorted([path for path, _, _ in self._tables] + [b.found.path for b in batches if id(b) not in ids])
        log.find(tr("Files or layers read: {count:,}", count=len(kept)))
        log.leave_out(tr("Files that hold no traces"), len(paths))
        if paths:
            log.warn(passed_over(paths))
        for _, error in misfits[:MOST_REASONS]:
            log.warn(str(error))
        return kept


def passed_over(paths: list[str]) -> str:
    return tr("Passed over: {names}", names=", ".join(paths[:MOST_NAMED]) + (", …" if len(paths) > MOST_NAMED else ""))


def _in_one_region(batches: list[Batch]) -> list[Batch]:
    """Without the tables whose position was a guess that puts them far from the rest, as a table of readings does."""
    if len(batches) < 2 or not any(batch.roles.position_is_guessed for batch in batches):
        return batches
    centres = np.array(list(map(_centre_m, batches)))
    placed = np.isfinite(centres[:, 0])
    guessed = np.array([batch.roles.position_is_guessed for batch in batches])
    sure = placed & ~guessed

    def near(centre: np.ndarray) -> np.ndarray:
        return np.abs(centres - centre).max(axis=1) < SAME_REGION_M

    if sure.any():
        keep = np.any([near(centre) for centre in centres[sure][:: int(sure.sum()) // 200 + 1]], axis=0)
    else:
        keep = near(np.median(centres[placed], axis=0)) if placed.any() else placed
        keep = keep if keep.sum() > placed.sum() / 2 else placed
    return [batch for batch, stays in zip(batches, keep | ~guessed | ~placed) if stays]


def _centre_m(batch: Batch) -> np.ndarray:
    points = np.array([batch.columns["x"], batch.columns["y"]])
    points = points[:, (np.abs(points) < 1e9).all(axis=0) & points.any(axis=0)]
    centre = np.median(points, axis=1) if points.size else np.full(2, np.nan)
    if np.abs(centre).max() <= 360:
        return centre * METRES_PER_DEGREE
    # Guesses are read in INPUT_CRS, so a table in a projected CRS of its own says nothing about them.
    return np.full(2, np.nan) if batch.crs else centre
