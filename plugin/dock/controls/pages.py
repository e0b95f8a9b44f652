"""What each question shows, from the top down. A line names controls, which are shown while they are in play."""

from __future__ import annotations

from typing import NamedTuple, Union

from ...engine.base.settings import GRID, PARAMETERS, READING, TARIFF, TIMING
from ...engine.base.text import mark
from ...engine.methods import METHODS
from ...report.settings_table import with_labels
from ..state.questions import COVERAGE, MONEY, PAPER, SENSORS


class Group(NamedTuple):
    """A box that is closed at first, with a line for each control. `title` is not yet translated."""

    name: str
    title: str
    controls: tuple[str, ...]


Page = tuple[Union[tuple[str, ...], Group], ...]

OFFERED_METHODS = [method for method in METHODS if method.algorithm]
_FIXED = {attribute for method in OFFERED_METHODS for attribute in method.fixed}
_OPTIONS = dict.fromkeys(n for m in OFFERED_METHODS for n in m.options if PARAMETERS[n].attribute not in _FIXED)

# Outside the groups there is room for a word or two only.
SHORT_TITLES = {
    "INPUT": mark("Traces"),
    "TRIAL": mark("Try another day"),
    "TRAJ_ID_FIELD": mark("Id"),
    "TIME_FIELD": mark("Time"),
    "TIME_ZONE": mark("Time zone"),
    "METHOD": mark("Method"),
    "DELTA": "δ",
    "COUNT": mark("How many"),
    "GROUP_FIELD": mark("Grouped by"),
    "SHIFT": mark("Each lasts"),
    "TARGET": mark("Coverage"),
    "COST_PER_HOUR": mark("Hourly pay"),
    "MIN_RUN": mark("Shortest shift"),
    "DAY": mark("Day"),
}

_PLACES = ("STREETS", "ONEWAY_FIELD", "GPS_ERROR", "PLACES", "PLACE_WEIGHT_FIELD")
_ZONES = ("ZONES", "WEIGHT_FIELD", "CROSS_ZONES", "NAME_FIELD")
_SENSOR = ("SENSING", "RANGE", "VISITS", "STATIONS")
_COVER = Group("CAMPAIGN_GROUP", mark("What to cover"), ("CELL_SIZE", "WINDOW", *_PLACES, *_ZONES, *_SENSOR))
_CONTRACT = Group("TARIFF_GROUP", mark("Contract"), ("COST_PER_KM", "FEE", "MAX_PARTICIPANTS", "RATES"))
_REST = (
    Group("TIME_GROUP", mark("Area and time"), ("EXTENT", "GRID_CRS", *TIMING)),
    Group("METHOD_GROUP", mark("Method"), ("DELTA", "TIME_LIMIT", "SEED")),
    Group("READING_GROUP", mark("Reading the traces"), (*(n for n in READING if n != "TIME_ZONE"), "SELECTED_ONLY")),
    Group("NOTES_GROUP", mark("What was read"), ("NOTES",)),
    ("MORE_EXPORTS",),
)
_PAY = ("COST_PER_HOUR", "CURRENCY")
_ANSWER = (("TIME_ZONE",), _COVER, ("STATUS_LINE",), ("ANSWER_TEXT",), ("TRY_ON",), ("LIST",), ("PLAYER",))

PAGES: dict[str, Page] = {
    SENSORS: (("COUNT", "UNIT"), ("GROUP_FIELD",), ("SHIFT",), _PAY, *_ANSWER, _CONTRACT, *_REST),
    MONEY: (("BUDGETS",), _PAY, ("MIN_RUN",), ("DAY",), *_ANSWER, ("CURVE",), _CONTRACT, *_REST),
    COVERAGE: (("TARGET", "EVERY_WINDOW"), _PAY, ("MIN_RUN",), ("DAY",), *_ANSWER, _CONTRACT, *_REST),
    PAPER: (
        ("TRAJ_ID_FIELD", "TIME_FIELD"),
        ("METHOD", "DELTA"),
        ("BUDGETS",),
        ("STATUS_LINE",),
        ("READOUTS",),
        ("CURVE",),
        ("PLAYER",),
        Group("LIST_GROUP", mark("Who is chosen"), ("ANSWER_TEXT", "LIST", "MORE_EXPORTS")),
        Group("GRID_GROUP", mark("Grid"), (*GRID[2:], *GRID[:2])),
        Group("TIME_GROUP", mark("Time"), TIMING),
        Group("TARIFF_GROUP", mark("Tariff"), (*TARIFF, "CURRENCY", "RATES", "WHOLE_VEHICLES")),
        Group("CAMPAIGN_GROUP", mark("Campaign"), ("WINDOW", *_ZONES, *_PLACES, *_SENSOR)),
        Group("METHOD_GROUP", mark("Method"), ("HISTORY", *_OPTIONS, "SEED")),
        Group("READING_GROUP", mark("Reading the traces"), (*READING[2:], "SELECTED_ONLY")),
        Group("NOTES_GROUP", mark("What was read"), ("NOTES",)),
    ),
}


def names_on(page: Page) -> list[str]:
    return [name for part in page for name in (part.controls if isinstance(part, Group) else part)]


def in_dock_words(text: str, question: str) -> str:
    """With the labels that the question's page shows, in place of Processing's names."""
    outside_groups = names_on(tuple(part for part in PAGES[question] if not isinstance(part, Group)))
    names = SHORT_TITLES.keys() & {"INPUT", "TRIAL", *outside_groups}
    return with_labels(text, {name: SHORT_TITLES[name] for name in names})
