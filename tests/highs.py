"""The best coverage within a budget as a mixed-integer programme, for HiGHS to check the optimiser against."""

from collections import defaultdict

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

import slow


def best_ecp(problem, shortest):
    fleet, grid, size = problem.fleet, problem.fleet.places, problem.coverage.instants_per_window
    count, people = fleet.segments, len(fleet.names)
    reached_by = defaultdict(set)
    for s in range(count):
        for p in (fleet.first[s], fleet.first[s] + 1):
            if not grid.stations[fleet.cell[p]]:
                reached_by[fleet.instant[p] // size, fleet.cell[p]].add(s)
    # The variables: a segment is chosen, a participant is used, a spot is covered.
    rows, limits = [], []

    def at_most(limit, terms):
        rows.append(np.zeros(count + people + len(reached_by)))
        limits.append(limit)
        for variable, factor in terms:
            rows[-1][variable] += factor

    def follows(s):
        return 0 < s < count and fleet.first[s] == fleet.first[s - 1] + 1

    fees = [(count + k, problem.tariff.fee) for k in range(people)]
    at_most(problem.budget, [(s, slow.segment_cost(problem, s)) for s in range(count)] + fees)
    for s in range(count):
        at_most(0, [(s, 1), (count + fleet.owner[s], -1)])
        starts = [(s, 1), (s - 1, -1)] if follows(s) else [(s, 1)]
        for later in range(s + 1, s + shortest):
            at_most(0, [*starts, (later, -1)] if all(map(follows, range(s + 1, later + 1))) else starts)
    for number, segments in enumerate(reached_by.values()):
        at_most(0, [(count + people + number, 1), *((s, -1) for s in segments)])
    worth = np.append(np.zeros(count + people), [grid.weight[cell] for _, cell in reached_by])
    constraints = LinearConstraint(np.array(rows), -np.inf, limits)
    found = milp(
        -worth,
        constraints=constraints,
        integrality=np.ones(len(worth)),
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": 0, "presolve": False},
    )
    assert found.success
    return slow.score(problem, found.x[:count] > 0.5)[0]
