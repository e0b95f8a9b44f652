"""The size limits. Each is checked before the memory is taken."""

from __future__ import annotations

from .errors import CrowdSenseError
from .text import tr

MAX_FIXES = 30_000_000
MAX_POSITIONS = 30_000_000
MAX_INSTANTS = 5_000_000
MAX_CELLS = 4_000_000
MAX_TOUCHES = 40_000_000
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


def check_instants(count: int) -> None:
    if count > MAX_INSTANTS:
        raise CrowdSenseError(
            tr(
                "These settings give {count:,} instants, and the limit is {limit:,}. Raise SLICE, or "
                "narrow the span with START and END.",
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


def check_population(population: int, segments: int) -> None:
    if population * segments > MAX_GENES:
        raise CrowdSenseError(
            tr(
                "With {segments:,} segments, POPULATION can be at most {most:,}. Lower it, or raise SLICE.",
                segments=segments,
                most=MAX_GENES // segments,
            )
        )
