"""The hidden Markov model, after Newson and Krumm (2009): which candidate each point is, and how each step was made.

Scores are negative log-likelihoods. A candidate pays for its distance from the point, and a step for the cost of its
route beyond the straight line. A break in the trace is a step like any other, at a fixed price.

The constants are round values from a broad optimum of the mismatch on recorded tracks, thinned to intervals from
1 to 120 s in twelve ways (see benchmarks/streets.py).
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import blocks, rank_in_group, running_total
from ..base.progress import Progress
from .candidates import MOST_CANDIDATES, Candidates
from .network import Network
from .routing import NO_ROUTE, U_TURN_M, Router

BREAK, ON_THE_EDGE, BY_ROUTE = range(3)
# Errors follow Student's t with so many degrees of freedom: a rare wild fix must not pull the route down a side street.
TAILS = 3.0
# An error lasts a while, so fixes that follow one another more closely than this are no separate witnesses.
ERROR_LASTS_S = 40.0
# The usual detour of a step, in metres: a base, a share of the straight line, and some for each second.
DETOUR_M, DETOUR_SHARE, DETOUR_M_PER_S = 40.0, 0.04, 0.5
# A longer gap is mostly a stop, and must not widen the search for routes.
DETOUR_UNTIL_S = 600.0
# A break costs as much as this many usual detours. With less, it pays to break and hop to a street beside the true one.
BREAK_PRICE = 20.0
# No route is looked for beyond this many usual detours. The time for the search grows with the square.
MOST_DETOURS = 10.0
TOP_SPEED_M_PER_S = 55.0
POINTS_PER_BLOCK = 2000


class Steps(NamedTuple):
    """One entry a point, for the step that leads to it. `slack_m` is how far noise can move a point."""

    follows: np.ndarray
    straight_m: np.ndarray
    seconds: np.ndarray
    slack_m: float

    @property
    def usual_detour_m(self) -> np.ndarray:
        return DETOUR_M + DETOUR_SHARE * self.straight_m + DETOUR_M_PER_S * np.minimum(self.seconds, DETOUR_UNTIL_S)

    @property
    def longest_m(self) -> np.ndarray:
        """How far a vehicle can have driven."""
        return np.maximum(TOP_SPEED_M_PER_S * self.seconds, 1.5 * self.straight_m) + self.slack_m


class Choice(NamedTuple):
    """One entry a point: its place, the kind of step to it, where that step began, and the cost of its route.

    `turned` says that the step began with a U-turn, and `from_edge` is then the edge after it.
    """

    edge: np.ndarray
    along_m: np.ndarray
    step: np.ndarray
    turned: np.ndarray
    from_edge: np.ndarray
    from_m: np.ndarray
    cost: np.ndarray


def decode(
    network: Network, router: Router, found: Candidates, steps: Steps, error_m: float, live: bool, progress: Progress
) -> Choice:
    """The likeliest candidates by Viterbi's algorithm; if `live`, the likeliest when each point was the latest."""
    model = _Model(network, found, steps, error_m)
    model.find_routes(router, progress.part(0, 0.85))
    # All traces advance together, longest first, so that those still going are the first rows of the round before.
    trace = np.cumsum(~steps.follows) - 1
    rank = rank_in_group(trace)
    order = np.lexsort((trace, -np.bincount(trace)[trace], rank))
    bounds = running_total(np.bincount(rank))
    best, came_from = _forward(model, order, bounds, progress.part(0.85, 1))
    state = best.copy()
    if not live:
        for low, high in zip(bounds[-2:0:-1].tolist(), bounds[:1:-1].tolist()):
            point = order[low:high]
            before = came_from[point, state[point]]
            state[point - 1] = np.where(before < 0, best[point - 1], before)
    return model.choice(state, came_from[np.arange(len(state)), state])


def _forward(model: _Model, order: np.ndarray, bounds: np.ndarray, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """The best candidate of each point so far, and for each candidate the one before it, or -1 after a break."""
    best, came_from = np.zeros(len(order), np.int8), np.full((len(order), MOST_CANDIDATES), -1, np.int8)
    score = model.misfit(order[: bounds[1]])
    best[order[: bounds[1]]] = score.argmin(1)
    for rounds in blocks(np.diff(bounds[1:]), POINTS_PER_BLOCK):
        cuts = bounds[rounds.start + 1 : rounds.stop + 2]
        progress(cuts[0] / len(order))
        point = order[cuts[0] : cuts[-1]]
        prices, scores = model.prices(point), model.misfit(point)
        before = np.empty(scores.shape, np.int8)
        for part in map(slice, (cuts[:-1] - cuts[0]).tolist(), (cuts[1:] - cuts[0]).tolist()):
            score = score[: part.stop - part.start]
            total = prices[part] + (score - score.min(1, keepdims=True))[:, :, None]
            least = total.min(1)
            before[part] = np.where(least < BREAK_PRICE, total.argmin(1), -1)
            scores[part] += np.minimum(least, np.float32(BREAK_PRICE))
            score = scores[part]
        best[point], came_from[point] = scores.argmin(1), before
    return best, came_from


class _Model:
    def __init__(self, network: Network, found: Candidates, steps: Steps, error_m: float) -> None:
        self._found, self._steps, self._error_m = found, steps, error_m
        say = np.where(steps.follows, np.clip(steps.seconds, 1, ERROR_LASTS_S) / ERROR_LASTS_S, 1)
        self._say = ((TAILS + 1) / 2 * say).astype(np.float32)
        self._opposite, self._longest_m = found.opposite, steps.longest_m
        self._rest_m = (network.length_m[found.edge >> 1] - found.along_m).astype(np.float32)
        self._straight_m, self._detour_m = steps.straight_m.astype(np.float32), steps.usual_detour_m.astype(np.float32)
        self._most_m = np.minimum(
            steps.straight_m + MOST_DETOURS * steps.usual_detour_m, steps.longest_m + 2 * U_TURN_M
        )

    def find_routes(self, router: Router, progress: Progress) -> None:
        """The cost between the edges of each step, by the point that it leads to, the candidate before and its own."""
        found = self._found
        left_m = self._most_m[1:, None].astype(np.float32) - self._rest_m[:-1]
        point, candidate = np.nonzero(self._steps.follows[1:, None] & np.isfinite(found.away_m[:-1]) & (left_m >= 0))
        most_m = np.minimum(left_m[point, candidate], NO_ROUTE - 1).astype(np.int16)
        self._costs = np.full((len(found.edge), MOST_CANDIDATES, MOST_CANDIDATES), NO_ROUTE, np.int16)
        self._costs[point + 1, candidate] = router.costs(
            found.edge[point, candidate], found.edge, point + 1, most_m, progress
        )

    def misfit(self, point: np.ndarray) -> np.ndarray:
        return self._say[point, None] * np.log1p(self._found.away_m[point] ** 2 / np.float32(TAILS * self._error_m**2))

    def prices(self, point: np.ndarray) -> np.ndarray:
        """The price of each step to these points. A vehicle may turn round where it was last seen."""
        edge, costs = self._found.edge, self._costs[point]
        metres = self._rest_m[point - 1][:, :, None] + self._found.along_m[point][:, None, :]
        metres += costs
        metres[costs == NO_ROUTE] = np.inf
        row, before, own = np.nonzero(edge[point - 1][:, :, None] == edge[point][:, None, :])
        metres[row, before, own] = np.minimum(metres[row, before, own], self._on_the_edge(point[row], before, own))
        metres -= self._straight_m[point, None, None]
        np.abs(metres, out=metres)
        turned = metres[np.arange(len(point))[:, None], self._opposite[point - 1]] + np.float32(U_TURN_M)
        return np.minimum(metres, turned, out=metres) / self._detour_m[point, None, None]

    def _on_the_edge(self, point: np.ndarray, before: np.ndarray, own: np.ndarray) -> np.ndarray:
        """The length of a step that stays on its edge. It is negative for a small step back, which is noise."""
        found = self._found
        forward_m = found.along_m[point, own] - found.along_m[point - 1, before]
        possible = (forward_m >= -self._steps.slack_m) & (forward_m <= self._longest_m[point])
        return np.where(possible & (found.edge[point - 1, before] == found.edge[point, own]), forward_m, np.inf)

    def choice(self, own: np.ndarray, came_from: np.ndarray) -> Choice:
        found, point = self._found, np.arange(len(own))

        def weighed(before: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            cost, staying_m = self._costs[point, before, own], self._on_the_edge(point, before, own)
            routed_m = np.where(
                cost == NO_ROUTE, np.inf, self._rest_m[point - 1, before] + found.along_m[point, own] + cost
            )
            return np.abs(np.minimum(staying_m, routed_m) - self._straight_m), staying_m <= routed_m

        opposite = self._opposite[point - 1, came_from]
        turned = (came_from >= 0) & (weighed(opposite)[0] + U_TURN_M <= weighed(came_from)[0])
        before = np.where(turned, opposite, came_from)
        return Choice(
            edge=found.edge[point, own].astype(np.int64),
            along_m=found.along_m[point, own].astype(float),
            step=np.where(came_from < 0, BREAK, np.where(weighed(before)[1], ON_THE_EDGE, BY_ROUTE)),
            turned=turned,
            from_edge=found.edge[point - 1, before].astype(np.int64),
            from_m=found.along_m[point - 1, before].astype(float),
            cost=self._costs[point, before, own],
        )
