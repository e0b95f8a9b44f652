"""What the algorithms that give or score a plan share: its outputs and its account in the log."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

from ..plugin.engine.base.input_log import InputLog
from ..plugin.engine.base.progress import Progress
from ..plugin.engine.base.settings import BUDGET
from ..plugin.engine.base.text import tr
from ..plugin.engine.methods import METHODS, Method
from ..plugin.engine.model import measures
from ..plugin.engine.model.plan import Plan
from ..plugin.engine.studies.trial import Trial
from ..plugin.layers import plan_layers
from ..plugin.layers.compat import SourceType
from ..plugin.report import formats, sentences
from ..plugin.report.common import MadeFrom
from . import definitions
from .base import CAMPAIGN, FLEET, USUAL, Algorithm


class PlanAlgorithm(Algorithm):
    def add_plan_outputs(self) -> None:
        self.addParameter(
            definitions.report(tr("The Γ report: one HTML page with the score, a map, charts and payments."))
        )
        help_text = tr("One HTML file to print, with a page for each participant: when to sense, a map and the pay.")
        self.addParameter(definitions.page("SCHEDULE", tr("Schedule"), help_text))
        self.add_layers("CELLS", "SLICES", "PAYMENTS", "AREAS")
        self.add_numbers(
            "GAMMA",
            "ECP",
            "EUD",
            "COST",
            "TOTAL_COST",
            "REACHABLE_SHARE",
            "SEGMENT_COUNT",
            "PARTICIPANT_COUNT",
            "WORST_WINDOW_SHARE",
        )

    def deliver(
        self,
        plan: Plan,
        label: str,
        progress: Progress,
        input_log: InputLog | None = None,
        trial: Trial | None = None,
    ) -> dict[str, Any]:
        """Log the plan and write its outputs. The report opens with the verdict of the `trial`, if there is one."""
        if trial is None and self._step.scores_an_online_plan:
            plan = replace(plan, hindsight=False)
        score, currency, made_from = plan.score, self.settings.currency, self.made_from(input_log)
        figures = zip(("Γ", "E_cp", "E_ud"), map(formats.score, (score.gamma, score.ecp, score.eud)))
        self.say(", ".join(f"{name} = {value}" for name, value in figures), sentences.conclusion(plan, currency))
        notes = (
            sentences.reach_note(plan),
            sentences.worst_window_note(plan, made_from.zone),
            sentences.certificate(plan, currency),
            sentences.standpoint(plan),
        )
        self.say(*filter(None, notes))
        self.warn(*sentences.warnings(plan, currency))
        makers: dict[str, Callable[[], Any]] = {**plan_layers.of_a_plan(plan, self.settings, self.sources)}
        makers["REPORT"] = lambda: _report(plan, label, made_from, trial)
        makers["SCHEDULE"] = lambda: _schedule(plan, label, made_from)
        self.outputs.write(makers, progress)
        worst = measures.worst_window(plan)
        numbers: dict[str, Any] = {
            "GAMMA": score.gamma,
            "ECP": score.ecp,
            "EUD": score.eud,
            "COST": plan.cost,
            "TOTAL_COST": plan.problem.total_cost,
            "REACHABLE_SHARE": 100 * plan.reachable_share,
            "SEGMENT_COUNT": plan.segment_count,
            "PARTICIPANT_COUNT": plan.participant_count,
            "WORST_WINDOW_SHARE": 100 * (worst.reachable_share if worst else plan.reachable_share),
        }
        bounds = {"ECP_BOUND": plan.ecp_bound, "GAP": plan.gap, "COST_BOUND": plan.cost_bound}
        return {**numbers, **{name: value for name, value in bounds.items() if value is not None}}


class SelectionAlgorithm(PlanAlgorithm):
    """Runs the method in the engine that has this algorithm's id. `SHOWN` are its parameters for a first run."""

    SHOWN: tuple[str, ...] = ()

    def methods(self) -> list[Method]:
        return [method for method in METHODS if method.algorithm == self.ID]

    def define(self) -> None:
        options = self.methods()[0].options
        self.add_shared((*USUAL, *BUDGET[::-1], "DELTA", *self.SHOWN), (*options, *FLEET, *CAMPAIGN, "SEED"))
        help_text = tr("A line for each run of chosen segments, with a vertex for each instant and its time as M.")
        self.addParameter(definitions.sink("OUTPUT", tr("Plan"), help_text, SourceType.TypeVectorLine, optional=False))
        self.add_plan_outputs()

    def run_job(self, progress: Progress) -> dict[str, Any]:
        method = next(method for method in self.methods() if method.settings(self.settings) == self.settings)
        plan = method.solve(self.problem(progress.part(0, 0.2)), self.settings, progress.part(0.2, 0.85))
        return self.deliver(plan, tr(method.label), progress.part(0.85, 1))


def _report(plan: Plan, label: str, made_from: MadeFrom, trial: Trial | None) -> str:
    from ..plugin.report.plan_report import plan_report  # Only a run that wants a page pays for loading it.

    return plan_report(plan, label, made_from, trial)


def _schedule(plan: Plan, label: str, made_from: MadeFrom) -> str:
    from ..plugin.report.schedule import schedule

    return schedule(plan, label, made_from)
