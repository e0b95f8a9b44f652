"""Reads a file, or every file of traces in a folder."""

from __future__ import annotations

import os
from collections import Counter
from pathlib import Path

import numpy as np

from ..engine.base.errors import CrowdSenseError, about
from ..engine.base.progress import SILENT, Progress
from ..engine.base.settings import Settings
from ..engine.base.text import tr
from ..engine.tracks.align import span_missed
from ..engine.tracks.fixes import Fixes
from .reader import FixReader
from .sources.archive import unreadable
from .sources.delimited import stem
from .sources.formats import FileOptions, open_table
from .table import NotTraces
from .times.day_month_order import AmbiguousDates

NAMED_IN_A_WARNING = 5


def read_path(
    path: Path,
    settings: Settings,
    options: FileOptions | None = None,
    progress: Progress = SILENT,
    within_span: bool = False,
) -> Fixes:
    """With `within_span`, fixes before START or after END are counted and take no memory."""
    reader, options = FixReader(settings, within_span), options or FileOptions()
    if path.is_dir():
        _add_folder(reader, path, options, progress)
    else:
        reader.add(open_table(path, options), progress)
    fixes, (first, last) = reader.fixes(), reader.span
    if within_span and first <= last and not np.isfinite(fixes.epoch).any():
        raise span_missed(first, last)
    return fixes


def files_in(folder: Path) -> list[Path]:
    """The files in the folder and below, hidden ones aside."""

    def refuse(error: OSError) -> None:
        raise unreadable(error.filename, error)

    found = []
    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = [name for name in folders if not name.startswith((".", "__MACOSX"))]
        found += [Path(parent, name) for name in names if not name.startswith(".")]
    return sorted(path for path in found if path.is_file())


def _add_folder(reader: FixReader, folder: Path, options: FileOptions, progress: Progress) -> None:
    paths = files_in(folder)
    stems = Counter(map(stem, paths))
    passed_over: list[str] = []
    # A file whose dates could be read either way waits until the others have had their say.
    queue = [(path, False) for path in paths]
    for number, (path, last_chance) in enumerate(queue):
        relative = path.relative_to(folder).as_posix()
        try:
            with about(relative):
                table = open_table(path, options, stem(path) if stems[stem(path)] == 1 else relative)
                reader.add(table, progress.part(number / len(paths), (number + 1) / len(paths)))
        except NotTraces:
            passed_over.append(relative)
        except AmbiguousDates:
            if last_chance:
                raise
            queue.append((path, True))
    if len(passed_over) == len(paths):
        raise CrowdSenseError(
            tr(
                "No file in {path} holds traces that can be recognised. Import one by itself to see why.",
                path=folder,
            )
        )
    reader.input_log.find(tr("Files read: {count:,}", count=len(paths) - len(passed_over)))
    reader.input_log.leave_out(tr("Files that hold no traces"), len(passed_over))
    if passed_over:
        more = ", …" if len(passed_over) > NAMED_IN_A_WARNING else ""
        reader.input_log.warn(tr("Passed over: {names}", names=", ".join(passed_over[:NAMED_IN_A_WARNING]) + more))
