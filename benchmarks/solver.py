"""The optimiser alone with δ = 0, against HiGHS on the LP and submodlib's lazy greedy."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from statistics import median
from typing import Any

import numpy as np
from scipy import sparse
from scipy.optimize import linprog
from submodlib_cpp import SetCover

from common import DATA, table, timed
from crowdsense.plugin.engine.methods import method
from fleets import reference_case

REPEATS = 5


def highs(problem: Any, ends: np.ndarray) -> tuple[float, float]:
    """Maximise the demands covered, each no more than the sum of the segments that reach it. Only solving is timed."""
    segments, demands = len(ends), len(problem.coverage)
    reaches = sparse.csr_matrix(
        (np.ones(ends.size), (ends.ravel(), np.repeat(np.arange(segments), 2))), (demands, segments)
    )
    rows = sparse.bmat([[-reaches, sparse.identity(demands)], [problem.segment_cost[None, :], None]], "csr")
    objective, limits = np.append(np.zeros(segments), -np.ones(demands)), np.append(np.zeros(demands), problem.budget)
    # The faster of its two solvers counts.
    runs = [
        timed(lambda name=name: linprog(objective, rows, limits, bounds=(0, 1), method=name))
        for name in ("highs-ds", "highs-ipm")
    ]
    found, seconds = min(runs, key=lambda run: run[1])
    return problem.coverage.ecp(-found.fun), seconds


def lazy_greedy(problem: Any, ends: np.ndarray) -> tuple[float, float]:
    cover = SetCover(len(ends), list(map(set, ends.tolist())), len(problem.coverage), [1.0] * len(problem.coverage))
    costs = np.maximum(problem.segment_cost, 1e-9).tolist()  # It divides by the cost.
    picked, seconds = timed(cover.maximize, "LazyGreedy", problem.budget, True, False, 0.1, False, False, costs, True)
    chosen = problem.nothing()
    chosen[[segment for segment, _ in picked]] = True
    return problem.score(chosen).ecp, seconds


def rows() -> Iterator[list[str]]:
    for name in ("austin", "sf158"):
        problem, settings = reference_case(DATA, name, budget_share=10, delta=0)
        ends = problem.coverage.passes.demand[problem.coverage.covers.passes].reshape(-1, 2)
        # Each solver's median of a few runs, since they take a fraction of a second.
        runs = [timed(method("optimize").solve, replace(problem), settings) for _ in range(REPEATS)]
        plan, seconds = runs[0][0], median(run[1] for run in runs)
        greedy = sorted((lazy_greedy(problem, ends) for _ in range(REPEATS)), key=lambda run: run[1])[REPEATS // 2]
        bound, bound_s = highs(problem, ends)
        found = {"HiGHS, LP bound": (bound, bound_s), "CrowdSense": (plan.score.ecp, seconds)}
        for solver, (ecp, taken) in {**found, "submodlib": greedy}.items():
            yield [
                f"`{name}`",
                solver,
                f"{ecp:.7f}",
                f"{1 - ecp / bound:.3%}",
                f"{taken:.2f}",
                f"{taken / greedy[1]:.1f}×",
            ]


def main() -> None:
    table(("Case", "Solver", "E_cp", "Below the LP bound", "Seconds", "Against submodlib"), rows())
