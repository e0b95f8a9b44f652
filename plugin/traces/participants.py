"""Says who is who across several tables: an id may name one participant in all of them, or only a trip in each."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..engine.base.arrays import changes
from ..engine.base.input_log import InputLog
from ..engine.base.text import tr
from .batch import Batch
from .columns.motion import Motion
from .columns.names import SURE_ID_RANKS, TRIP, rank
from .columns.roles import NAME_OF
from .values import tidy

_DATED = re.compile(r"\d{4}[-_.]?[01]\d[-_.]?[0-3]\d|\d\d[-_.]\d\d[-_.]\d{4}")
_DAY = re.compile(rf"(?:{_DATED.pattern})[-_.:TZ\d ]*")
_SERIAL = re.compile(
    r"(day|week|month|part|log|export|data|trip|track|sheet)[-_ ]?\d+"
    r"|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?",
    re.IGNORECASE,
)
# Enough of an id's fixes in one table to see whether another table puts it elsewhere at the same time.
FIXES_COMPARED, OVERLAPS_COMPARED = 2000, 3


def participant_names(batches: Sequence[Batch], given: str | None, several: bool, log: InputLog) -> list[list[str]]:
    """For each batch, the name of each of its ids, or its one name if it has none. `given` is TRAJ_ID_FIELD."""
    if given in NAME_OF:
        return [[getattr(batch.found, given[1:]) or batch.found.file] for batch in batches]
    across_days = _names_across_days(batches)
    own = across_days or _own_names(batches)
    if across_days:
        log.find(tr("Files whose paths differ only by the day belong to one participant."))
    elif any(batch.seeks_id and not batch.roles.id for batch in batches):
        if len(batches) > 1:
            log.find(tr("No participant field was found, so each file or layer is one participant."))
        else:
            log.warn(
                tr(
                    "No participant field was found, so all the fixes of a layer or file belong to one "
                    "participant. If they do not, set TRAJ_ID_FIELD."
                )
            )
    shared = [batch for batch in batches if batch.roles.id and not batch.ids_are_local and len(batch)]
    local = set() if given or len(shared) < 2 else _local_ids(shared, log)

    def names(batch: Batch, own: str) -> list[str]:
        if not batch.roles.id:
            return [own]
        if batch.ids_are_local:
            return [f"{own}: {name}" if several else name for name in batch.ids]
        whole = not local.isdisjoint(batch.ids) and _is_one_trace(batch)
        return [name if name not in local else own if whole else f"{own}: {name}" for name in batch.ids]

    return list(map(names, batches, own))


def _own_names(batches: Sequence[Batch]) -> list[str]:
    """What the format says; else the name of the layer or file, or its whole path if it has namesakes."""
    short = [tidy(batch.found.layer or batch.found.file) for batch in batches]
    count = Counter(short)
    return [b.participant or (name if count[name] == 1 else b.found.path) for b, name in zip(batches, short)]


def _names_across_days(batches: Sequence[Batch]) -> list[str] | None:
    """For `ana/2024-05-01.csv` or `monday/ana.csv`, the path without its day, if that gives several unbroken people."""
    if any(batch.participant or (batch.roles.id and not batch.ids_are_local) for batch in batches):
        return None
    paths = []
    for found in (batch.found for batch in batches):
        folders = found.path.split("/")[: -2 if found.layer else -1]
        parts = filter(None, map(tidy, (*folders, found.file, found.layer)))
        paths.append(tuple(part for part in parts if not (_DAY.fullmatch(part) or _SERIAL.fullmatch(part))))
    spans: dict[tuple[str, ...], list[tuple[float, float]]] = {path: [] for path in paths}
    for path, batch in zip(paths, batches):
        epoch = batch.columns["epoch"]
        spans[path].append((np.fmin.reduce(epoch, initial=np.inf), np.fmax.reduce(epoch, initial=-np.inf)))
    in_turn = all(a[1] <= b[0] for own in map(sorted, spans.values()) for a, b in zip(own, own[1:]))
    if not (all(paths) and 1 < len(spans) < len(batches) and in_turn):
        return None
    count = Counter(path[-1] for path in spans)
    return [path[-1] if count[path[-1]] == 1 else "/".join(path) for path in paths]


def _local_ids(batches: Sequence[Batch], log: InputLog) -> set[str]:
    """The ids that mean nothing outside their own table."""
    column = batches[0].roles.id or ""
    levels = {rank("id", batch.roles.id or "") for batch in batches}
    everyone = {name for batch in batches for name in batch.ids}
    is_sure = levels <= set(SURE_ID_RANKS)
    local = _in_two_places(batches)
    if (local and not is_sure) or (levels == {TRIP} and all(map(_is_one_trace, batches))):
        local = everyone
    doubtful = len(everyone) == 1 and not local and not all(_is_one_of_a_series(batch) for batch in batches)
    if local or doubtful:
        (log.warn if doubtful and is_sure else log.find)(
            tr(
                "“{field}” does not tell the participants of different files apart, so the files' names do. To use "
                "it all the same, give it in TRAJ_ID_FIELD.",
                field=column,
            )
        )
    return everyone if doubtful else local


def _is_one_of_a_series(batch: Batch) -> bool:
    """Whether it is named by a day, by a serial number or by its own id, and so after no person."""
    name = batch.found.layer or batch.found.file
    by_id = any(len(own) > 1 and own in batch.found.path for own in batch.ids)
    return bool(by_id or _DATED.search(batch.found.path) or _SERIAL.fullmatch(name))


def _is_one_trace(batch: Batch) -> bool:
    """Whether its ids come one after the other, as the trips of one participant do."""
    if len(batch.ids) == 1:
        return True
    who = batch.columns["who"][np.argsort(batch.columns["epoch"], kind="stable")]
    return bool(np.count_nonzero(changes(who)) <= 1.5 * len(batch.ids))


class _Stay(NamedTuple):
    """The fixes of one id in one table, in order of time."""

    first: float
    last: float
    batch: Batch
    rows: np.ndarray

    def between(self, first: float, last: float) -> np.ndarray:
        epoch = self.batch.columns["epoch"][self.rows]
        rows = self.rows[(epoch >= first) & (epoch <= last)][:FIXES_COMPARED]
        return np.array([self.batch.columns[name][rows] for name in ("x", "y", "epoch")])


def _in_two_places(batches: Sequence[Batch]) -> set[str]:
    """The ids whose fixes, taken from two tables together, go back and forth between two traces."""
    tables = Counter(name for batch in batches for name in batch.ids)
    stays: dict[str, list[_Stay]] = {}
    for batch in (batch for batch in batches if any(tables[name] > 1 for name in batch.ids)):
        who, epoch, names = batch.columns["who"], batch.columns["epoch"], list(batch.ids)
        order = np.lexsort((epoch, who))
        order = order[np.isfinite(epoch[order])]
        for rows in filter(len, np.split(order, np.flatnonzero(changes(who[order])))):
            stays.setdefault(names[who[rows[0]]], []).append(_Stay(epoch[rows[0]], epoch[rows[-1]], batch, rows))
    found = set()
    for name, own in stays.items():
        own.sort(key=lambda stay: stay.first)
        overlaps = [(b.first, min(a.last, b.last), a, b) for a, b in zip(own, own[1:]) if b.first < a.last]
        for first, last, a, b in sorted(overlaps, key=lambda overlap: overlap[0] - overlap[1])[:OVERLAPS_COMPARED]:
            if _zigzags(a.between(first, last), b.between(first, last)):
                found.add(name)
    return found


def _zigzags(a: np.ndarray, b: np.ndarray) -> bool:
    motion, table = Motion(*np.hstack([a, b])), np.repeat([0, 1], [a.shape[1], b.shape[1]])
    apart, together = motion.steps(table).length_m, motion.steps(0 * table).length_m
    return bool(len(apart) and together.sum() > 2 * apart.sum() + 20 * len(together))
