"""Finds the column that names the participant: the one that makes unbroken traces, with names as a first guess."""

from __future__ import annotations

import numpy as np

from ...engine.base.arrays import changes
from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.settings import Settings
from ...engine.base.text import tr
from ..table import Chunk, Roles, Table
from ..values import factorise
from .kinds import kind_in, present, some_numbers
from .motion import Motion
from .names import DEVICE, SURE_ID_RANKS, TRIP, UNNAMED, hints, rank, ranked

# Of the steps of a real trace, a few are spikes. Under a wrong id most are impossible, or far too long.
MOST_IMPOSSIBLE = 0.2
# Traces whose steps, or numbers of pieces, differ by less than this factor are taken to be as good as each other.
ALIKE = 1.5


def id_column(
    roles: Roles, table: Table, settings: Settings, input_log: InputLog, progress: Progress | None
) -> str | None:
    free = [name for name in table.names if name not in roles.columns() and present(table.sample.columns[name])]
    free = [name for name in free if not (table.is_our_own and name.startswith("settings"))]
    ids = _Candidates(roles, table, table.sample, free, settings)
    best = ids.best()
    constant = [name for name in ids.steps if not ids.index[name].any()]
    if progress and table.is_long and constant and (best is None or rank("id", best) == TRIP):
        # A long table that is sorted by participant shows just one in its first rows.
        free = list(ids.steps)
        ids = _Candidates(roles, table, table.spread_sample([*roles.columns(), *free], progress), free, settings)
        best = ids.best() or best or next((n for n in constant if n == table.names[0] and ids.is_in_blocks(n)), None)
    rival = best and ids.close_rival(best)
    if rival:
        input_log.warn(
            tr(
                "Both “{taken}” and “{other}” could name the participant, and “{taken}” was taken. If that is "
                "wrong, set TRAJ_ID_FIELD.",
                taken=best,
                other=rival,
            )
        )
    return best


class _Candidates:
    """`named` are called like an id, the surest first. `telling` ones make the steps far shorter than no id does."""

    def __init__(self, roles: Roles, table: Table, sample: Chunk, free: list[str], settings: Settings) -> None:
        self.index = {name: factorise(sample.columns[name])[1] for name in free}
        repeating = [name for name in free if self.index[name].max() + 1 <= 0.9 * len(sample)]
        self.named = [name for level, name in ranked("id", free) if level in SURE_ID_RANKS or name in repeating]
        if not table.has_header and table.names[0] in repeating:
            self.named.append(table.names[0])
        motion = Motion.of(roles, sample, settings)
        possible = [name for name in free if name in self.named or (name in repeating and _could_be_ids(table, name))]
        self.steps = {name: motion.steps(self.index[name]) for name in possible}
        self.as_one = motion.steps(np.zeros(len(sample), int))
        self.telling = [
            name
            for name, steps in self.steps.items()
            if steps.mean_m < 0.5 * self.as_one.mean_m and steps.impossible < MOST_IMPOSSIBLE
        ]
        self._contenders = [n for n in dict.fromkeys(self.named + self.telling) if rank("group", n) is None]
        shortest = min((self.steps[n] for n in self._contenders), key=lambda steps: steps.mean_m, default=self.as_one)
        self._top_m_per_s = 2 * shortest.fast_m_per_s()

    def best(self) -> str | None:
        first = self._first_guess()
        if first is None:
            return None
        better = [name for name in self._contenders if name != first and self._beats(name, first)]
        if better:
            return min(better, key=lambda name: (_rank(name) not in SURE_ID_RANKS, self._pieces(name), _rank(name)))
        # The sensors of one box each make the whole journey, which the box makes once.
        if _rank(first) == DEVICE and self.as_one.length_m.sum() < 0.6 * self.steps[first].length_m.sum():
            return next((name for name in self.steps if hints("id", name) and not self.index[name].any()), None)
        return first

    def close_rival(self, best: str) -> str | None:
        """Another column that parts the fixes in another way, with as good a name and traces as whole."""

        def is_close(name: str) -> bool:
            as_named = _rank(name) in SURE_ID_RANKS or (_rank(best) not in SURE_ID_RANKS and _rank(name) != TRIP)
            return as_named and self._is_another_way(name, best) and self._pieces(name) <= ALIKE * self._pieces(best)

        return next(filter(is_close, self._contenders), None)

    def is_in_blocks(self, name: str) -> bool:
        return bool(0 < self.index[name].max() == np.count_nonzero(changes(self.index[name])) - 1)

    def _first_guess(self) -> str | None:
        for name in self.named:
            says_nothing = not self.index[name].any() and set(self.named) & set(self.telling)
            if self.steps[name].impossible < MOST_IMPOSSIBLE and not says_nothing:
                return name
        telling = [name for name in self.telling if name in self._contenders] or self.telling
        if not telling:
            return next(iter(self.named), None)
        # Trips give steps as short as vehicles do, so of the good columns take the one with the fewest values.
        shortest_m = min(self.steps[name].mean_m for name in telling)
        good = [name for name in telling if self.steps[name].mean_m <= ALIKE * shortest_m]
        return min(good, key=lambda name: (self.index[name].max(), not hints("id", name)))

    def _beats(self, name: str, first: str) -> bool:
        if not self._is_another_way(name, first):
            # The first rows may show one trip of each vehicle.
            same = np.array_equal(self.index[name], self.index[first]) and self.index[name].any()
            return bool(same and _rank(first) == TRIP and _rank(name) != TRIP and hints("id", name))
        breaks, others = (self.steps[n].breaks(self._top_m_per_s) for n in (first, name))
        steps, sure = len(self.steps[first].length_m), _rank(name) in SURE_ID_RANKS
        if _rank(first) not in SURE_ID_RANKS:
            return self._pieces(name) < self._pieces(first)
        if sure and hints("carried", first) and not hints("carried", name):
            return others <= breaks + 0.01 * steps
        return 3 * self._pieces(name) < self._pieces(first) and breaks > (0.02 if sure else MOST_IMPOSSIBLE) * steps

    def _is_another_way(self, name: str, other: str) -> bool:
        """Whether the column parts the fixes otherwise than the other does, into traces with steps as short."""
        differs = self.index[name].any() and not np.array_equal(self.index[name], self.index[other])
        return bool(differs and self.steps[name].usual_m < ALIKE * self.steps[other].usual_m + 10)

    def _pieces(self, name: str) -> int:
        """How many unbroken traces the column cuts the sample into. A trip or a sensor makes more than its vehicle."""
        return self.steps[name].participants + self.steps[name].breaks(self._top_m_per_s)


def _rank(name: str) -> int:
    level = rank("id", name)
    return UNNAMED if level is None else level


def _could_be_ids(table: Table, name: str) -> bool:
    kind = kind_in(table, name)
    return kind == "text" or (kind == "number" and not np.any(some_numbers(table.sample.columns[name]) % 1))
