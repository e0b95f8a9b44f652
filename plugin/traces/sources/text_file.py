"""Opens a file as text, whether gzipped or not and however it is encoded."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Callable

from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.text import tr
from ..table import NotTraces
from .archive import Entry

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Latin-1, but with the letters and signs that Windows puts in its gaps. No two bytes become the same letter.
_WINDOWS = {0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 256)}
_NO_UTF8 = re.compile("[\udc80-\udcff]")


@contextmanager
def open_text(entry: Entry, encoding: str | None) -> Iterator[tuple[IO[str], Callable[[], float]]]:
    """The text, and a function that tells what share of it has been read.

    Without `encoding`, bytes that are not UTF-8 are kept for `from_code_page` to mend.
    """
    path = entry.path
    found = encoding or _encoding(path, entry.head(4096))
    with entry.open_counting() as (stream, share):
        try:
            found = "utf-8-sig" if codecs.lookup(found).name == "utf-8" else found
            errors = "surrogateescape" if found == "utf-8-sig" and not encoding else "strict"
            text = io.TextIOWrapper(stream, found, errors)
        except (LookupError, ValueError):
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
                "{path} is not a text file, nor in another format that is read. Convert it to GPX or CSV.",
                path=path,
            )
        )
    return "utf-8"


def from_code_page(text: str, input_log: InputLog | None = None) -> str:
    """The text itself if it was all UTF-8; else with the other bytes read as Windows-1252, and a warning in the log."""
    if text.isascii() or not _NO_UTF8.search(text):
        return text
    if input_log is not None:
        input_log.warn(
            tr(
                "The text is not UTF-8, and was read as Windows-1252. If ids look wrong, import "
                "the file with its ENCODING."
            )
        )
    return text.translate(_WINDOWS)
