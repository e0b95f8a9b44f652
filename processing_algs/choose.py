"""crowdsense:choose"""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsProcessingParameterField

from ..plugin.engine.base.progress import Progress
from ..plugin.engine.base.text import mark, tr
from ..plugin.engine.tracks.fixes import Fixes
from ..plugin.layers import plan_layers
from ..plugin.layers.compat import SourceType
from ..plugin.layers.sources import read_fixes
from ..plugin.report.common import fleet_facts
from ..plugin.traces.trial_traces import read_trial
from . import definitions
from .arguments import Arguments
from .base import CAMPAIGN, FLEET, USUAL, Algorithm

SHARES = {
    "SEEN_SHARE": mark("Share of the fleet's coverage on the days seen (%)"),
    "UNSEEN_SHARE": mark("Share of the fleet's coverage on unseen days (%)"),
    "RANDOM_SHARE": mark("Share of a random choice on those days (%)"),
    "BUSIEST_SHARE": mark("Share of the busiest on those days (%)"),
}
TRIAL_FIELDS = {
    "TRIAL_ID_FIELD": mark("Participant field of the later traces"),
    "TRIAL_GROUP_FIELD": mark("Group field of the later traces"),
}


class Choose(Algorithm):
    ID = "choose"
    TITLE = mark("Choose for the days ahead")
    GROUP = "plan"
    FOR_REAL_CAMPAIGNS = True
    HELP = (
        mark(
            "Chooses which vehicles carry sensors, how many sensors go on each route, or which shifts to book every "
            "day, from days or weeks of traces. Set the time zone, since days and shifts are local."
        ),
        mark(
            "The choice is tried on days that it has not seen: the later traces if you give some, or else the last "
            "third of the days. The report says what to expect, and whether that is better than chance."
        ),
    )

    def define(self) -> None:
        self.add_shared((*USUAL, "TIME_ZONE", "UNIT", "COUNT", "GROUP_FIELD", "SHIFT", "TRIAL"))
        help_text = tr("Needed only if it differs from the input's, as between a timetable and recorded positions.")
        for name, label in TRIAL_FIELDS.items():
            field = QgsProcessingParameterField(name, tr(label), parentLayerParameterName="TRIAL", optional=True)
            self.addParameter(definitions.described(field, help_text, advanced=True))
        self.add_shared((), (*FLEET, *CAMPAIGN, "DELTA", "SEED"))
        help_text = tr("A table of the vehicles, groups or shifts, best first, with what each adds.")
        self.addParameter(definitions.sink("OUTPUT", tr("Choice"), help_text, SourceType.TypeVector, optional=False))
        self.addParameter(definitions.report(tr("One HTML page with the verdict, the choice, its trial and a map.")))
        help_text = tr("For daily shifts: one printable HTML file, with a page for each participant.")
        self.addParameter(definitions.page("SCHEDULE", tr("Schedule"), help_text))
        self.add_layers("CELLS", "AREAS")
        self.add_numbers(**{name: tr(label) for name, label in SHARES.items()})

    def take_arguments(self, arguments: Arguments) -> None:
        self._id_field, self._group_field = map(arguments.text, TRIAL_FIELDS)

    def run_job(self, progress: Progress) -> dict[str, Any]:
        # Only a run of this algorithm pays for loading these.
        from ..plugin.engine.studies.choosing.study import choose
        from ..plugin.layers.choice_table import choice_table
        from ..plugin.report.choice_report import choice_report, choice_schedule, choice_warnings
        from ..plugin.report.verdict import answer, choice_verdict

        pipeline = self.read(progress.part(0, 0.3))
        later = self._later(pipeline.fixes, progress.part(0.3, 0.4))
        choice = choose(pipeline, self.settings, later, None, progress.part(0.4, 0.95))
        made_from = self.made_from()
        self.log(choice.seen.problem.fleet.input_log)
        self.say(*fleet_facts(choice.seen.problem.fleet), answer(choice), *choice_verdict(choice))
        of_trial = choice.trial_fleet.input_log.complaints() if choice.trial_fleet else []
        of_trial = [tr("In {source}: {message}", source="TRIAL", message=line) for line in of_trial]
        self.warn(*dict.fromkeys([*choice_warnings(choice, made_from), *of_trial]))
        of_the_plan = plan_layers.of_a_plan(choice.plan, choice.settings, self.sources)
        makers: dict[str, Callable[[], Any]] = {
            "OUTPUT": lambda: choice_table(choice, self.sources),
            "REPORT": lambda: choice_report(choice, made_from),
            "SCHEDULE": lambda: choice_schedule(choice, made_from),
            **{name: of_the_plan[name] for name in ("CELLS", "AREAS")},
        }
        self.outputs.write(makers, progress.part(0.95, 1))
        return choice.numbers()

    def _later(self, seen: Fixes, progress: Progress) -> Fixes | None:
        source = self.sources.get("TRIAL")
        if source is None:
            return None
        return read_trial(
            lambda settings: read_fixes(source, settings, progress.quiet()),
            seen,
            self.settings,
            self._id_field,
            self._group_field,
        )
