"""The cheapest routes between edges, for very many pairs at once.

A route costs its metres, and some more for each turn. Sources that lie close together reach much the same edges, so
they are searched together: each edge has a row with a column for each source, and one array operation takes a turn
for all of them. A row holds what is left of each source's allowance, so 0 means out of reach and ends the search.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..base.arrays import changes, distance, groups, members, rank_in_group, renumber, running_total
from ..base.progress import Progress
from ..places.paths import ALL
from .network import Network
from .route_table import COLUMNS, RouteTable

NO_ROUTE = 32_767
# Drivers keep straight on where they can. These are the detours that they accept to save a right-angle turn and a
# U-turn. Higher values round off real zigzags; they were found with the constants in hmm.py. A U-turn must cost more
# than twice a turn, or it would be a way round one.
TURN_M = 55.0
U_TURN_M = 130.0
# Groups are searched side by side so that each array operation has enough to do, within so many rows of 256 bytes.
MOST_GROUPS = 8
MOST_ROWS = 2_000_000
QUESTIONS_PER_BLOCK = 20_000
U_TURNS_PER_BLOCK = 4000
# A slower front updates each row less often, but takes more array operations. 15 to 60 m did alike in a city.
FRONT_STEP_M = 35.0


class Answers(NamedTuple):
    """Some questions that one search answers, each with the first key of its group, and its column."""

    question: np.ndarray
    base: np.ndarray
    column: np.ndarray
    allowance: np.ndarray
    table: RouteTable

    def costs(self, edge: np.ndarray, rows: np.ndarray | slice = ALL) -> np.ndarray:
        """The cost up to the start of an edge for each of these questions; `edge` may have leading axes."""
        row = self.table.row.take(self.base[rows] + edge).astype(np.int64)
        left = self.table.left.ravel().take(row * COLUMNS + self.column[rows])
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
        self.turn_m = np.rint(turn_m).astype(np.int16)
        step_m = np.maximum(np.rint(network.length_m), 1)[turns.source >> 1] + self.turn_m
        self._step_m = np.minimum(step_m, NO_ROUTE).astype(np.int16)
        self._arriving, self._arrivals = groups(turns.target, self._edges)
        # Turns of one round lead to different edges, so that they can be taken at once.
        self._round = np.empty(len(turns.target), np.uint16)
        self._round[self._arriving] = rank_in_group(turns.target[self._arriving])
        self._leap = turns.target - turns.source
        back = turns.target == turns.source ^ 1
        self._onward = np.flatnonzero(~back)
        self._onward_bounds = running_total(np.bincount(turns.source[~back], minlength=self._edges))
        self._back = np.full(self._edges, -1)
        self._back[turns.source[back]] = np.flatnonzero(back)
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
                arrived[at[(before == start[rows[at]]) & (self.turn_m[turn] == due[at])]] = True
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
        table = RouteTable(at_once * self._edges)
        for batch, first in enumerate(range(0, len(edge), size)):
            progress(first / len(edge))
            self._search(edge[first : first + size], allowance[first : first + size], table)
            for start in range(bounds[batch], bounds[batch + 1], QUESTIONS_PER_BLOCK):
                question = questions[start : min(start + QUESTIONS_PER_BLOCK, bounds[batch + 1])]
                group, column = np.divmod(asked[question] - first, COLUMNS)
                yield Answers(question, group * self._edges, column, allowance[asked[question]], table)
            table.clear()

    def _search(self, source: np.ndarray, allowance: np.ndarray, table: RouteTable) -> None:
        """Fill the table for groups of sources."""
        at, turn = members(self._turns.bounds, source)
        key = at // COLUMNS * self._edges + self._turns.target[turn]
        table.left[table.rows_of(key), at % COLUMNS] = np.maximum(allowance[at] - self.turn_m[turn], 0)
        group = np.arange(len(source)) // COLUMNS
        centre_x, centre_y = (np.bincount(group, values[source]) / np.bincount(group) for values in (self._x, self._y))
        changed, radius_m = table.distinct(key), 0.0
        while len(changed):
            # The front is held back, so that the waves from all the sources of a group reach an edge together.
            group, edge = np.divmod(changed, self._edges)
            away_m = distance(self._x[edge] - centre_x[group], self._y[edge] - centre_y[group])
            radius_m = max(radius_m, away_m.min()) + FRONT_STEP_M
            due = away_m <= radius_m
            key, (at, entry) = changed[due], members(self._onward_bounds, edge[due])
            changed = table.distinct(np.concatenate([changed[~due], *self._take(key[at], self._onward[entry], table)]))
        # A U-turn can only be the first turn of a cheapest route, or its last.
        key = np.concatenate(table.keys)
        turn = self._back[key % self._edges]
        key, turn = key[turn >= 0], turn[turn >= 0]
        for start in range(0, len(key), U_TURNS_PER_BLOCK):
            self._take(key[start : start + U_TURNS_PER_BLOCK], turn[start : start + U_TURNS_PER_BLOCK], table)

    def _take(self, key: np.ndarray, turn: np.ndarray, table: RouteTable) -> list[np.ndarray]:
        """Take each turn from the edge of its key. Returns the keys that were improved."""
        order = np.argsort(self._round[turn], kind="stable")
        key, turn = key[order], turn[order]
        onto = key + self._leap[turn]
        here, there, step_m = table.row[key], table.rows_of(onto), self._step_m[turn, None]
        cuts, improved = [*np.flatnonzero(changes(self._round[turn])).tolist(), len(turn)], []
        for part in map(slice, cuts[:-1], cuts[1:]):
            improved.append(onto[part][table.improve(here[part], there[part], step_m[part])])
        return improved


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
