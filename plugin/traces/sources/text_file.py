"""Opens a file as text, whether gzipped or not and however it is encoded."""

from __future__ import annotations

import codecs
import gzip
import io
import os
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Callable, cast

from ...engine.base.errors import CrowdSenseError
from ...engine.base.text import tr
from ..table import NotTraces

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Latin-1, but with the letters and signs that Windows puts in its gaps. No two bytes become the same letter.
_WINDOWS = {byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 160)}


@contextmanager
def open_bytes(path: Path) -> Iterator[tuple[IO[bytes], Callable[[], float]]]:
    """The content, and a function that tells what share of the file has been read."""
    try:
        with open(path, "rb") as raw:
            size = max(os.fstat(raw.fileno()).st_size, 1)
            zipped = raw.peek(2)[:2] == b"\x1f\x8b"
            yield cast("IO[bytes]", gzip.GzipFile(fileobj=raw)) if zipped else raw, lambda: raw.tell() / size
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise CrowdSenseError(tr("{path} is damaged or cut short. Download or copy it again.", path=path)) from None
    except OSError as error:
        raise unreadable(path, error) from None


def unreadable(path: Path | str, error: OSError) -> CrowdSenseError:
    return CrowdSenseError(
        tr(
            "{path} cannot be read ({reason}). Check its name and permissions.",
            path=path,
            reason=error.strerror,
        )
    )


@contextmanager
def open_text(path: Path, encoding: str | None) -> Iterator[tuple[IO[str], Callable[[], float]]]:
    """As `open_bytes`. Without `encoding`, bytes that are not UTF-8 are kept for `from_code_page` to mend."""
    with open_bytes(path) as (stream, share):
        found = encoding or _encoding(path, stream.read(4096))
        stream.seek(0)
        try:
            found = "utf-8-sig" if codecs.lookup(found).name == "utf-8" else found
            errors = "surrogateescape" if found == "utf-8-sig" and not encoding else "strict"
            text = io.TextIOWrapper(stream, found, errors)
        except LookupError:
            raise CrowdSenseError(
                tr(
                    "ENCODING “{name}” is not known. Give a name such as utf-8, cp1251 or gb18030.",
                    name=found,
                )
            ) from None
        try:
            yield text, share
        except UnicodeError:
            raise CrowdSenseError(
                tr(
                    "{path} is not valid {name} text. Save it as UTF-8, or import it with the right ENCODING.",
                    path=path,
                    name=found,
                )
            ) from None


def _encoding(path: Path, head: bytes) -> str:
    for mark, name in _MARKS:
        if head.startswith(mark):
            return name
    for name, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) > 0.7 * len(high_bytes) and head.count(0) < 0.55 * len(head):
            return name
    # A logger that loses power leaves zero bytes in good text; other control codes mean a binary file.
    if sum(map(head.count, range(1, 7))) > len(head) / 200 or b"\0" in head[:16]:
        raise NotTraces(
            tr(
                "{path} is not a text file. Unpack it if it is an archive, or open it in QGIS as a layer.",
                path=path,
            )
        )
    return "utf-8"


def from_code_page(text: str) -> str:
    """The text itself if it was all UTF-8; else each line that was not, read as Windows-1252."""
    if text.isascii():
        return text
    try:
        text.encode()
    except UnicodeEncodeError:
        if "\n" in text:
            return "\n".join(map(from_code_page, text.split("\n")))
        return text.encode("utf-8", "surrogateescape").decode("latin-1").translate(_WINDOWS)
    return text
