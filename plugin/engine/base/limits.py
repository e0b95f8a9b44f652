"""The size limits. Each is checked before the memory is taken."""

from __future__ import annotations

from .clock import utc_text
from .errors import CrowdSenseError
from .text import tr

MAX_FIXES = 30_000_000
MAX_POSITIONS = 30_000_000
MAX_INSTANTS = 5_000_000
MAX_CELLS = 4_000_000
MAX_TOUCHES = 40_000_000
MAX_STREET_LINES = 1_000_000
MAX_STREET_VERTICES = 5_000_000
MAX_PIECES = 2_000_000
MAX_TURNS = 20_000_000
BYTES_PER_VERTEX = 16
MAX_GENES = 2_000_000_000


def check_fixes(count: int) -> None:
    if count > MAX_FIXES:
        raise CrowdSenseError(
            tr(
                "The input has more than {limit:,} fixes, which is the limit. Filter it, or import a "
                "shorter span with START and END in “Import GPS traces”.",
                limit=MAX_FIXES,
            )
        )


def check_positions(count: int) -> None:
    if count > MAX_POSITIONS:
        raise CrowdSenseError(
            tr(
                "These settings give {count:,} positions, and the limit is {limit:,}. Raise SLICE, or "
                "narrow the span with START and END.",
                count=count,
                limit=MAX_POSITIONS,
            )
        )


def check_instants(count: int, first_epoch: float, last_epoch: float) -> None:
    if count > MAX_INSTANTS:
        raise CrowdSenseError(
            tr(
                "These settings give {count:,} instants, from {first} to {last}, and the limit is {limit:,}. Raise "
                "SLICE, or narrow the span with START and END.",
                first=utc_text(first_epoch),
                last=utc_text(last_epoch),
                count=count,
                limit=MAX_INSTANTS,
            )
        )


def check_cells(count: int) -> None:
    if count > MAX_CELLS:
        raise CrowdSenseError(
            tr(
                "These settings give {count:,} cells, and the limit is {limit:,}. Raise CELL_SIZE, lower "
                "GRID_SIZE or narrow EXTENT.",
                count=count,
                limit=MAX_CELLS,
            )
        )


def check_touches(count: float) -> None:
    """A touch is a place that a position or a segment senses. The count may be an estimate."""
    if count > MAX_TOUCHES:
        raise CrowdSenseError(
            tr(
                "With these settings places are sensed about {count:,.0f} times, and the limit is {limit:,}. Lower "
                "RANGE, use larger cells or fewer places, or narrow the span with START and END.",
                count=float(f"{count:.2g}"),
                limit=MAX_TOUCHES,
            )
        )


def check_streets(lines: int, wkb_bytes: int) -> None:
    """The counts may be of the lines read so far."""
    if lines > MAX_STREET_LINES or wkb_bytes > MAX_STREET_VERTICES * BYTES_PER_VERTEX + 9 * lines:
        raise CrowdSenseError(
            tr(
                "STREETS is too large: the limit is {lines:,} lines and {vertices:,} vertices. Clip it to the area "
                "of the traces, or filter out paths and tracks.",
                lines=MAX_STREET_LINES,
                vertices=MAX_STREET_VERTICES,
            )
        )


def check_network(pieces: float, turns: float) -> None:
    if pieces > MAX_PIECES or turns > MAX_TURNS:
        raise CrowdSenseError(
            tr(
                "STREETS makes {pieces:,.0f} pieces and {turns:,.0f} turns, and the limit is {most_pieces:,} and "
                "{most_turns:,}. Check its CRS, clip it to the area of the traces, and dissolve lines that overlap.",
                pieces=pieces,
                turns=turns,
                most_pieces=MAX_PIECES,
                most_turns=MAX_TURNS,
            )
        )


def check_population(population: int, segments: int) -> None:
    if population * segments > MAX_GENES:
        raise CrowdSenseError(
            tr(
                "With {segments:,} segments, POPULATION can be at most {most:,}. Lower it, or raise SLICE.",
                segments=segments,
                most=MAX_GENES // segments,
            )
        )
