"""The selection methods. One that is added to `METHODS` appears in comparisons and in the Python API."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Callable

from ..base.errors import CrowdSenseError
from ..base.progress import SILENT, Progress
from ..base.settings import Settings
from ..base.text import mark, tr
from ..model.plan import Plan
from ..model.problem import Problem
from . import bssa, dispatch, genetic, greedy, online, optimize, random_segments


@dataclass(frozen=True)
class Method:
    """`algorithm` is the Processing id that runs the method, with the settings in `fixed`."""

    id: str
    label: str
    select: Callable[[Problem, Settings, Progress], Plan]
    algorithm: str | None = None
    options: tuple[str, ...] = ()
    fixed: dict[str, Any] = field(default_factory=dict)

    @property
    def is_online(self) -> bool:
        """Whether it decides slice by slice, and so can learn from an earlier day."""
        return self.select in (online.select, dispatch.select)

    def settings(self, settings: Settings) -> Settings:
        return replace(settings, **self.fixed)

    def solve(self, problem: Problem, settings: Settings, progress: Progress = SILENT) -> Plan:
        plan = self.select(problem, self.settings(settings), progress)
        progress(1)
        return plan


CONTRACT_TERMS = ("MIN_RUN", "TARGET", "EVERY_WINDOW", "MAX_PARTICIPANTS")
BSSA_OPTIONS = ("VARIANT", "LAMBDA")

# Saved models hold positions in this tuple, so new methods go at its end.
METHODS = (
    Method("optimize", mark("Optimiser"), optimize.select, "optimize", (*CONTRACT_TERMS, "TIME_LIMIT")),
    Method("bssa", mark("Offline B-SSA"), bssa.select, "bssa", BSSA_OPTIONS, {"variant": bssa.OFFLINE}),
    Method("basicbssa", mark("Basic B-SSA"), bssa.select, "bssa", BSSA_OPTIONS, {"variant": bssa.BASIC}),
    Method(
        "onlinebssa",
        mark("Online B-SSA"),
        online.select,
        "onlinebssa",
        ("THRESHOLD", "EPSILON", "PREDICTION_ERROR", "LAMBDA"),
    ),
    Method("greedypsa", mark("Greedy-PSA"), greedy.select, "greedypsa"),
    Method(
        "geneticssa",
        mark("Genetic-SSA"),
        genetic.select,
        "geneticssa",
        ("POPULATION", "GENERATIONS", "SURVIVAL", "MUTATION"),
    ),
    Method("random", mark("Random segments"), random_segments.select),
    Method("dispatch", mark("Dispatcher"), dispatch.select, "dispatch", ("MIN_RUN", "FORESIGHT")),
)


def method(method_id: str) -> Method:
    for candidate in METHODS:
        if candidate.id == method_id:
            return candidate
    known = ", ".join(candidate.id for candidate in METHODS)
    raise CrowdSenseError(tr("There is no method “{name}”. Choose one of {known}.", name=method_id, known=known))


def check_heeded(settings: Settings, methods: Sequence[Method]) -> None:
    """A method that cannot keep to a term of the contract must not seem to."""
    for name in CONTRACT_TERMS:
        if settings.value(name) and any(name not in chosen.options for chosen in methods):
            if name in method("dispatch").options:
                text = mark(
                    "Only the optimiser can heed {name}, as can the dispatcher. Use no others, or leave {name} out."
                )
            else:
                text = mark("Only the optimiser can heed {name}. Use it alone, or leave {name} out.")
            raise CrowdSenseError(tr(text, name=name))
