"""A plan as scripts see it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..engine.base.clock import local_texts
from ..engine.model import measures
from ..engine.model.holes import feed_holes
from ..engine.model.plan import Plan
from ..report.common import MadeFrom
from ..report.plan_report import plan_report
from ..report.schedule import schedule
from ..report.sentences import conclusion


@dataclass(frozen=True, eq=False)
class Run:
    """A stretch that one participant is paid for. Times are Unix seconds; `x` and `y` are in the result's CRS.

    With streets they follow the streets. `times` has the time at each of them. `start_local` and `end_local` are
    ISO 8601 text with the offset of `time_zone`.
    """

    participant: str
    start: float
    end: float
    segments: int
    length_m: float
    cost: float
    x: np.ndarray
    y: np.ndarray
    times: np.ndarray | None = None
    start_local: str = ""
    end_local: str = ""


class Area(NamedTuple):
    """The share of a zone, place or street that is covered, from 0 to 1, as a mean over the windows."""

    plan_share: float
    fleet_share: float


class Window(NamedTuple):
    """Times are Unix seconds. `reachable_share` is in percent of what the whole fleet could cover then."""

    start: float
    end: float
    reachable_share: float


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
        self.cost_bound, self.hindsight = made.cost_bound, made.hindsight
        self.conclusion = conclusion(made, made_from.settings.currency)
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
        paths = fleet.paths(runs.first_position, runs.segments)
        names, bounds = [fleet.names[who] for who in runs.who.tolist()], paths.bounds.tolist()
        numbers = (runs.start_epoch, runs.end_epoch, runs.segments, runs.length_m, runs.cost)
        vertices = (
            [np.array(column[low:high]) for low, high in zip(bounds, bounds[1:])]
            for column in paths[1:]
            if column is not None
        )
        local = (local_texts(epochs, self._made_from.zone) for epochs in numbers[:2])
        return [Run(*row) for row in zip(names, *(column.tolist() for column in numbers), *vertices, *local)]

    @property
    def areas(self) -> dict[str, Area]:
        """The rows of AREAS, by name."""
        coverage = self._plan.problem.coverage
        areas = measures.area_shares(coverage, coverage.counts(self._plan.chosen))
        return dict(zip(areas.names, map(Area, areas.plan_share.tolist(), areas.fleet_share.tolist())))

    @property
    def worst_window(self) -> Window | None:
        """None if the fleet can cover something in only one window."""
        worst = measures.worst_window(self._plan)
        return None if worst is None else Window(worst.start_epoch, worst.end_epoch, 100 * worst.reachable_share)

    @property
    def holes(self) -> list[tuple[float, float]]:
        """The start and end, in Unix seconds, of each time that the feed seems to have been down."""
        return [(hole.start_epoch, hole.end_epoch) for hole in feed_holes(self._plan.problem.fleet)]

    def report(self) -> str:
        """The plan's report, as the text of a self-contained HTML page."""
        return plan_report(self._plan, self._label, self._made_from)

    def schedule(self) -> str:
        """A printable page for each participant, as the text of one self-contained HTML file."""
        return schedule(self._plan, self._label, self._made_from)
