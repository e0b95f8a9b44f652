"""crowdsense:scorecoverage"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterEnum

from ..plugin.engine.base.errors import CrowdSenseError
from ..plugin.engine.base.progress import Progress
from ..plugin.engine.base.text import mark, tr
from ..plugin.engine.model.plan import Plan
from ..plugin.engine.model.selection import its_segments
from ..plugin.engine.studies.trial import BY_PARTICIPANT, BY_SEGMENT, try_plan
from ..plugin.report import formats
from .arguments import Arguments
from .base import CAMPAIGN, FLEET, USUAL
from .choose import SHARES
from .definitions import described
from .planning import PlanAlgorithm


class ScoreCoverage(PlanAlgorithm):
    ID = "scorecoverage"
    TITLE = mark("Score coverage")
    GROUP = "evaluate"
    HELP = (
        mark("Gives Γ, the cost and the report of a saved plan, or of the whole fleet."),
        mark(
            "To try a plan on other days, give their traces, and score all that its participants do or its shifts at "
            "the same local times. The report then says what to expect, and whether that is better than chance."
        ),
    )

    def define(self) -> None:
        self.add_shared((*USUAL, "SELECTION"))
        choices = [tr("Its segments"), tr("All that its participants do"), tr("Its shifts at the same local times")]
        match = QgsProcessingParameterEnum("MATCH", tr("What to score of the plan"), choices, False, 0)
        help_text = tr("The plan's own segments or, on any day, its participants' whole traces or their shifts.")
        self.addParameter(described(match, help_text))
        self.add_shared(("DELTA",), (*FLEET, *CAMPAIGN, "BUDGET", "SEED"))
        self.add_plan_outputs()
        shares = {name: tr(label) for name, label in SHARES.items() if name != "SEEN_SHARE"}
        self.add_numbers("RANDOM_GAMMA", "RANDOM_ECP", "BUSIEST_GAMMA", "BUSIEST_ECP", **shares)

    def is_same_day(self, arguments: Arguments) -> bool:
        return arguments.choice("MATCH") == BY_SEGMENT

    def take_arguments(self, arguments: Arguments) -> None:
        self._match = arguments.choice("MATCH")
        if self._match != BY_SEGMENT and "SELECTION" not in self.sources:
            raise CrowdSenseError(
                tr("MATCH={match} tries a plan on these traces. Give that plan in SELECTION.", match=self._match)
            )

    def run_job(self, progress: Progress) -> dict[str, Any]:
        problem = self.problem(progress.part(0, 0.5)).without_share(self.settings)
        saved = self.snapshot("SELECTION")
        if saved is None:
            return self.deliver(Plan(problem, problem.everything()), tr("Whole fleet"), progress.part(0.5, 1))

        # Only a run with a plan pays for loading these.
        from ..plugin.layers.choice_table import read_plan_or_choice
        from ..plugin.report.verdict import trial_verdict

        selection = read_plan_or_choice(saved, self._match != BY_PARTICIPANT, progress.part(0.5, 0.6))
        input_log = problem.fleet.input_log.copy()
        if self._match == BY_SEGMENT:
            plan = Plan(problem, its_segments(selection, problem.fleet, input_log))
            self.log(input_log)
            return self.deliver(plan, saved.name, progress.part(0.6, 1), input_log)

        tried = try_plan(selection, problem, self.settings, self._match, input_log, progress.part(0.6, 0.85))
        self.log(input_log)
        self.say(*trial_verdict(tried))
        busiest = tried.busiest.score
        numbers = self.deliver(tried.chosen, saved.name, progress.part(0.85, 1), input_log, tried)
        self.say(
            tr(
                "As many participants at random give Γ = {random}, and as many of the busiest {busiest}.",
                random=formats.score(tried.random_gamma),
                busiest=formats.score(busiest.gamma),
            )
        )
        random = {"RANDOM_GAMMA": tried.random_gamma, "RANDOM_ECP": tried.random_ecp}
        shares = {} if tried.hindsight else {name: 100 * share for name, share in tried.outcome.numbers.items()}
        return {**numbers, **shares, **random, "BUSIEST_GAMMA": busiest.gamma, "BUSIEST_ECP": busiest.ecp}
