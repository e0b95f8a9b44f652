"""Reads a file, or every table of traces in a folder, an archive or a workbook."""

from __future__ import annotations

import os
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path, PurePosixPath

from ..engine.base.errors import CrowdSenseError
from ..engine.base.progress import SILENT, Progress
from ..engine.base.settings import Settings
from ..engine.base.text import tr
from ..engine.tracks.fixes import Fixes
from .batch import Found
from .columns.names import listed, not_read
from .reader import read_one, read_several
from .sources.archive import MOST_DEPTH, Entry, entries
from .sources.formats import FileOptions, is_workbook, layers_of
from .table import NotTraces, Table
from .timetable.feed import is_feed

NAMED_LAYER = "|layername="
# Files that belong to another with the same name, such as a shapefile's.
SIDECARS = (".dbf", ".shx", ".prj", ".cpg", ".qix", ".sbn", ".sbx", ".qpj", ".qmd", ".qml", ".csvt", ".gfs", ".xsd")
JOURNALS = ("-wal", "-shm", "-journal")


def read_path(
    path: Path,
    settings: Settings,
    options: FileOptions | None = None,
    progress: Progress = SILENT,
    within_span: bool = False,
) -> Fixes:
    """With `within_span`, fixes before START or after END are counted and take no memory."""
    contents = Contents(path, options or FileOptions())
    if contents.is_feed:
        from .timetable.reading import feed_fixes  # Most runs need none of it.

        return feed_fixes(contents.path, settings, progress)
    tables = contents.tables(progress)
    if not contents.is_container:
        found = list(tables)
        if len(found) == 1:
            return contents.noting_the_rest(read_one(found[0][0], settings, progress, within_span))
        tables = iter(found)
    return contents.noting_the_rest(read_several(tables, str(contents.path), settings, within_span))


def without_layer(path: Path) -> tuple[Path, str | None]:
    """The file and the layer in a path such as `book.xlsx|layername=March`."""
    file, _, layer = str(path).partition(NAMED_LAYER)
    return (Path(file), layer) if layer and not os.path.exists(path) else (path, None)


class Contents:
    """The tables in a file or folder. With a layer in the options, only those of that name."""

    def __init__(self, path: Path, options: FileOptions) -> None:
        self.path, layer = without_layer(path)
        self._options = replace(options, layer=options.layer or layer)
        self._entries = entries(self.path)
        self.is_container = [entry.path for entry in self._entries] != [self.path]
        if self.is_container and not os.path.isdir(self.path) and is_workbook(self._entries):
            self._entries, self.is_container = [Entry.of(self.path)], False
        self.is_feed = self.is_container and is_feed(entry.name for entry in self._entries)
        self._others: list[str] = []

    def tables(self, progress: Progress) -> Iterator[tuple[Found, Progress]]:
        wanted, any_wanted = self._options.layer, False
        for found, part in self._within(self._entries, "", progress, self.is_container):
            if wanted is None or wanted in (found.layer or found.file, found.path, PurePosixPath(found.path).name):
                any_wanted = True
                yield found, part
            else:
                self._others.append(found.path)
        if wanted is not None and not any_wanted:
            raise CrowdSenseError(
                tr(
                    "{path} has no sheet, layer or file “{name}”. Choose from: {names}.",
                    path=self.path,
                    name=wanted,
                    names=listed(self._others),
                )
            )

    def noting_the_rest(self, fixes: Fixes) -> Fixes:
        if self._others:
            fixes.ledger.find(not_read(self._others))
        return fixes

    def _within(
        self, files: Sequence[Entry], prefix: str, progress: Progress, unpack: bool
    ) -> Iterator[tuple[Found, Progress]]:
        mains = {entry.name.rpartition(".")[0] for entry in files if entry.suffix not in SIDECARS}
        files = [e for e in files if e.suffix not in SIDECARS or e.name.rpartition(".")[0] not in mains]
        files = [entry for entry in files if not entry.name.endswith(JOURNALS) or not unpack]
        for number, entry in enumerate(files):
            part, path = progress.part(number / len(files), (number + 1) / len(files)), prefix + entry.name
            found = Found(
                partial(_refuse, tr("The file is a timetable, or lies too deep in archives.")), path, entry.stem
            )
            if unpack and entry.is_zip():
                members = entry.members() if entry.depth < MOST_DEPTH else None
                if members is None or is_feed(member.name for member in members):
                    yield found, part
                    continue
                if not is_workbook(members):
                    yield from self._within(members, f"{path}/", part, unpack)
                    continue
            folder = entry.path.absolute().parent
            layers = layers_of(entry, self._options)
            for index, (layer, opener) in enumerate(layers):
                named = len(layers) > 1 or layer == self._options.layer
                label = (f"{path}/{layer}" if unpack else layer) if named else path
                share = part.part(index / len(layers), (index + 1) / len(layers))
                yield Found(opener, label, _file_name(entry), folder.name, layer if named else ""), share


def _file_name(entry: Entry) -> str:
    """Every KMZ calls its content doc.kml. macOS stores accents apart from their letters, as nobody types them."""
    archive = entry.path.parent
    return unicodedata.normalize(
        "NFC", archive.stem if entry.depth and archive.suffix.lower() == ".kmz" else entry.stem
    )


def _refuse(reason: str) -> Table:
    raise NotTraces(reason)
