"""What the optimiser reaches on the reference cases."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

import highs
from common import DATA, table
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.methods import method
from crowdsense.plugin.engine.pipeline import Pipeline
from fleets import AUSTIN, random_problem, reference_case, reference_fixes

CELL_HOURS = {"cell_size": 500, "window": 3600, "delta": 0}
WHOLE = {"cost_per_km": 0, "fee": 1}
MIXED = {"cost_per_km": 0.5, "cost_per_hour": 6, "fee": 10, "min_run": 600}
SHIFTS = {"cost_per_km": 0, "cost_per_hour": 6, "min_run": 1800, "sensing": 1}
ALONG = {"cell_size": 250, "sensing": 1, "budget_share": 10}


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
    cases = [
        ("10 buses", "austin", {**WHOLE, "budget": 10}),
        ("30 buses", "austin", {**WHOLE, "budget": 30}),
        ("Mixed tariff", "austin", {**MIXED, "budget": 3000}),
        ("Shifts for 1,000", "austin", {**SHIFTS, "budget": 1000}),
        ("The same, at most 15 buses", "austin", {**SHIFTS, "budget": 1000, "max_participants": 15}),
        ("Along the way", "austin", ALONG),
        ("Along the way", "sf158", ALONG),
    ]
    for label, name, settings in cases:
        plan = planned(name, **{**CELL_HOURS, **settings})
        size = plan.problem.fleet.places.count * plan.problem.coverage.windows
        bound = np.floor(size * plan.ecp_bound)
        yield [label, f"`{name}`", f"{size * plan.score.ecp:,.0f}", f"{bound:,.0f}", f"{plan.gap:.2f}%"]


def targets() -> Iterator[list[str]]:
    for label, tariff in {"By the km": {}, "Shifts": SHIFTS}.items():
        for every_window in (False, True):
            plan = planned("austin", target=80, every_window=every_window, **tariff, **CELL_HOURS)
            whole = plan.problem.fleet_score.coverage
            worst = (plan.score.coverage[whole > 0] / whole[whole > 0]).min()
            yield [label, str(every_window).lower(), f"{worst:.0%}", f"{plan.cost:,.0f}", f"{plan.cost_bound:,.0f}"]


def few_buses() -> Iterator[list[str]]:
    """Three draws of each size, at five budgets, and a target for what each of those reached."""
    fixes, rng = reference_fixes(DATA, "austin"), np.random.default_rng(0)
    for min_run in (0, 300):
        gaps, falls, overpaid = [], 0, []
        for buses in (3, 5, 10, 20) * 3:
            pipeline = Pipeline(fixes.take(np.isin(fixes.who, rng.permutation(len(fixes.names))[:buses])))
            shared = {**AUSTIN, "max_gap": 300, "max_speed": 0, "delta": 0, "min_run": min_run}
            plans = [solved(pipeline, **shared, budget_share=share) for share in (2, 3, 5, 8, 12)]
            gaps += [plan.gap for plan in plans]
            falls += np.count_nonzero(np.diff([plan.score.ecp for plan in plans]) < 0)
            overpaid += [solved(pipeline, **shared, target=100 * p.reachable_share).cost / p.cost - 1 for p in plans]
        yield [str(min_run), str(len(gaps)), f"{max(gaps):.2f}%", str(falls), f"{max(overpaid):.1%}"]


def solved(pipeline: Pipeline, **settings: Any) -> Any:
    return method("optimize").solve(pipeline.problem(Settings(**settings)), Settings(**settings))


def against_highs() -> Iterator[list[str]]:
    """Seeds that no test uses. Problems whose terms cannot be met are passed over."""
    shares, false_bounds = [], 0
    for seed in range(5000, 5200):
        every_term = {"terms": True, "sensors": True, "contract": True, "population": 4, "generations": 1}
        problem, settings = random_problem(seed, 8, 16, delta=0, budget_share=(5, 12, 25, 45)[seed % 4], **every_term)
        optimum = highs.best_ecp(problem, round(settings.min_run / settings.slice), settings.max_participants)
        if optimum:
            plan = method("optimize").solve(problem, settings)
            shares.append(1 - plan.score.ecp / optimum)
            false_bounds += plan.ecp_bound < optimum - 1e-12
    missed = np.count_nonzero(np.array(shares) > 1e-9)
    yield [str(len(shares)), str(missed), f"{abs(np.mean(shares)):.2%}", f"{max(shares):.1%}", str(false_bounds)]


def main() -> None:
    table(("Settings", "Case", "Γ", "E_cp", "`ECP_BOUND`", "`GAP`"), at_a_tenth())
    table(("Campaign", "Case", "Cell-hours", "Bound", "`GAP`"), campaigns())
    table(("Tariff", "`EVERY_WINDOW`", "Worst hour", "`COST`", "`COST_BOUND`"), targets())
    table(("`MIN_RUN`", "Plans", "Worst `GAP`", "More money bought less", "`TARGET` dearer by"), few_buses())
    table(("Problems", "Not optimal", "Mean loss", "Worst loss", "Bounds below the optimum"), against_highs())
