"""Files on disk and in zip archives alike, and the limits that keep an archive from unpacking without end."""

from __future__ import annotations

import gzip
import io
import os
import stat
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, Any, Callable, cast

from ...engine.base.errors import CrowdSenseError
from ...engine.base.text import tr

MOST_MEMBERS = 100_000
# Traces and timetables pack about 5 to 30 times, and a run of one byte 1,000 times. Small files may pack better.
MOST_RATIO = 200
FREE_BYTES = 64_000_000
MOST_DEPTH = 2
# A zip inside a zip is held in memory, since its members can be found only by going back and forth.
MOST_INNER_BYTES = 1_000_000_000
_DAMAGE = (EOFError, zlib.error, gzip.BadGzipFile, zipfile.BadZipFile, struct.error)


@dataclass(frozen=True, eq=False)
class Entry:
    """A file, or a member of a zip. `name` is its path within what was listed, and `path` the whole way to it.

    `allowance` is how many bytes it may unpack to, and `depth` how many archives it lies in.
    """

    name: str
    path: Path
    size: int
    allowance: float
    opener: Callable[[], IO[bytes]]
    depth: int = 0

    @classmethod
    def of(cls, path: Path, name: str | None = None) -> Entry:
        with _reading(path):
            found = os.stat(path)
        if not stat.S_ISREG(found.st_mode):
            raise CrowdSenseError(tr("{path} is not an ordinary file. Save the traces in one.", path=path))
        size = found.st_size
        return cls(name or path.name, path, size, FREE_BYTES + MOST_RATIO * size, partial(_open_file, path))

    @property
    def suffix(self) -> str:
        """In lower case, and without a last `.gz`."""
        return self._unpacked_name.suffix.lower()

    @property
    def stem(self) -> str:
        return self._unpacked_name.stem

    @property
    def _unpacked_name(self) -> PurePosixPath:
        return PurePosixPath(self.name[:-3] if self.name.lower().endswith(".gz") else self.name)

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        """The content, unpacked if it is gzipped."""
        with self.open_counting() as (stream, _):
            yield stream

    @contextmanager
    def open_counting(self) -> Iterator[tuple[IO[bytes], Callable[[], float]]]:
        """The content, and a function that tells what share of it has been read."""
        with _reading(self.path), self.opener() as raw:
            zipped = cast(io.BufferedReader, raw).peek(2)[:2] == b"\x1f\x8b"
            yield io.BufferedReader(_Gunzipped(raw, self)) if zipped else raw, lambda: raw.tell() / max(self.size, 1)

    def head(self, size: int = 512) -> bytes:
        with self.open() as stream:
            return stream.read(size)

    def is_zip(self) -> bool:
        with _reading(self.path), self.opener() as raw:
            return raw.read(4) in (b"PK\x03\x04", b"PK\x05\x06")

    def members(self) -> list[Entry]:
        """The files in this zip, hidden ones aside. It stays open for as long as one of them is kept."""
        if self.depth >= MOST_DEPTH or (self.depth and self.size > MOST_INNER_BYTES):
            raise CrowdSenseError(
                tr("{path} is an archive within an archive, and too deep or too large. Unpack it.", path=self.path)
            )
        with _reading(self.path), _zip_faults(self.path):
            archive = zipfile.ZipFile(io.BytesIO(self.head(self.size)) if self.depth else self.path)
        listed = archive.infolist()
        if len(listed) > MOST_MEMBERS:
            raise CrowdSenseError(
                tr("{path} holds more than {limit:,} files. Unpack it first.", path=self.path, limit=MOST_MEMBERS)
            )
        total = sum(member.file_size for member in listed)
        if total > self.allowance:
            raise _too_large(self.path)
        found = []
        for member in listed:
            parts = [part for part in member.filename.replace("\\", "/").split("/") if part not in ("", ".", "..")]
            if parts and not member.filename.endswith(("/", "\\")) and not any(map(_is_hidden, parts)):
                name, allowance = "/".join(parts), self.allowance * member.file_size / max(total, 1)
                opener = partial(_open_member, archive, member, self.path)
                found.append(Entry(name, self.path / name, member.file_size, allowance, opener, self.depth + 1))
        return sorted(found, key=lambda entry: entry.name.split("/"))


def entries(path: Path) -> list[Entry]:
    """The files of a zip, or of a folder and below, hidden ones aside; of any other file, that file."""
    if not os.path.isdir(path):
        entry = Entry.of(path)
        return entry.members() if entry.is_zip() else [entry]

    def refuse(error: OSError) -> None:
        raise unreadable(error.filename, error)

    found = []
    for parent, folders, names in os.walk(path, onerror=refuse):
        folders[:] = [name for name in folders if not _is_hidden(name)]
        found += [Path(parent, name) for name in names if not _is_hidden(name)]
    return [Entry.of(file, file.relative_to(path).as_posix()) for file in sorted(found) if os.path.isfile(file)]


def unreadable(path: Path | str, error: OSError) -> CrowdSenseError:
    return CrowdSenseError(
        tr("{path} cannot be read ({reason}). Check its name and permissions.", path=path, reason=error.strerror)
    )


def _is_hidden(name: str) -> bool:
    """What systems and spreadsheet programs leave beside the user's files."""
    return name.startswith((".", "__MACOSX", "~$")) or name in ("Thumbs.db", "desktop.ini")


def _open_file(path: Path) -> IO[bytes]:
    return open(path, "rb")


def _open_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, path: Path) -> IO[bytes]:
    # zipfile unpacks the other methods with no bound on memory.
    if member.flag_bits & 1 or member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise CrowdSenseError(tr("{path} has a password, or is packed in a rare way. Unpack it first.", path=path))
    with _zip_faults(path):
        return archive.open(member)


class _Gunzipped(io.RawIOBase):
    def __init__(self, raw: IO[bytes], entry: Entry) -> None:
        self._stream, self._entry = gzip.GzipFile(fileobj=raw), entry

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        count = self._stream.readinto(buffer)
        if self._stream.tell() > self._entry.allowance:
            raise _too_large(self._entry.path)
        return count


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise _damaged(path) from None
    except OSError as error:
        raise unreadable(path, error) from None


@contextmanager
def _zip_faults(path: Path) -> Iterator[None]:
    """What zipfile raises, beside its own error, when the numbers in an archive make no sense."""
    try:
        yield
    except (ValueError, NotImplementedError, OverflowError):
        raise _damaged(path) from None


def _damaged(path: Path) -> CrowdSenseError:
    return CrowdSenseError(tr("{path} is damaged or cut short. Download or copy it again.", path=path))


def _too_large(path: Path) -> CrowdSenseError:
    return CrowdSenseError(
        tr(
            "{path} unpacks to more than {ratio} times its size, which is the limit. If you trust it, unpack it first.",
            path=path,
            ratio=MOST_RATIO,
        )
    )
