"""XML as a stream of rows, within limits on entities, nesting and the length of a text."""

from __future__ import annotations

import re
from collections.abc import Iterator
from xml.parsers import expat

from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.text import tr
from .archive import Entry
from .rows import Row
from .text_file import from_code_page, open_text

MOST_NESTING = 100
LONGEST_TEXT = 50_000_000
BLOCK_CHARACTERS = 500_000


class Content:
    """A format says what it does at the start and the end of an element, and adds to `rows`. Tags have no prefix."""

    FORMAT: str

    def __init__(self) -> None:
        self.rows: list[Row] = []
        self.open = [""]

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def end(self, tag: str, text: str) -> None:
        """By now `open` ends with the element's parent."""
        raise NotImplementedError


def root_of(head: str) -> str:
    """The name of the first element, if the text starts like XML."""
    found = re.match(r"\s*<", head) and re.search(r"<(?:[\w.-]{1,99}:)?(\w+)", re.sub(r"<!--[^>]{0,999}-->", "", head))
    return found[1] if found else ""


def xml_rows(
    entry: Entry, encoding: str | None, content: Content, input_log: InputLog, progress: Progress
) -> Iterator[Row]:
    parser = _Parser(content)
    with open_text(entry, encoding or _declared_encoding(entry)) as (text, share):
        block = text.read(BLOCK_CHARACTERS).lstrip()  # Some exports put blanks before the declaration.
        while True:
            try:
                parser.feed(from_code_page(block, input_log))
            except (expat.ExpatError, ValueError) as error:
                raise CrowdSenseError(
                    tr(
                        "{path} is not valid {format} ({reason}). Export it again.",
                        path=entry.path,
                        format=content.FORMAT,
                        reason=error,
                    )
                ) from None
            progress(share())
            yield from content.rows
            content.rows.clear()
            if not block:
                return
            block = text.read(BLOCK_CHARACTERS)


class _Parser:
    def __init__(self, content: Content) -> None:
        self._content, self._unparsed = content, 0
        self._text: list[str] = []
        self._parser = expat.ParserCreate()
        self._parser.buffer_text = True
        self._parser.StartElementHandler, self._parser.EndElementHandler = self._start, self._end
        self._parser.CharacterDataHandler = self._text.append
        self._parser.EntityDeclHandler = self._parser.AttlistDeclHandler = _refuse_declaration

    def feed(self, block: str) -> None:
        """An empty block ends the document."""
        self._unparsed += len(block)
        if self._unparsed > LONGEST_TEXT:
            raise ValueError(tr("a text of over {limit:,} characters", limit=LONGEST_TEXT))
        self._parser.Parse(block, not block)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if len(self._content.open) > MOST_NESTING:
            raise ValueError(tr("nested more than {limit} deep", limit=MOST_NESTING))
        self._content.start(tag, attributes)
        self._content.open.append(tag)
        self._text.clear()
        self._unparsed = 0

    def _end(self, _: str) -> None:
        self._content.end(self._content.open.pop(), "".join(self._text).strip())
        self._text.clear()


def _refuse_declaration(*declaration: object) -> None:
    # No format of traces has a use for them, and they can blow up to any size.
    raise ValueError(tr("it declares entities or attributes"))


def _declared_encoding(entry: Entry) -> str | None:
    """The text is decoded before it is parsed, since expat knows only single-byte encodings besides Unicode."""
    declared = re.match(rb"\s*<\?xml[^>]*encoding=[\"'](?!utf-?\d)([\w-]+)", entry.head(200), re.IGNORECASE)
    return declared[1].decode() if declared else None
