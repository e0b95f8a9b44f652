"""Tables to fixes: the one way in for every layer and file."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from ..engine.base.clock import moment
from ..engine.base.crs import transform
from ..engine.base.errors import about
from ..engine.base.input_log import InputLog
from ..engine.base.progress import Progress
from ..engine.base.settings import Settings
from ..engine.base.text import tr
from ..engine.tracks.align import span_missed
from ..engine.tracks.clean import FIRST_EPOCH
from ..engine.tracks.fixes import Fixes
from .batch import Batch, BatchReader, Found
from .columns.input_crs import settle_crs
from .participants import participant_names
from .passing_over import PassedOver
from .table import Misfit, Table
from .times.day_month_order import AmbiguousDates
from .times.packed_dates import YEAR_1990
from .timetable.feed import PROMISE

MOST_WARNINGS = 20


def read_table(table: Table, name: str, settings: Settings, progress: Progress) -> Fixes:
    return read_one(Found(lambda: table, name, name), settings, progress)


def read_one(found: Found, settings: Settings, progress: Progress, within_span: bool = False) -> Fixes:
    batch = BatchReader(settings, within_span).read(found, found.open(), progress)
    return _joined([batch], settings, InputLog(), within_span, several=False)


def read_several(
    tables: Iterable[tuple[Found, Progress]], whole: str, settings: Settings, within_span: bool = False
) -> Fixes:
    """All the tables of a folder, an archive or a workbook that hold traces. The rest are named in the log."""
    reader, passed = BatchReader(settings, within_span), PassedOver()
    batches: list[Batch] = []
    waiting: list[tuple[Found, Progress]] = []

    def read(found: Found, progress: Progress) -> None:
        names: list[str] = []
        progress.check()
        try:
            with about(found.path):
                table = found.open()
                names = table.names
                batches.append(reader.read(found, table, progress))
        except Misfit as error:
            passed.add(found.path, names, error)

    for found, progress in tables:
        try:
            read(found, progress)
        except AmbiguousDates:
            waiting.append((found, progress.quiet()))  # Until the others have had their say.
    for found, progress in waiting:
        read(found, progress)
    log = InputLog()
    batches = passed.settle(batches, whole, log)
    return _joined(batches, settings, log, within_span, several=True)


def _joined(batches: Sequence[Batch], settings: Settings, log: InputLog, within_span: bool, several: bool) -> Fixes:
    for batch in batches:
        _add_log(log, batch.log)
    names = participant_names(batches, settings.traj_id_field, several, log)
    who, participants = _renumbered(batches, "who", names)
    crs, epoch = _to_one_crs(batches, settings, log), _column(batches, "epoch")
    first, last = min(batch.span[0] for batch in batches), max(batch.span[1] for batch in batches)
    if within_span and first <= last and not np.isfinite(epoch).any():
        raise span_missed(first, last)
    _warn_of_doubts(epoch, participants, log)
    zone = next((batch.timetable_zone for batch in batches if batch.timetable_zone), None)
    if zone:
        log.warn(tr(PROMISE))

    def having(name: str) -> list[bool]:
        return [name in batch.columns for batch in batches]

    def labelled(name: str) -> tuple[np.ndarray | None, tuple[str, ...]]:
        labels = [list(batch.labels.get(name, ())) for batch in batches]
        return _renumbered(batches, name, labels) if any(having(name)) else (None, ())

    return Fixes(
        participants,
        who,
        epoch,
        _column(batches, "x"),
        _column(batches, "y"),
        crs,
        _column(batches, "stretch") if all(having("stretch")) else None,
        log,
        *labelled("group"),
        *labelled("trip"),
        zone,
        _column(batches, "part") if any(having("part")) else None,
    )


def _add_log(log: InputLog, more: InputLog) -> None:
    log.rows += more.rows
    for what, count in more.left_out.items():
        log.leave_out(what, count)
    for fact in more.found if len(log.found) < MOST_WARNINGS else ():
        log.find(fact)
    for warning in more.warnings if len(log.warnings) < MOST_WARNINGS else ():
        log.warn(warning)


def _column(batches: Sequence[Batch], name: str) -> np.ndarray:
    """Over all the tables, with -1 for the rows of those that lack it."""
    parts = [batch.columns[name] if name in batch.columns else np.full(len(batch), -1, np.int32) for batch in batches]
    return parts[0] if len(parts) == 1 else np.concatenate(parts)


def _renumbered(batches: Sequence[Batch], name: str, texts: list[list[str]]) -> tuple[np.ndarray, tuple[str, ...]]:
    """A column of indexes into each batch's own texts, as indexes into those of all. -1 stays."""
    known: dict[str, int] = {}
    for batch, own in zip(batches, texts):
        # A file's name or a JSON text may hold halves of characters, which no output can take.
        numbers = [known.setdefault(text.encode(errors="replace").decode(), len(known)) for text in own]
        if name in batch.columns:
            batch.columns[name] = np.array([*numbers, -1], np.int32)[batch.columns[name]]
    return _column(batches, name), tuple(known)


def _to_one_crs(batches: Sequence[Batch], settings: Settings, log: InputLog) -> str:
    """Move all into the CRS of the first."""
    target = ""
    for own in dict.fromkeys(batch.crs for batch in batches):
        alike = [batch for batch in batches if batch.crs == own]
        x, y = _column(alike, "x"), _column(alike, "y")
        crs = settle_crs(own, settings.input_crs, x, y, log)
        target = target or crs
        if crs != target and len(x):
            cuts = np.cumsum([len(batch) for batch in alike])[:-1]
            for name, moved in zip("xy", transform(np.where((x == 0) & (y == 0), np.nan, x), y, crs, target)):
                for batch, values in zip(alike, np.split(moved, cuts)):
                    batch.columns[name] = values
    return target


def _warn_of_doubts(epoch: np.ndarray, participants: Sequence[str], log: InputLog) -> None:
    some = epoch[:: len(epoch) // 20_000 + 1]
    middle = float(np.median(some[np.abs(some) < 1e30])) if (np.abs(some) < 1e30).any() else math.inf
    if FIRST_EPOCH < middle < YEAR_1990:
        log.warn(
            tr(
                "The times were read as lying in {year}. If they are something else, set TIME_FORMAT, "
                "TIME_FIELD or DATE_FIELD.",
                year=moment(middle).year,
            )
        )
    if any("\ufffd" in name for name in participants):
        log.warn(tr("Some ids have letters that could not be read, so two may pass for one. Set the layer's encoding."))
