"""The cheapest routes between edges, for very many pairs at once.

A route costs its metres, and some more for each turn. Sources that lie close together reach much the same edges, so
they are searched together: each edge has a row with a column for each source, and one array operation takes a turn
for all of them. A row holds what is left of each source's allowance, so 0 means out of reach and ends the search.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..base.arrays import changes, groups, members, rank_in_group, renumber
from ..base.progress import Progress
from .network import Network

NO_ROUTE = 32_767
# Drivers keep straight on where they can. These are the detours that they accept to save a right-angle turn and a
# U-turn. Higher values round off real zigzags.
TURN_M = 55.0
U_TURN_M = 130.0
# More columns share more of the work on indexes, but lie further apart and so update a row more often.
COLUMNS = 128
MOST_GROUPS = 8
MOST_ROWS = 2_000_000
QUESTIONS_PER_BLOCK = 20_000
HOLD = 60.0


class Answers(NamedTuple):
    """The state of one search for some questions: `left[row[base + edge], column]` is left at the start of an edge."""

    question: np.ndarray
    base: np.ndarray
    column: np.ndarray
    allowance: np.ndarray
    row: np.ndarray
    left: np.ndarray

    def costs(self, edge: np.ndarray, rows: np.ndarray | slice = slice(None)) -> np.ndarray:  # noqa: B008
        """The cost up to the start of an edge for each of these questions; `edge` may have leading axes."""
        left = self.left.ravel().take(self.row.take(self.base[rows] + edge) * np.int64(COLUMNS) + self.column[rows])
        return np.where(left > 0, self.allowance[rows] - left, np.int16(NO_ROUTE))


class Router:
    """Costs are whole metres, from the end of the source to the start of the target."""

    def __init__(self, network: Network) -> None:
        turns, self._edges = network.turns, len(network.is_open)
        self._turns = turns
        # A bend where there is no other way on is no choice, and costs nothing.
        choice = np.bincount(network.end_node)[network.end_node[turns.source]] > 2
        turn_m = np.where(
            turns.target == turns.source ^ 1, U_TURN_M, choice * TURN_M * (1 - np.cos(np.pi * turns.bend))
        )
        self._turn_m = np.rint(turn_m).astype(np.int16)
        step_m = np.maximum(np.rint(network.length_m), 1)[turns.source >> 1] + self._turn_m
        self._step_m = np.minimum(step_m, NO_ROUTE).astype(np.int16)
        self._arriving, self._arrivals = groups(turns.target, self._edges)
        # Turns of one round lead to different edges, so that they can be taken at once.
        self._round = np.empty(len(turns.target), np.uint16)
        self._round[self._arriving] = rank_in_group(turns.target[self._arriving])
        end = np.column_stack([network.links.bounds[1:] - 1, network.links.bounds[:-1]]).ravel()
        self._x, self._y = network.links.x[end] * network.unit_m, network.links.y[end] * network.unit_m

    def costs(
        self, source: np.ndarray, targets: np.ndarray, wanted: np.ndarray, most_m: np.ndarray, progress: Progress
    ) -> np.ndarray:
        """From each source to each edge in the row `wanted` of `targets`; NO_ROUTE if that is over `most_m`."""
        costs = np.empty((len(source), targets.shape[1]), np.int16)
        for answers in self._answers(source, most_m, progress):
            found = answers.costs(targets[wanted[answers.question]].T)
            costs[answers.question] = np.where(found <= most_m[answers.question], found, np.int16(NO_ROUTE)).T
        return costs

    def routes(
        self, source: np.ndarray, target: np.ndarray, cost: np.ndarray, progress: Progress
    ) -> tuple[np.ndarray, np.ndarray]:
        """The edges between each source and its target, in order, after the pair that each belongs to."""
        found = [(np.zeros(0, np.int64),) * 2]
        for answers in self._answers(source, cost, progress):
            rows = np.arange(len(answers.question))
            start, edge, due = source[answers.question], target[answers.question], cost[answers.question]
            while len(rows):
                at, turn = members(self._arrivals, edge)
                turn = self._arriving[turn]
                before = self._turns.source[turn]
                so_far = answers.costs(before, rows[at]).astype(np.int32)
                arrived = np.zeros(len(rows), bool)
                arrived[at[(before == start[rows[at]]) & (self._turn_m[turn] == due[at])]] = True
                fits = np.flatnonzero((so_far + self._step_m[turn] == due[at]) & ~arrived[at])
                fits = fits[changes(at[fits])]
                rows, edge, due = rows[at[fits]], before[fits], so_far[fits]
                found.append((answers.question[rows], edge))
        pair, edge = (np.concatenate(column)[::-1] for column in zip(*found))
        order = np.argsort(pair, kind="stable")
        return pair[order], edge[order]

    def _answers(self, source: np.ndarray, most_m: np.ndarray, progress: Progress) -> Iterator[Answers]:
        if not len(source):
            return
        edge, asked = renumber(source, self._edges)
        allowance = np.zeros(len(edge), np.int16)
        by_size = np.argsort(most_m.astype(np.int16), kind="stable")
        allowance[asked[by_size]] = most_m[by_size] + 1
        # Sources with a like allowance go together, or the few long searches would widen all the others.
        order = np.lexsort((_curve(self._x[edge], self._y[edge]), np.frexp(np.maximum(allowance, 512) * 1.0)[1]))
        edge, allowance, asked = edge[order], allowance[order], np.argsort(order)[asked]
        at_once = int(np.clip(MOST_ROWS // self._edges, 1, MOST_GROUPS))
        size = at_once * COLUMNS
        questions, bounds = groups(asked // size, -(-len(edge) // size))
        row = np.zeros(at_once * self._edges, np.int32)
        left = np.zeros((len(row) + 1, COLUMNS), np.int16)
        for batch, first in enumerate(range(0, len(edge), size)):
            progress(first / len(edge))
            reached = self._search(edge[first : first + size], allowance[first : first + size], row, left)
            for start in range(bounds[batch], bounds[batch + 1], QUESTIONS_PER_BLOCK):
                question = questions[start : min(start + QUESTIONS_PER_BLOCK, bounds[batch + 1])]
                group, column = np.divmod(asked[question] - first, COLUMNS)
                yield Answers(question, group * self._edges, column, allowance[asked[question]], row, left)
            row[reached], left[: len(reached) + 1] = 0, 0

    def _search(self, source: np.ndarray, allowance: np.ndarray, row: np.ndarray, left: np.ndarray) -> np.ndarray:
        """Fill `left` for groups of sources. A key is a group and an edge; returns the keys that got a row."""
        reached: list[np.ndarray] = []
        used = 1

        def rows_of(key: np.ndarray) -> np.ndarray:
            nonlocal used
            reached.append(np.unique(key[row[key] == 0]))
            row[reached[-1]] = np.arange(used, used + len(reached[-1]))
            used += len(reached[-1])
            return row[key]

        at, turn = members(self._turns.bounds, source)
        key = at // COLUMNS * self._edges + self._turns.target[turn]
        left[rows_of(key), at % COLUMNS] = np.maximum(allowance[at] - self._turn_m[turn], 0)
        changed = np.unique(key)
        group = np.arange(len(source)) // COLUMNS
        cx, cy = (np.bincount(group, v[source]) / np.bincount(group) for v in (self._x, self._y))
        radius = 0.0
        while len(changed):
            group, edge = np.divmod(changed, self._edges)
            away = np.hypot(self._x[edge] - cx[group], self._y[edge] - cy[group])
            radius = max(radius + HOLD, away.min())
            due = away <= radius
            waiting, changed, edge = [changed[~due]], changed[due], edge[due]
            at, turn = members(self._turns.bounds, edge)
            order = np.argsort(self._round[turn], kind="stable")
            at, turn = at[order], turn[order]
            key = (changed - edge)[at] + self._turns.target[turn]
            here, there, step_m = row[changed][at], rows_of(key), self._step_m[turn]
            cuts = [*np.flatnonzero(changes(self._round[turn])).tolist(), len(turn)]
            for part in map(slice, cuts[:-1], cuts[1:]):
                new, old = left.take(here[part], 0), left.take(there[part], 0)
                new -= step_m[part, None]
                better = np.flatnonzero((new > old).any(1))
                left[there[part][better]] = np.maximum(new, old, out=new).take(better, 0)
                waiting.append(key[part][better])
            changed = np.unique(np.concatenate(waiting))
        return np.concatenate(reached)


def _curve(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """The place of each point on a Hilbert curve: points that are close in this order are close on the map."""
    side = max(np.ptp(x), np.ptp(y), 1.0)
    column, row = (((values - values.min()) / side * 65_535).astype(np.int64) for values in (x, y))
    place = np.zeros(len(x), np.int64)
    for bit in range(15, -1, -1):
        right, up = column >> bit & 1, row >> bit & 1
        place = place << 2 | (3 * right) ^ up
        mirror = (right & ~up) * 65_535
        column, row = np.where(up, column, row ^ mirror), np.where(up, row, column ^ mirror)
    return place
