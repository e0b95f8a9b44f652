"""The optimiser's problem as a mixed-integer programme, for HiGHS to check it against."""

from collections import defaultdict

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

import slow


class Programme:
    """The variables: a segment is chosen, a participant is used, a pass counts, and how many count at a demand."""

    def __init__(self, problem, shortest=1, most_hired=None):
        self.problem, self._rows, self._limits = problem, [], []
        fleet, coverage = problem.fleet, problem.coverage
        count, people, passes = fleet.segments, len(fleet.names), len(coverage.passes.first)
        self._demands = count + people + passes + np.arange(len(coverage))
        self._upper = np.append(np.ones(count + people + passes), np.full(len(coverage), coverage.visits))
        self._whole = np.arange(len(self._upper)) < count + people
        self.cost = [(s, slow.segment_cost(problem, s)) for s in range(count)]
        self.cost += [(count + k, slow.term(problem, k, "fee")) for k in range(people)]

        def follows(s):
            return 0 < s < count and fleet.first[s] == fleet.first[s - 1] + 1

        for s in range(count):
            self.at_most(0, [(s, 1), (count + fleet.owner[s], -1)])
            starts = [(s, 1), (s - 1, -1)] if follows(s) else [(s, 1)]
            for later in range(s + 1, s + shortest):
                self.at_most(0, [*starts, (later, -1)] if all(map(follows, range(s + 1, later + 1))) else starts)
        for k in range(people):
            own = np.flatnonzero(fleet.owner == k)
            self.at_most(
                min(slow.term(problem, k, "max_hours"), 1e6) * 3600 / fleet.slice_s + 1e-6, [(s, 1) for s in own]
            )
            self.at_most(-slow.term(problem, k, "required"), [(s, -1) for s in own])
        self.at_most(most_hired or people, [(count + k, 1) for k in range(people)])
        made_at = defaultdict(list)
        for number, (first, last, demand, _) in enumerate(zip(*coverage.passes), count + people):
            self.at_most(0, [(number, 1), *((s, -1) for s in range(first, last + 1))])
            made_at[demand].append(number)
        for demand, numbers in made_at.items():
            self.at_most(0, [(self._demands[demand], 1), *((number, -1) for number in numbers)])

    def at_most(self, limit, terms):
        self._rows.append(terms)
        self._limits.append(limit)

    def loss(self, windows):
        """Terms for minus the sum of R over some windows, without the stations."""
        window, _, worth = self.problem.coverage.demands
        count = self.problem.fleet.places.count
        return [(self._demands[d], -worth[d] / count) for d in np.flatnonzero(np.isin(window, windows))]

    def least(self, terms):
        """The segments of the plan with the least sum of these terms, or None if there is no plan."""
        objective = np.zeros(len(self._upper))
        for variable, factor in terms:
            objective[variable] += 1000 * factor
        entries = [(row, variable, factor) for row, terms in enumerate(self._rows) for variable, factor in terms]
        rows, columns, factors = zip(*entries)
        matrix = sparse.csr_matrix((np.array(factors, float), (rows, columns)), (len(self._rows), len(objective)))
        found = milp(
            objective,
            constraints=LinearConstraint(matrix, -np.inf, np.array(self._limits, float)),
            integrality=self._whole,
            bounds=Bounds(0, self._upper),
            options={"mip_rel_gap": 0, "presolve": False},
        )
        assert found.status in (0, 2)
        return found.x[: self.problem.fleet.segments] > 0.5 if found.success else None


def best_ecp(problem, shortest, most_hired=None):
    programme = Programme(problem, shortest, most_hired)
    # Scaled up, so that HiGHS's tolerance does not let a plan over the budget.
    programme.at_most(1e4 * problem.limit, [(variable, 1e4 * cost) for variable, cost in programme.cost])
    chosen = programme.least(programme.loss(range(problem.coverage.windows)))
    return None if chosen is None else problem.score(chosen).ecp


def least_cost(problem, shortest, most_hired, target, every_window):
    programme, coverage = Programme(problem, shortest, most_hired), problem.coverage
    windows = list(range(coverage.windows))
    for some in [[window] for window in windows] if every_window else [windows]:
        wanted = (problem.fleet_score.coverage[some] * target / 100 - coverage.stations_share).sum()
        programme.at_most(-1e4 * wanted + 1e-7, [(variable, 1e4 * loss) for variable, loss in programme.loss(some)])
    chosen = programme.least(programme.cost)
    return None if chosen is None else slow.cost(problem, chosen)
