"""An upper bound on what a team of a given size can earn, tightened by branching.

With any reward up to its worth on each demand, no team earns more than Σ passes wanted · (worth − reward) plus the
rewards of the best-rewarded candidates. Fixing one candidate in or out gives two narrower questions, and the higher
of their bounds holds for the whole. The highest open bound is split again and again, while the allowance lasts.
"""

from __future__ import annotations

import heapq
from typing import NamedTuple

import numpy as np

from ..base.arrays import sums
from .deadline import Deadline
from .max_coverage import MaxCoverage

# Subgradient steps at the root and at each branch, and the first and last step of each as a share of a reward.
ROOT_STEPS, ROOT_SIZES = 300, (0.2, 0.002)
BRANCH_STEPS, BRANCH_SIZES = 30, (0.03, 0.003)
# Branching stops at this gap, or when steps × entries pass the allowance, which is a few seconds.
CLOSE_ENOUGH = 0.004
ALLOWANCE, WORK_OF_A_STEP = 400_000_000, 20_000


class Branch(NamedTuple):
    """`inside` and `free` are masks of the candidates, and `usage` says how often each was among the best."""

    bound: float
    inside: np.ndarray
    free: np.ndarray
    reward: np.ndarray
    usage: np.ndarray


def team_bound(table: MaxCoverage, required: np.ndarray, places: int, reached: float, deadline: Deadline) -> float:
    """`reached` is what a known team earns. Branches that cannot beat it by much are left as they are."""
    available = np.bincount(table.who, minlength=table.candidates) > 0
    crowd = sums(table.demand, table.passes, len(table.worth)) / table.visits
    start = Branch(
        np.inf,
        required,
        available & ~required,
        table.worth / np.maximum(crowd * places / table.candidates, 1),
        required,
    )
    root = _tightened(table, start, places, np.geomspace(*ROOT_SIZES, ROOT_STEPS), reached, deadline)
    open_, sizes = [(-root.bound, 0, root)], np.geomspace(*BRANCH_SIZES, BRANCH_STEPS)
    for number in range(ALLOWANCE // (2 * BRANCH_STEPS * (len(table.who) + WORK_OF_A_STEP))):
        branch = open_[0][2]
        decided = np.count_nonzero(branch.inside) >= places or not branch.free.any()
        if decided or branch.bound <= reached * (1 + CLOSE_ENOUGH) or deadline.passed():
            break
        heapq.heappop(open_)
        size = sums(table.who, table.passes * branch.reward[table.demand], table.candidates)
        picked = np.arange(table.candidates) == np.argmax(
            np.where(branch.free, (branch.usage * (1 - branch.usage) + 1e-3) * size, -1)
        )
        for side, inside in enumerate((branch.inside, branch.inside | picked)):
            narrower = branch._replace(inside=inside, free=branch.free & ~picked)
            child = _tightened(table, narrower, places, sizes, reached * (1 + CLOSE_ENOUGH), deadline)
            heapq.heappush(open_, (-child.bound, 2 * number + side + 1, child))
    return open_[0][2].bound


def _tightened(
    table: MaxCoverage, branch: Branch, places: int, sizes: np.ndarray, enough: float, deadline: Deadline
) -> Branch:
    """Raise the reward where the best-rewarded candidates pass too seldom, and lower it where too often."""
    left = places - np.count_nonzero(branch.inside)
    lacking = np.maximum(table.visits - table.counts(branch.inside), 0)
    entries = np.flatnonzero(branch.free[table.who] & (lacking[table.demand] > 0) & (left > 0))
    who, demand = table.who[entries], table.demand[entries]
    passes = np.minimum(table.passes[entries], lacking[demand])
    wanted = np.minimum(lacking, sums(demand, passes, len(lacking)))
    worth, earned = table.worth, table.earned(branch.inside)
    bound = min(branch.bound, earned + float((wanted * worth).sum()))
    reward = kept = branch.reward
    want, usage, weight = np.zeros(len(worth)), np.zeros(table.candidates), 0.0
    for step, size in enumerate(sizes.tolist()):
        rewards = sums(who, passes * reward[demand], table.candidates)
        team = np.zeros(table.candidates, bool)
        team[np.argsort(-rewards, kind="stable")[:left]] = True
        found = earned + float((wanted * (worth - reward)).sum() + rewards[team].sum())
        if found < bound:
            bound, kept = found, reward
        usage, weight = usage + step * team, weight + step
        if bound <= enough or deadline.passed():
            break
        inside = team[who]
        want = 0.7 * want + 0.3 * (wanted - sums(demand[inside], passes[inside], len(worth))) / np.maximum(wanted, 1)
        reward = np.clip(reward + size * want * (reward + 0.1 * worth), 0, worth)
    return Branch(bound, branch.inside, branch.free, kept, usage / max(weight, 1))
