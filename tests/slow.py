"""The slow, obvious twins of the engine's fast paths: loops that follow docs/method.md word for word."""

import math
from collections import Counter

import numpy as np


def positions(rows, slice_s, max_gap_s, nearest, first, last):
    """{(name, time): (x, y)} from (name, time, x, y), at the multiples of the slice from first to last."""
    found = {}
    for name in {row[0] for row in rows}:
        own = {}
        for _, t, x, y in sorted(row for row in rows if row[0] == name):
            own.setdefault(t, (x, y))
        for t in range(first, last + 1, slice_s):
            before, after = [u for u in own if u <= t], [u for u in own if u >= t]
            if nearest:
                u = min(own, key=lambda u, t=t: (abs(u - t), u))
                if abs(u - t) <= slice_s / 2:
                    found[name, t] = own[u]
            elif t in own:
                found[name, t] = own[t]
            elif before and after and min(after) - max(before) <= max_gap_s:
                a, b = max(before), min(after)
                found[name, t] = tuple(p + (q - p) * (t - a) / (b - a) for p, q in zip(own[a], own[b]))
    return found


def sensing(fleet, chosen):
    """(participant, instant, cell) at both ends of each chosen segment."""
    ends = [fleet.first[s] + end for s in np.flatnonzero(chosen) for end in (0, 1)]
    return {(fleet.who[p], fleet.instant[p], int(fleet.places.cell_at(fleet.x[p], fleet.y[p]))) for p in ends}


def r_and_u(grid, cells):
    """`cells` has one entry for each participant and cell that it sensed."""
    a = Counter(cells) + Counter(dict(enumerate(grid.stations)))
    existing = [cell for cell in range(grid.size) if grid.exists[cell]]
    pairs = Counter()
    for cell in existing:
        row, column = divmod(cell, grid.columns)
        around = [
            r * grid.columns + c
            for r in (row - 1, row, row + 1)
            for c in (column - 1, column, column + 1)
            if (r, c) != (row, column) and 0 <= r < grid.rows and 0 <= c < grid.columns
        ]
        pairs[a[cell], sum(a[other] for other in around)] += 1
    covered = sum(grid.weight[cell] for cell in existing if a[cell])
    shares = [count / len(existing) for count in pairs.values()]
    return covered / sum(grid.weight[existing]), -sum(p * math.log2(p) for p in shares)


def score(problem, chosen):
    """E_cp, E_ud and Γ."""
    fleet, size = problem.fleet, problem.coverage.instants_per_window
    sensed = {(who, instant // size, cell) for who, instant, cell in sensing(fleet, chosen)}
    windows = range(math.ceil(fleet.instants / size))
    ecp, eud = np.mean([r_and_u(fleet.places, [c for _, w, c in sensed if w == window]) for window in windows], axis=0)
    return ecp, eud, ecp + problem.delta * eud


def place(fleet, position):
    return fleet.x[position] * fleet.unit_m, fleet.y[position] * fleet.unit_m


def term(problem, who, name):
    """A participant's own rate or term, or else the tariff's."""
    tariff, person = problem.tariff, problem.fleet.names[who]
    if tariff.rates and person in tariff.rates.participant and getattr(tariff.rates, name) is not None:
        own = getattr(tariff.rates, name)[list(tariff.rates.participant).index(person)]
        if own is not None:
            return own
    usual = {"cost_per_km": tariff.per_km, "cost_per_hour": tariff.per_hour, "fee": tariff.fee}
    return {**usual, "max_hours": math.inf, "required": 0}[name]


def segment_cost(problem, s):
    fleet, who = problem.fleet, problem.fleet.owner[s]
    km = math.dist(place(fleet, fleet.first[s]), place(fleet, fleet.first[s] + 1)) / 1000
    return term(problem, who, "cost_per_km") * km + term(problem, who, "cost_per_hour") * fleet.slice_s / 3600


def cost(problem, chosen):
    segments = np.flatnonzero(chosen)
    used = {problem.fleet.owner[s] for s in segments}
    return sum(segment_cost(problem, s) for s in segments) + sum(term(problem, who, "fee") for who in used)


def fits(problem, chosen):
    return cost(problem, chosen) <= problem.budget * (1 + 1e-12)


def apart_m(fleet, s, t):
    return max(math.dist(place(fleet, fleet.first[s] + end), place(fleet, fleet.first[t] + end)) for end in (0, 1))


def flipped(chosen, segments):
    changed = chosen.copy()
    changed[segments] = ~changed[segments]
    return changed


def fill(problem, chosen, order):
    for s in order:
        if fits(problem, flipped(chosen, s)):
            chosen = flipped(chosen, s)
    return chosen


def whole_traces(problem, chosen):
    owner = problem.fleet.owner
    paid = {k: [term(problem, k, name) > 0 for name in ("fee", "cost_per_km", "cost_per_hour")] for k in owner[chosen]}
    return chosen | np.isin(owner, [k for k in paid if paid[k] == [True, False, False]])


def run_lengths(fleet, chosen):
    lengths = []
    for s in np.flatnonzero(chosen):
        goes_on = (
            s and chosen[s - 1] and fleet.owner[s] == fleet.owner[s - 1] and fleet.slice[s] == fleet.slice[s - 1] + 1
        )
        lengths.append(lengths.pop() + 1 if goes_on else 1)
    return lengths
