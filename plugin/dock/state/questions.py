"""The questions that the dock answers, and the settings and layers that each puts in play."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...engine.base.parameter import Kind
from ...engine.base.settings import BUDGET, CAMPAIGN, GRID, PARAMETERS, READING, TARIFF, TIMING, for_real_campaigns
from ...engine.base.text import mark
from ...layers.inputs import CAMPAIGN_LAYERS

SENSORS, MONEY, COVERAGE, PAPER = "sensors", "budget", "coverage", "paper"


class Question(NamedTuple):
    """`label` is not yet translated. `parameters` and `layers` are Processing names."""

    label: str
    parameters: tuple[str, ...]
    layers: tuple[str, ...]


_ALWAYS = (*READING, *TIMING, *CAMPAIGN, "SEED")
_ASKED = (*_ALWAYS, "EXTENT", "GRID_CRS", "CELL_SIZE")
_HIRING = (*_ASKED, *TARIFF, "CURRENCY", "MIN_RUN", "MAX_PARTICIPANTS", "DELTA", "TIME_LIMIT")
_LAYERS = ("INPUT", "TRIAL", *CAMPAIGN_LAYERS)

# The pay plays no part in choosing, but the schedule of daily shifts shows it.
FOR_SHIFTS = ("SHIFT", *TARIFF, "CURRENCY")

QUESTIONS = {
    SENSORS: Question(mark("I have N sensors"), (*_ASKED, "UNIT", "COUNT", "GROUP_FIELD", *FOR_SHIFTS), _LAYERS),
    MONEY: Question(mark("I have a budget"), (*_HIRING, *BUDGET), _LAYERS),
    COVERAGE: Question(mark("I need this much coverage"), (*_HIRING, "TARGET", "EVERY_WINDOW"), _LAYERS),
    PAPER: Question(
        mark("The paper's methods"),
        (*BUDGET, "DELTA", *_ALWAYS, *GRID, *TARIFF, "CURRENCY"),
        ("INPUT", "HISTORY", *CAMPAIGN_LAYERS),
    ),
}

# What the first three questions start from, where that is not the paper's: drivers paid by the hour, for shifts
# that are worth turning up for, a target that such shifts can nearly always reach, and
# a search that ends while somebody is still looking at the dock.
STARTING_VALUES: dict[str, Any] = {
    **{attribute.upper(): value for attribute, value in for_real_campaigns({}).items()},
    "COST_PER_KM": 0.0,
    "COST_PER_HOUR": 6.0,
    "MIN_RUN": 1800.0,
    "BUDGET_SHARE": 10.0,
    "TARGET": 50.0,
    "TIME_LIMIT": 60.0,
}


def describes_the_data(name: str) -> bool:
    """Such a setting holds for every question. The paper's methods have their own value of each of the others."""
    return name in (*READING, *TIMING, "EXTENT", "GRID_CRS", "CURRENCY") or PARAMETERS[name].kind is Kind.FIELD
