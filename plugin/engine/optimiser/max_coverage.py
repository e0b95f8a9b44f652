"""Maximum coverage on plain arrays: which of some candidates, each taken whole, together earn the most."""

from __future__ import annotations

import numpy as np

from ..base.arrays import rank_in_group, sums
from .deadline import Deadline
from .goal import NOTHING

# Swaps are limited in number, and so is the work of them all. More find better teams on hard cases only.
MOST_SWAPS, SWAPS_TIMES_ENTRIES = 1000, 60_000_000


class MaxCoverage:
    """`who`, `demand` and `passes` have one entry for each candidate and demand that it senses, sorted by candidate.

    Each of the first `visits` passes at a demand earns its `worth`. A team is a mask of the candidates.
    """

    def __init__(
        self, who: np.ndarray, demand: np.ndarray, passes: np.ndarray, worth: np.ndarray, visits: int, candidates: int
    ) -> None:
        useful = worth[demand] > 0
        self.who, self.demand, self.passes = who[useful], demand[useful], np.minimum(passes[useful], visits)
        self.worth, self.visits, self.candidates = worth, visits, candidates
        self._entry_worth = worth[self.demand]

    def counts(self, team: np.ndarray) -> np.ndarray:
        inside = team[self.who]
        return sums(self.demand[inside], self.passes[inside], len(self.worth)).astype(int)

    def earned(self, team: np.ndarray) -> float:
        return float((self.worth * np.minimum(self.counts(team), self.visits)).sum())

    def adds(self, team: np.ndarray) -> np.ndarray:
        """What each candidate earns that the other members do not."""
        others = self.counts(team)[self.demand] - self.passes * team[self.who]
        return sums(self.who, self._entry_worth * np.clip(self.visits - others, 0, self.passes), self.candidates)

    def greedy(
        self, team: np.ndarray, fee: np.ndarray, budget: float, most: int, target: float, deadline: Deadline
    ) -> np.ndarray:
        """Add whoever earns most for the fee, while the budget and the head count allow and the target is not met."""
        team, earned = team.copy(), self.earned(team)
        while earned < target and np.count_nonzero(team) < most:
            deadline.passed()
            adds = self.adds(team) * (~team & (fee[team].sum() + fee <= budget))
            best = int(np.argmax((np.minimum(adds, target - earned) / fee).astype(np.float32)))
            if adds[best] <= 0:
                break
            team[best], earned = True, earned + adds[best]
        return team

    def improve(
        self,
        team: np.ndarray,
        fixed: np.ndarray,
        fee: np.ndarray,
        budget: float,
        target: float,
        rng: np.random.Generator,
        deadline: Deadline,
    ) -> np.ndarray:
        """Tabu search: make the best swap even if it loses, and leave its two candidates alone for a while.

        Those who are `fixed` stay in or out. It stops early at the target.
        """
        best, most = team.copy(), self.earned(team)
        team, earned, free_at = team.copy(), most, np.zeros(len(team), int)
        swaps = min(MOST_SWAPS, 10 * len(team), max(20, SWAPS_TIMES_ENTRIES // max(1, len(self.who))))
        for step in range(swaps if team.any() else 0):
            if most >= target or deadline.passed(0.7):
                break
            members, gain = self.swap_gains(team)
            barred = ((free_at > step)[:, None] | (free_at > step)[members]) & (earned + gain <= most + NOTHING)
            barred |= (fee[:, None] - fee[members] > budget - fee[team].sum()) | fixed[members]
            gain[barred | (team | fixed)[:, None]] = -np.inf
            joins, place = np.unravel_index(np.argmax(gain.round(6)), gain.shape)
            if np.isfinite(gain[joins, place]):
                team[joins], team[members[place]], earned = True, False, earned + gain[joins, place]
                free_at[joins] = step + 1 + rng.integers(1, 2 + len(members) // 4)
                free_at[members[place]] = step + 1 + rng.integers(2, 12)
            if earned > most + NOTHING:
                best, most = team.copy(), earned
        return best

    def swap_gains(self, team: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The members, and for each other candidate and member what is won if the one replaces the other."""
        members, place = np.flatnonzero(team), np.cumsum(team) - 1
        lacking = (self.visits - self.counts(team))[self.demand]
        adds = np.clip(lacking, 0, self.passes)
        needed = np.flatnonzero(team[self.who] & (lacking + self.passes > 0))
        lost = sums(
            place[self.who[needed]],
            (self._entry_worth * np.minimum(lacking + self.passes, self.passes))[needed],
            len(members),
        )
        gain = (sums(self.who, self._entry_worth * adds, len(team))[:, None] - lost).ravel()
        # A demand needs at most `visits` members. Each round takes one of them, and adds what its leaving frees.
        if self.visits > 1:
            needed = needed[np.argsort(self.demand[needed], kind="stable")]
        rank = rank_in_group(self.demand[needed]) if self.visits > 1 else np.zeros(len(needed), int)
        for turn in range(int(rank.max(initial=-1)) + 1):
            leaver = np.full(len(self.worth), -1)
            leaver[self.demand[needed[rank == turn]]] = needed[rank == turn]
            entry = np.flatnonzero((leaver >= 0)[self.demand])
            leaves = leaver[self.demand[entry]]
            freed = np.minimum(lacking[entry] + self.passes[leaves], self.passes[entry]) - adds[entry]
            gain += sums(
                self.who[entry] * len(members) + place[self.who[leaves]], self._entry_worth[entry] * freed, len(gain)
            )
        return members, gain.reshape(len(team), len(members))
