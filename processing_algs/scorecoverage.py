"""crowdsense:scorecoverage"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterEnum

from ..plugin.engine.base.errors import CrowdSenseError
from ..plugin.engine.base.input_log import InputLog
from ..plugin.engine.base.progress import Progress
from ..plugin.engine.base.text import mark, tr
from ..plugin.engine.model.plan import Plan
from ..plugin.engine.model.selection import its_participants, its_segments
from ..plugin.engine.studies.trial import trial
from ..plugin.layers.saved_selection import read_selection
from ..plugin.report import formats
from .arguments import Arguments
from .base import CAMPAIGN, FLEET, USUAL
from .definitions import described
from .planning import PlanAlgorithm


class ScoreCoverage(PlanAlgorithm):
    ID = "scorecoverage"
    TITLE = mark("Score coverage")
    GROUP = "evaluate"
    HELP = (
        mark(
            "Gives Γ, the cost and the report of a saved plan, or of the whole fleet. Use the slice, grid and "
            "tariff that the plan was made with."
        ),
        mark(
            "To try a choice on another day, give that day's traces and match by participant. The chosen ones "
            "are then set beside as many random ones and as many of the busiest."
        ),
    )

    def define(self) -> None:
        self.add_shared((*USUAL, "SELECTION"))
        choices = [tr("Its segments"), tr("All that its participants do")]
        match = QgsProcessingParameterEnum("MATCH", tr("What to score of the plan"), choices, False, 0)
        self.addParameter(
            described(match, tr("The plan's own segments, or its participants' whole traces on any day."))
        )
        self.add_shared(("DELTA",), (*FLEET, *CAMPAIGN, "BUDGET", "SEED"))
        self.add_plan_outputs()
        self.add_numbers("RANDOM_GAMMA", "RANDOM_ECP", "BUSIEST_GAMMA", "BUSIEST_ECP")

    def take_arguments(self, arguments: Arguments) -> None:
        self._by_participant = arguments.choice("MATCH") == 1
        if self._by_participant and "SELECTION" not in self.sources:
            raise CrowdSenseError(tr("MATCH=1 tries the participants of a plan. Give that plan in SELECTION."))

    def run_job(self, progress: Progress) -> dict[str, Any]:
        problem = self.problem(progress.part(0, 0.5)).without_share(self.settings)
        saved = self.snapshot("SELECTION")
        if saved is None:
            return self.deliver(Plan(problem, problem.everything()), tr("Whole fleet"), progress.part(0.5, 1))

        selection = read_selection(saved, not self._by_participant, progress.part(0.5, 0.6))
        absent, input_log = InputLog(), problem.fleet.input_log.copy()
        matched = (its_participants if self._by_participant else its_segments)(selection, problem.fleet, absent)
        self.log(absent)
        input_log.left_out.update(absent.left_out)
        if not self._by_participant:
            return self.deliver(Plan(problem, matched), saved.name, progress.part(0.6, 1), input_log)

        tried = trial(problem, matched, self.settings.seed, progress.part(0.6, 0.85))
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
        return {**numbers, **random, "BUSIEST_GAMMA": busiest.gamma, "BUSIEST_ECP": busiest.ecp}
