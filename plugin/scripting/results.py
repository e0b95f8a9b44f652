"""A plan as scripts see it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..engine.model.plan import Plan
from ..report.common import MadeFrom
from ..report.plan_report import plan_report


@dataclass(frozen=True, eq=False)
class Run:
    """A stretch that one participant is paid for. Times are Unix seconds; `x` and `y` are in the result's CRS."""

    participant: str
    start: float
    end: float
    segments: int
    length_m: float
    cost: float
    x: np.ndarray
    y: np.ndarray


class Result:
    """A plan and its score. The numbers are those of the Processing outputs with the same names."""

    def __init__(self, made: Plan, label: str, made_from: MadeFrom) -> None:
        self._plan, self._label, self._made_from = made, label, made_from
        fleet, input_log = made.problem.fleet, made_from.input_log or made.problem.fleet.input_log
        self.gamma, self.ecp, self.eud = made.score.gamma, made.score.ecp, made.score.eud
        self.cost, self.budget, self.total_cost = made.cost, made.problem.budget, made.problem.total_cost
        self.reachable_share = 100 * made.reachable_share
        self.segment_count, self.participant_count = made.segment_count, made.participant_count
        self.ecp_bound, self.gap = made.ecp_bound, made.gap
        self.crs = fleet.crs
        self.left_out = dict(input_log.left_out)
        self.warnings = [*input_log.warnings, *made.notes]
        self.payments = {
            fleet.names[who]: float(amount) for who, amount in zip(made.payments.who, made.payments.amount)
        }

    def __repr__(self) -> str:
        return f"Result(gamma={self.gamma:.4f}, ecp={self.ecp:.4f}, eud={self.eud:.4f}, cost={self.cost:.2f})"

    @property
    def runs(self) -> list[Run]:
        fleet, runs = self._plan.problem.fleet, self._plan.runs
        columns = (
            runs.who,
            runs.first_position,
            runs.start_epoch,
            runs.end_epoch,
            runs.segments,
            runs.length_m,
            runs.cost,
        )
        return [
            Run(
                fleet.names[who],
                start,
                end,
                count,
                length_m,
                cost,
                fleet.x[at : at + count + 1].copy(),
                fleet.y[at : at + count + 1].copy(),
            )
            for who, at, start, end, count, length_m, cost in zip(*(column.tolist() for column in columns))
        ]

    def report(self) -> str:
        """The Γ report, as the text of a self-contained HTML page."""
        return plan_report(self._plan, self._label, self._made_from)
