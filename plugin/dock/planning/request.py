"""What the dock asks of a background task, and what it gets back."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Callable

import numpy as np
from qgis.core import QgsFeature

from ...engine.base.settings import Settings
from ...engine.methods import Method
from ...engine.model.plan import Plan
from ...layers.output_layer import OutputLayer
from ...layers.sources import Source
from ..state.questions import SENSORS


@dataclass(frozen=True, eq=False)
class Request:
    """`sources` are the inputs by their Processing names, and each of `versions` differs when its input may.

    `parameters` names the settings in play.
    """

    question: str
    method: Method
    settings: Settings
    parameters: tuple[str, ...]
    sources: Mapping[str, Source]
    versions: Mapping[str, object]
    day: str = ""

    @property
    def algorithm(self) -> str | None:
        return "choose" if self.question == SENSORS else self.method.algorithm

    @property
    def curve_key(self) -> object:
        inputs = {name: version for name, version in self.versions.items() if name != "TRIAL"}
        return inputs, self.method.id, self.day, self.at_share(0).settings

    def at_share(self, share: float) -> Request:
        return replace(self, settings=replace(self.settings, budget=None, budget_share=share, target=None))


@dataclass(frozen=True, eq=False)
class Answer:
    """The result in words and as a list. `segments` gives a mask of those that a row of the list stands for.

    `verdict` is what to expect on other days, conclusion first. `notes` say what was read and left out.
    The rest make what can be saved.
    """

    sentence: str
    verdict: Sequence[str]
    warnings: Sequence[str]
    notes: Sequence[str]
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    segments: Callable[[int], np.ndarray]
    table: Callable[[], OutputLayer]
    tables: Callable[[], dict[str, OutputLayer]]
    report: Callable[[], str]
    schedule: Callable[[], str] | None


@dataclass(frozen=True, eq=False)
class Outcome:
    """`settings` give this very plan from the command line. `day` is the one planned, if there are several `days`.

    `layers` are those of the map by their role, and `features` holds the batches of those that are already made.
    """

    request: Request
    settings: Settings
    plan: Plan
    answer: Answer
    layers: dict[str, OutputLayer]
    features: dict[str, list[list[QgsFeature]]] = field(default_factory=dict)
    days: Sequence[str] = ()
    day: str = ""


def may_hold_files(path: Path) -> bool:
    return path.is_dir() or path.suffix.lower() == ".zip"


def full_cost(plan: Plan) -> float:
    """The cost of which a budget share is a share. A method that plans as the day goes knows only the history's."""
    return (plan.problem.history or plan.problem).total_cost


def budget_share(plan: Plan) -> float:
    return 100 * plan.problem.budget / full_cost(plan) if full_cost(plan) else 0.0
