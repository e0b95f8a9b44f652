"""crowdsense:tunedelta"""

from __future__ import annotations

from typing import Any, Callable

from ..plugin.engine.base.progress import Progress
from ..plugin.engine.base.settings import BUDGET
from ..plugin.engine.base.text import mark, tr
from ..plugin.layers.compat import SourceType
from .base import CAMPAIGN, FLEET, USUAL, Algorithm
from .definitions import report, sink


class TuneDelta(Algorithm):
    ID = "tunedelta"
    TITLE = mark("Choose δ")
    GROUP = "paper"
    HELP = (
        mark(
            "The leave-one-out choice of δ from Chen et al. (2017): of 0.01, 0.1, 1, 10 and 100, the one under "
            "which offline B-SSA gains most over greedy-PSA. Expect an end of the range to win."
        ),
    )

    def define(self) -> None:
        self.add_shared((*USUAL, *BUDGET[::-1], "PARTS"), ("LAMBDA", *FLEET, *CAMPAIGN))
        help_text = tr(
            "Γ and the gain for each part and δ, on the other parts (train) and on the part left out (test)."
        )
        self.addParameter(sink("OUTPUT", tr("Choice of δ"), help_text, SourceType.TypeVector, usual=True))
        self.addParameter(report(tr("One HTML page with the charts and tables.")))
        self.add_numbers("DELTA")

    def run_job(self, progress: Progress) -> dict[str, Any]:
        # Here, so that QGIS starts without them.
        from ..plugin.engine.studies.delta_choice import DELTAS, LEFT_OUT, OTHERS, choose_delta
        from ..plugin.layers import study_tables
        from ..plugin.report import delta_report

        problem = self.problem(progress.part(0, 0.1))
        choice = choose_delta(problem, self.settings, progress.part(0.1, 0.98))
        self.say(tr("Gain of each part, on the other parts / on the part left out:"))
        for column, delta in enumerate(DELTAS):
            gains = (
                f"{gain[OTHERS, column]:+.1%} / {gain[LEFT_OUT, column]:+.1%}" for gain in choice.gain[choice.usable]
            )
            self.say(f"δ = {delta:g}: " + ", ".join(gains))
        self.say(delta_report.verdict(choice))
        self.warn(*delta_report.warnings(choice))
        makers: dict[str, Callable[[], Any]] = {
            "OUTPUT": lambda: study_tables.delta_table(choice),
            "REPORT": lambda: delta_report.delta_report(choice, problem.fleet, self.made_from()),
        }
        self.outputs.write(makers, progress.part(0.98, 1))
        return {"DELTA": choice.delta}
