"""The leave-one-out choice of δ: lines 1 to 18 of the paper's Algorithm 3."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.errors import CrowdSenseError
from ..base.progress import SILENT, Progress
from ..base.settings import Settings
from ..base.text import tr
from ..methods import method
from ..model.coverage import Coverage
from ..model.problem import Problem

DELTAS = (0.01, 0.1, 1.0, 10.0, 100.0)
OTHERS, LEFT_OUT = 0, 1


@dataclass(frozen=True, eq=False)
class DeltaChoice:
    """`bssa` and `greedy` hold Γ by part, by where it was measured (`OTHERS` or `LEFT_OUT`), and by δ."""

    bssa: np.ndarray
    greedy: np.ndarray

    @property
    def gain(self) -> np.ndarray:
        """How far offline B-SSA is above greedy-PSA, as a share; NaN where greedy-PSA could buy nothing."""
        return self.bssa / np.where(self.greedy > 0, self.greedy, np.nan) - 1

    @property
    def usable(self) -> np.ndarray:
        """A mask of the parts with a gain on both sides."""
        return np.isfinite(self.gain).all(axis=(1, 2))

    @property
    def best(self) -> np.ndarray:
        """A mask like `gain`, true at the best δ of each usable part and side."""
        winner = np.argmax(np.nan_to_num(self.gain).round(12), axis=2)
        return (np.arange(len(DELTAS)) == winner[:, :, None]) & self.usable[:, None, None]

    @property
    def efficiency(self) -> np.ndarray:
        """For each δ, how often it was best on the other parts and then on the part left out too."""
        return self.best.all(axis=1).sum(axis=0)

    @property
    def delta(self) -> float:
        """The most efficient δ; of equals, the one with the highest mean gain on the parts left out."""
        mean_gain = self.gain[self.usable, LEFT_OUT].mean(axis=0).round(12)
        return DELTAS[max(range(len(DELTAS)), key=lambda k: (self.efficiency[k], mean_gain[k]))]

    @property
    def is_an_end(self) -> bool:
        return self.delta in (DELTAS[0], DELTAS[-1])


def choose_delta(problem: Problem, settings: Settings, progress: Progress = SILENT) -> DeltaChoice:
    """Each side of each cut gets the same share of its own total cost. Cuts fall between windows."""
    coverage, fleet, parts = problem.coverage, problem.fleet, settings.parts
    if coverage.windows * (2 if coverage.windowed else 1) < 2 * parts:
        raise CrowdSenseError(
            tr("The time span is too short for {parts} parts. Lower PARTS, SLICE or WINDOW.", parts=parts)
        )
    part = np.arange(fleet.instants) // coverage.instants_per_window * parts // coverage.windows
    share = problem.budget / problem.total_cost if problem.total_cost else 1.0
    gamma = np.zeros((2, parts, 2, len(DELTAS)))
    for step, (number, side) in enumerate(np.ndindex(parts, 2)):
        shorter = fleet.during((part == number) == (side == LEFT_OUT))
        if not shorter.segments:
            continue
        smaller = replace(problem, coverage=Coverage(shorter, coverage.sensor))
        smaller = replace(smaller, budget=share * smaller.total_cost)
        for row, name in enumerate(("bssa", "greedypsa")):
            # Neither method's choice depends on δ, so one plan serves for all five.
            score = method(name).solve(smaller, settings, progress.quiet()).score
            gamma[row, number, side] = score.ecp + np.array(DELTAS) * score.eud
        progress((step + 1) / (2 * parts))
    choice = DeltaChoice(gamma[0], gamma[1])
    if not choice.usable.any():
        raise CrowdSenseError(
            tr("Greedy-PSA can afford no participant in any part, so there is no gain to compare. Raise the budget.")
        )
    return choice
