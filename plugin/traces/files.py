"""Reads a file, or every table of traces in a folder, an archive or a workbook."""

from __future__ import annotations

import os
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path, PurePosixPath

from ..engine.base.errors import CrowdSenseError
from ..engine.base.progress import SILENT, Progress
from ..engine.base.settings import Settings
from ..engine.base.text import tr
from ..engine.tracks.fixes import Fixes
from .batch import Found
from .columns.names import listed, not_read
from .passing_over import passed_over
from .reader import read_one, read_several
from .sources.archive import MOST_DEPTH, Entry, entries
from .sources.formats import FileOptions, is_workbook, layers_of
from .table import NotTraces, Table
from .timetable.feed import is_feed
from .timetable.reading import feed_fixes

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
        fixes = feed_fixes(contents.path, settings, progress)
        if others := [entry.name for entry in contents.entries if entry.suffix != ".txt"]:
            fixes.ledger.warn(passed_over(others))
        return fixes
    tables = contents.tables(progress) if contents.is_container else list(contents.tables(progress))
    if isinstance(tables, list) and len(tables) == 1:
        fixes = read_one(tables[0][0], settings, progress, within_span)
    else:
        fixes = read_several(tables, str(contents.path), settings, within_span)
    if contents.not_named:
        fixes.ledger.find(not_read(contents.not_named))
    return fixes


def without_layer(path: Path) -> tuple[Path, str | None]:
    """The file and the layer in a path such as `book.xlsx|layername=March`."""
    file, _, layer = str(path).partition(NAMED_LAYER)
    return (Path(file), layer) if layer and not os.path.exists(path) else (path, None)


class Contents:
    """The tables in a file or folder. With a layer in the options, only those of that name."""

    def __init__(self, path: Path, options: FileOptions) -> None:
        self.path, layer = without_layer(path)
        self._options = replace(options, layer=options.layer or layer)
        self.entries = entries(self.path)
        self.is_container = [entry.path for entry in self.entries] != [self.path]
        if self.is_container and not os.path.isdir(self.path) and is_workbook(self.entries):
            self.entries, self.is_container = [Entry.of(self.path)], False
        self.is_feed = self.is_container and is_feed(entry.name for entry in self.entries)
        self.not_named: list[str] = []

    def tables(self, progress: Progress) -> Iterator[tuple[Found, Progress]]:
        wanted, any_wanted = self._options.layer, False
        for found, part in self._within(self.entries, "", progress):
            if wanted is None or wanted in (found.layer or found.file, found.path, PurePosixPath(found.path).name):
                any_wanted = True
                yield found, part
            else:
                self.not_named.append(found.path)
        if wanted is not None and not any_wanted:
            raise CrowdSenseError(
                tr(
                    "{path} has no sheet, layer or file “{name}”. Choose from: {names}.",
                    path=self.path,
                    name=wanted,
                    names=listed(self.not_named),
                )
            )

    def _within(self, files: Sequence[Entry], prefix: str, progress: Progress) -> Iterator[tuple[Found, Progress]]:
        files = _without_sidecars(files) if self.is_container else files
        for number, entry in enumerate(files):
            part, path = progress.part(number / len(files), (number + 1) / len(files)), prefix + entry.name
            is_zip = self.is_container and entry.is_zip()
            members = entry.members() if is_zip and entry.depth < MOST_DEPTH else []
            if is_zip and (not members or is_feed(member.name for member in members)):
                yield Found(_refuse_archive, path, entry.stem), part
            elif is_zip and not is_workbook(members):
                yield from self._within(members, f"{path}/", part)
            else:
                yield from self._layers(entry, path, part)

    def _layers(self, entry: Entry, path: str, progress: Progress) -> Iterator[tuple[Found, Progress]]:
        layers, file, folder = layers_of(entry, self._options), _file_name(entry), entry.path.absolute().parent.name
        for number, (layer, opener) in enumerate(layers):
            named = len(layers) > 1 or layer == self._options.layer
            label = path if not named else f"{path}/{layer}" if self.is_container else layer
            part = progress.part(number / len(layers), (number + 1) / len(layers))
            yield Found(opener, label, file, folder, layer if named else ""), part


def _without_sidecars(files: Sequence[Entry]) -> list[Entry]:
    mains = {entry.name.rpartition(".")[0] for entry in files if entry.suffix not in SIDECARS}
    own = (entry for entry in files if entry.suffix not in SIDECARS or entry.name.rpartition(".")[0] not in mains)
    return [entry for entry in own if not entry.name.endswith(JOURNALS)]


def _file_name(entry: Entry) -> str:
    """Every KMZ calls its content doc.kml. macOS stores accents apart from their letters, as nobody types them."""
    archive = entry.path.parent
    return unicodedata.normalize(
        "NFC", archive.stem if entry.depth and archive.suffix.lower() == ".kmz" else entry.stem
    )


def _refuse_archive() -> Table:
    raise NotTraces(tr("It is empty, is a timetable, or lies too deep in archives. Give it by itself."))
