"""The search and the bound for whole participants, where each costs the same fee and nothing more."""

from __future__ import annotations

import numpy as np

from ..base.arrays import sums
from ..model.working_plan import WorkingPlan
from .deadline import Deadline
from .task import NOTHING, Task

MOST_SWAPS, SWAPS_TIMES_VISITS = 1000, 60_000_000
BOUND_STEPS = 300
TRIED_PER_PLACE, MOST_REPLACEMENTS = 3, 150


class Roster:
    """Maximum coverage with a given number of participants. A team is a mask of participants."""

    def __init__(self, task: Task, rng: np.random.Generator, deadline: Deadline) -> None:
        self._task, self._rng, self._deadline = task, rng, deadline
        spots = task.problem.spots
        visits = spots.visits(task.usable)
        self._who, self._spot = spots.visitor[visits], spots.of_visit[visits]
        self._worth = task.worth[self._spot]
        self._available = task.problem.used(task.usable)

    def places(self, budget: float) -> int:
        return int(min(budget / self._task.problem.tariff.fee, np.count_nonzero(self._available)))

    def search(self) -> np.ndarray:
        """The segments of the best team found."""
        task = self._task
        team = self._greedy()
        if task.target is None:
            team = self._swap(team, 0.0, 0.4)
        while task.target is not None and team.any() and not self._deadline.passed(0.7):
            smaller = team.copy()
            smaller[np.flatnonzero(team)[np.argmin(self._alone(team)[team])]] = False
            smaller = self._swap(smaller, 0.4, 0.7)
            if not task.reaches_target(self._covered(smaller)):
                break
            team = smaller
        return self.polish(team)

    def bound(self, places: int) -> float:
        """With any reward up to its worth on each spot: Σ (worth − reward) + the best-rewarded participants."""
        worth = self._task.worth
        best, want = float(worth.sum()), np.zeros(len(worth))
        reward = worth / np.maximum(np.bincount(self._spot, minlength=len(worth)) * places / len(self._available), 1)
        for step in self._deadline.steps(BOUND_STEPS, 0.8, 1.0):
            earned = self._per_person(reward[self._spot])
            team = np.zeros(len(earned), bool)
            team[np.argsort(-earned, kind="stable")[:places]] = True
            best = min(best, float((worth - reward).sum() + earned[team].sum()))
            want = 0.5 * want + 0.5 * (1 - self._counts(team))
            reward = np.clip(reward + 0.2 * 0.01 ** (step / BOUND_STEPS) * want * (reward + 0.1 * worth), 0, worth)
        return best

    def _per_person(self, per_visit: np.ndarray) -> np.ndarray:
        return sums(self._who, per_visit, len(self._available))

    def _counts(self, team: np.ndarray) -> np.ndarray:
        return np.bincount(self._spot[team[self._who]], minlength=len(self._task.worth))

    def _covered(self, team: np.ndarray) -> float:
        return float(self._task.worth[self._counts(team) > 0].sum())

    def _alone(self, team: np.ndarray) -> np.ndarray:
        """The worth that each participant covers and no other member does."""
        return self._per_person(self._worth * (self._counts(team)[self._spot] == team[self._who]))

    def _greedy(self) -> np.ndarray:
        team = np.zeros(len(self._available), bool)
        who, spot, covered = self._who, self._spot, 0.0
        uncovered = self._task.worth.copy()
        for _ in range(self.places(self._task.problem.limit)):
            self._deadline.passed()
            adds = sums(who, uncovered[spot], len(team))
            best = int(np.argmax(adds))
            if self._task.reaches_target(covered) or adds[best] == 0:
                break
            team[best], covered = True, covered + adds[best]
            uncovered[spot[who == best]] = 0
            who, spot = who[uncovered[spot] > 0], spot[uncovered[spot] > 0]
        return team

    def _swap(self, team: np.ndarray, start: float, end: float) -> np.ndarray:
        """Tabu search: make the best swap even if it loses, and leave its two participants alone for a while."""
        best, most = team.copy(), self._covered(team)
        team, covered, free_at = team.copy(), most, np.zeros(len(team), int)
        swaps = min(MOST_SWAPS, max(20, SWAPS_TIMES_VISITS // len(self._who))) if team.any() else 0
        for step in self._deadline.steps(swaps, start, end):
            members, gain = self._swap_gains(team)
            barred = ((free_at > step)[:, None] | (free_at > step)[members]) & (covered + gain <= most + NOTHING)
            gain[barred | (team | ~self._available)[:, None]] = -np.inf
            joins, place = np.unravel_index(np.argmax(gain), gain.shape)
            if np.isfinite(gain[joins, place]):
                team[joins], team[members[place]], covered = True, False, covered + gain[joins, place]
                free_at[joins] = step + 1 + self._rng.integers(1, 2 + len(members) // 4)
                free_at[members[place]] = step + 1 + self._rng.integers(2, 12)
            if covered > most + NOTHING:
                best, most = team.copy(), covered
            if self._task.reaches_target(most):
                break
        return best

    def _swap_gains(self, team: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The members, and for each participant and member the worth won if the one replaces the other."""
        members, inside = np.flatnonzero(team), team[self._who]
        place = np.zeros(len(self._task.worth), int)
        place[self._spot[inside]] = (np.cumsum(team) - 1)[self._who[inside]]
        count = self._counts(team)[self._spot]
        sole = np.flatnonzero(count == 1)
        shared = sums(
            self._who[sole] * len(members) + place[self._spot[sole]],
            self._worth[sole],
            len(team) * len(members),
        )
        shared = shared.reshape(len(team), len(members))
        lost = shared[members, np.arange(len(members))]
        return members, self._per_person(self._worth * (count == 0))[:, None] + shared - lost

    def polish(self, team: np.ndarray) -> np.ndarray:
        """Give each place in turn to whoever adds most to Γ, U included, or to nobody. Returns the segments."""
        task, owner = self._task, self._task.problem.fleet.owner
        draft = WorkingPlan(task.problem, task.usable & team[owner])
        usable = np.flatnonzero(task.usable)
        segments = np.split(usable, np.searchsorted(owner[usable], np.arange(1, len(team))))
        places: list[int | None] = list(np.flatnonzero(team))
        if task.problem.delta:
            places += [None] * (self.places(task.problem.limit) - len(places))
            unchanged = 0
            for turn in self._deadline.steps(max(MOST_REPLACEMENTS, len(places)) if places else 0, 0.4, 0.8):
                holder = places[turn % len(places)]
                places[turn % len(places)] = self._replace(draft, holder, segments)
                unchanged = unchanged + 1 if places[turn % len(places)] == holder else 0
                if unchanged == len(places):
                    break
        while self._drop_useless(draft, segments):
            pass
        return draft.chosen

    def _replace(self, draft: WorkingPlan, holder: int | None, segments: list[np.ndarray]) -> int | None:
        best, most = None, NOTHING
        if holder is not None and (loss := -draft.flip(segments[holder])) > most:
            best, most = holder, loss + NOTHING
        estimate = self._per_person(draft.worth_of(np.arange(len(draft.counts)), False)[self._spot])
        outside = np.flatnonzero(self._available & (draft.bought == 0))
        for who in outside[np.argsort(-estimate[outside], kind="stable")[:TRIED_PER_PLACE]].tolist():
            gain = draft.flip(segments[who])
            draft.flip(segments[who])
            if gain > most:
                best, most = who, gain
        if best is not None:
            draft.flip(segments[best])
        return best

    def _drop_useless(self, draft: WorkingPlan, segments: list[np.ndarray]) -> bool:
        members = np.flatnonzero(draft.bought)
        for who in members:
            if not self._deadline.passed() and -draft.flip(segments[who]) > self._task.nothing:
                draft.flip(segments[who])
        return np.count_nonzero(draft.bought) < len(members)
