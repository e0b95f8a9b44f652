"""The optimiser alone with δ = 0, against HiGHS on the LP and submodlib's lazy greedy."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy import sparse
from scipy.optimize import linprog
from submodlib_cpp import SetCover

from common import DATA, table, timed
from crowdsense.plugin.engine.methods import method
from fleets import reference_case


def highs(problem: Any, ends: np.ndarray) -> tuple[float, float]:
    """Maximise the spots covered, each no more than the sum of the segments that reach it. Only solving is timed."""
    segments, spots = len(ends), len(problem.spots)
    reaches = sparse.csr_matrix(
        (np.ones(ends.size), (ends.ravel(), np.repeat(np.arange(segments), 2))), (spots, segments)
    )
    rows = sparse.bmat([[-reaches, sparse.identity(spots)], [problem.segment_cost[None, :], None]], "csr")
    objective, limits = np.append(np.zeros(segments), -np.ones(spots)), np.append(np.zeros(spots), problem.budget)
    # The faster of its two solvers counts.
    runs = [
        timed(lambda name=name: linprog(objective, rows, limits, bounds=(0, 1), method=name))
        for name in ("highs-ds", "highs-ipm")
    ]
    found, seconds = min(runs, key=lambda run: run[1])
    return problem.spots.ecp(-found.fun), seconds


def lazy_greedy(problem: Any, ends: np.ndarray) -> tuple[float, float]:
    cover = SetCover(len(ends), list(map(set, ends.tolist())), len(problem.spots), [1.0] * len(problem.spots))
    costs = np.maximum(problem.segment_cost, 1e-9).tolist()  # It divides by the cost.
    picked, seconds = timed(cover.maximize, "LazyGreedy", problem.budget, True, False, 0.1, False, False, costs, True)
    chosen = problem.nothing()
    chosen[[segment for segment, _ in picked]] = True
    return problem.score(chosen).ecp, seconds


def rows() -> Iterator[list[str]]:
    for name in ("austin", "sf158"):
        problem, settings = reference_case(DATA, name, budget_share=10, delta=0)
        ends = problem.spots.of_position[problem.fleet.first[:, None] + (0, 1)]
        plan, seconds = timed(method("optimize").solve, problem, settings)
        bound, bound_s = highs(problem, ends)
        found = {"HiGHS, LP bound": (bound, bound_s), "CrowdSense": (plan.score.ecp, seconds)}
        for solver, (ecp, taken) in {**found, "submodlib": lazy_greedy(problem, ends)}.items():
            yield [
                f"`{name}`",
                solver,
                f"{ecp:.7f}",
                f"{1 - ecp / bound:.3%}",
                f"{taken:.2f}",
                f"{bound_s / taken:.1f}×",
            ]


def main() -> None:
    table(("Case", "Solver", "E_cp", "Below the LP bound", "Seconds", "Speed against HiGHS"), rows())
