"""JSON or JSON Lines as a stream of values, so that a file of any size takes bounded memory."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import Any, Callable

from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.text import tr
from ..table import NotTraces
from .archive import Entry
from .rows import left_out
from .text_file import from_code_page, open_text
from .xml_file import MOST_NESTING

# A value up to this long is decoded whole, which takes about twenty times as much memory. A longer one is walked.
WHOLE_CHARACTERS = 8_000_000
MOST_BAD_LINES = 50
# As GeoJSON and as Esri call it.
CRS_MEMBERS = ("crs", "spatialReference")
_BLANKS = re.compile(r"[\s\x1e]*")
# Numbers stay as they are written, like every other value that the reader gets.
_DECODER = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=str, strict=False)


class _TooLong(Exception):
    """The value does not end within `WHOLE_CHARACTERS`."""


def json_values(entry: Entry, encoding: str | None, input_log: InputLog, progress: Progress) -> Iterator[Any]:
    """The file's values. A long one comes in pieces, each wrapped as it was, with the short members before it."""
    with open_text(entry, encoding) as (text, share):

        def read(size: int) -> str:
            progress(share())
            return from_code_page(text.read(size), input_log)

        stream, good, bad = _Stream(read), 0, 0
        while stream.peek():
            start = stream.offset
            try:
                yield from stream.values(0)
                good += 1
            except (ValueError, RecursionError) as error:
                bad += 1
                if good and bad <= MOST_BAD_LINES and stream.offset == start:
                    left_out(tr("Malformed lines"), 1, input_log)
                    stream.skip_line()
                    continue
                reason = too_deep() if isinstance(error, RecursionError) else error
                raise (CrowdSenseError if good or re.search('"lat|"coord', stream.text) else NotTraces)(
                    tr(
                        "{path} is not valid {format} ({reason}). Export it again.",
                        path=entry.path,
                        format="JSON",
                        reason=reason,
                    )
                ) from None


def too_deep() -> str:
    return tr("nested more than {limit} deep", limit=MOST_NESTING)


class _Stream:
    def __init__(self, read: Callable[[int], str]) -> None:
        self._read = read
        self.text, self._at, self._before, self._ended = "", 0, 0, False

    @property
    def offset(self) -> int:
        return self._before + self._at

    def peek(self) -> str:
        """The next character that is no blank, with at least `WHOLE_CHARACTERS` at hand from there on."""
        while True:
            self._at = blanks.end() if (blanks := _BLANKS.match(self.text, self._at)) else self._at
            if self._ended or len(self.text) - self._at >= WHOLE_CHARACTERS:
                return self.text[self._at : self._at + 1]
            more = self._read(2 * WHOLE_CHARACTERS)
            self.text, self._at, self._before = self.text[self._at :] + more, 0, self.offset
            self._ended = not more

    def skip_line(self) -> None:
        self._at = self.text.find("\n", self._at) + 1 or len(self.text)

    def values(self, depth: int) -> Iterator[Any]:
        try:
            yield self._whole()
        except _TooLong:
            if depth > 5 or self.peek() not in "[{":
                raise ValueError(tr("a text of over {limit:,} characters", limit=WHOLE_CHARACTERS)) from None
            yield from self._elements(depth) if self.peek() == "[" else self._members(depth)

    def _whole(self) -> Any:
        self.peek()
        try:
            value, self._at = _DECODER.raw_decode(self.text, self._at)
        except json.JSONDecodeError as error:
            cut = error.pos > len(self.text) - 10 or error.msg.startswith("Unterminated")
            if cut and len(self.text) - self._at >= WHOLE_CHARACTERS:
                raise _TooLong from None
            raise ValueError(tr("at character {place:,}", place=self._before + error.pos + 1)) from None
        return value

    def _elements(self, depth: int) -> Iterator[Any]:
        while self._step("[,]") != "]":
            if self.peek() != "{":
                raise ValueError(tr("a list of over {limit:,} characters", limit=WHOLE_CHARACTERS))
            yield from ([value] for value in self.values(depth + 1))

    def _members(self, depth: int) -> Iterator[Any]:
        short: dict[str, Any] = {}
        while self._step("{,}") != "}":
            key = str(next(self.values(MOST_NESTING)))
            self._step(":")
            for value in self.values(depth + 1):
                if isinstance(value, list) or len(short) >= 100 or (isinstance(value, dict) and key not in CRS_MEMBERS):
                    yield {**short, key: value}
                else:
                    short[key] = value

    def _step(self, expected: str) -> str:
        found = self.peek()
        if not found or found not in expected:
            raise ValueError(tr("at character {place:,}", place=self.offset + 1))
        self._at += 1
        return found
