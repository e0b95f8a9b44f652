"""What the optimiser reaches on the reference cases."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from common import DATA, table
from crowdsense import api
from crowdsense.plugin.engine.base.input_log import InputLog
from crowdsense.plugin.engine.methods import method
from crowdsense.plugin.engine.model.selection import Selection, its_participants
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.studies.trial import trial
from fleets import reference_case

CELL_HOURS = {"cell_size": 500, "window": 3600, "delta": 0}
WHOLE = {"cost_per_km": 0, "fee": 1}
MIXED = {"cost_per_km": 0.5, "cost_per_hour": 6, "fee": 10, "min_run": 600}


def planned(name: str, **settings: Any) -> Any:
    return method("optimize").solve(*reference_case(DATA, name, **settings))


def at_a_tenth() -> Iterator[list[str]]:
    cases = {"Defaults": {}, "`MIN_RUN=300`": {"min_run": 300}, "`DELTA=0`": {"delta": 0}}
    cases["`DELTA=0`, paid by the hour"] = {"delta": 0, "cost_per_km": 0, "cost_per_hour": 6}
    for label, settings in cases.items():
        for name in ("austin", "sf158"):
            plan = planned(name, budget_share=10, **settings)
            yield [
                label,
                f"`{name}`",
                f"{plan.score.gamma:.4f}",
                f"{plan.score.ecp:.7f}",
                f"{plan.ecp_bound:.7f}",
                f"{plan.gap:.3f}%",
            ]


def campaigns() -> Iterator[list[str]]:
    cases = {
        "10 buses": {**WHOLE, "budget": 10},
        "30 buses": {**WHOLE, "budget": 30},
        "Mixed tariff": {**MIXED, "budget": 3000},
    }
    for label, settings in cases.items():
        plan = planned("austin", **settings, **CELL_HOURS)
        size = plan.problem.fleet.grid.count * plan.problem.spots.windows
        yield [label, f"{size * plan.score.ecp:,.0f}", f"{np.floor(size * plan.ecp_bound):,.0f}", f"{plan.gap:.1f}%"]


def another_day() -> Iterator[list[str]]:
    for name, later in (("austin", "austin-2016-02-07.csv.gz"), ("sf", "sf-2008-05-21.csv.gz")):
        problem, settings = reference_case(DATA, name, **WHOLE, **CELL_HOURS, budget=30)
        names = [problem.fleet.names[who] for who in method("optimize").solve(problem, settings).payments.who]
        next_day = Pipeline(api.read(DATA / later)).problem(settings)
        present = its_participants(Selection(names, np.zeros(0), np.zeros(0)), next_day.fleet, InputLog())
        tried = trial(next_day, present, 0)
        scores = (tried.chosen.score.ecp, tried.random_ecp, tried.busiest.score.ecp)
        yield [f"`{name}`", f"`{later}`", str(present.sum()), *(f"{ecp:.4f}" for ecp in scores)]


def main() -> None:
    table(("Settings", "Case", "Γ", "E_cp", "`ECP_BOUND`", "`GAP`"), at_a_tenth())
    table(("Campaign", "Cell-hours", "Bound", "`GAP`"), campaigns())
    table(
        ("Chosen on", "Tried on", "Of 30, present", "E_cp of the chosen", "Of random ones", "Of the busiest"),
        another_day(),
    )
