"""Sets a choice of participants beside two simple ways of choosing as many."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import sums
from ..base.progress import SILENT, Progress
from ..model.plan import Plan
from ..model.problem import Problem

DRAWS = 20


@dataclass(frozen=True, eq=False)
class Trial:
    """Each plan is all that its participants do. The busiest are those who travel farthest in these traces."""

    chosen: Plan
    busiest: Plan
    random: list[Plan]

    @property
    def random_gamma(self) -> float:
        return float(np.mean([plan.score.gamma for plan in self.random]))

    @property
    def random_ecp(self) -> float:
        return float(np.mean([plan.score.ecp for plan in self.random]))


def trial(problem: Problem, participants: np.ndarray, seed: int, progress: Progress = SILENT) -> Trial:
    """`participants` is a mask. The others are drawn from all who have a segment."""
    fleet, count = problem.fleet, np.count_nonzero(participants)
    present = np.flatnonzero(problem.used(problem.everything()))
    travelled_m = sums(fleet.owner, fleet.length_m, len(fleet.names))[present]
    rng = np.random.default_rng(seed)
    teams = [np.flatnonzero(participants), present[np.argsort(-travelled_m, kind="stable")[:count]]]
    teams += [rng.permutation(present)[:count] for _ in range(DRAWS)]
    plans = []
    for team in teams:
        plans.append(Plan(problem, np.isin(fleet.owner, team)))
        plans[-1].score  # noqa: B018  The slow part, done here where it can be cancelled.
        progress(len(plans) / len(teams))
    return Trial(plans[0], plans[1], plans[2:])
