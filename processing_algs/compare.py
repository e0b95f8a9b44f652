"""crowdsense:compare"""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterString

from ..plugin.engine import methods
from ..plugin.engine.base.errors import about
from ..plugin.engine.base.progress import Progress
from ..plugin.engine.base.settings import BUDGET, PARAMETERS, Settings
from ..plugin.engine.base.text import mark, tr
from ..plugin.engine.studies.comparison import SWEEPS, compare
from ..plugin.layers.compat import SourceType
from .arguments import Arguments
from .base import CAMPAIGN, FLEET, USUAL, Algorithm
from .definitions import described, report, sink

# VARIANT is fixed by each method, and not every method can heed the terms of a contract.
NOT_COMPARABLE = ("VARIANT", *methods.CONTRACT_TERMS)


class Compare(Algorithm):
    ID = "compare"
    TITLE = mark("Compare methods")
    GROUP = "evaluate"
    HELP = (
        mark(
            "Runs the chosen methods over a sweep of the budget, the slice, the grid size or δ. The report "
            "says which does best, and repeats the evaluation of Chen et al. (2017) on your traces."
        ),
    )

    def define(self) -> None:
        self.add_shared(USUAL)
        labels = [tr(method.label) for method in methods.METHODS]
        chosen = QgsProcessingParameterEnum("METHODS", tr("Methods"), labels, True, list(range(len(labels))))
        self.addParameter(described(chosen, tr("The methods to compare. All of them if left alone.")))
        swept = [tr(PARAMETERS[sweep.parameter].label) for sweep in SWEEPS]
        sweep = QgsProcessingParameterEnum("SWEEP", tr("Setting to sweep"), swept, False, 0)
        self.addParameter(described(sweep, tr("The setting that takes each of the values in turn.")))
        values = QgsProcessingParameterString("VALUES", tr("Values"), optional=True)
        self.addParameter(described(values, tr("Such as 10,20,40. If left empty, a usual range for the setting.")))
        options = [name for method in methods.METHODS for name in method.options if name not in NOT_COMPARABLE]
        self.add_shared((), (*BUDGET, "DELTA", *FLEET, *CAMPAIGN, "HISTORY", *options, "SEED"))
        help_text = tr("A table with Γ, E_cp, E_ud, cost, runs and seconds for each method and value.")
        self.addParameter(sink("OUTPUT", tr("Comparison"), help_text, SourceType.TypeVector, optional=False))
        self.addParameter(report(tr("One HTML page with the charts and tables.")))

    def take_arguments(self, arguments: Arguments) -> None:
        by_position = {str(position): method.id for position, method in enumerate(methods.METHODS)}
        named = by_position if arguments.raw("METHODS") is None else arguments.items("METHODS")
        with about("METHODS"):
            self._methods = [methods.method(name) for name in dict.fromkeys(by_position.get(n, n) for n in named)]
        self._sweep = SWEEPS[arguments.choice("SWEEP")]
        self._values = arguments.items("VALUES") or list(map(str, self._sweep.usual_values))
        self._steps()  # A bad value is refused before any work.

    def _steps(self) -> list[Settings]:
        with about("VALUES"):
            return [self._sweep.settings(self.settings, value) for value in self._values]

    def run_job(self, progress: Progress) -> dict[str, Any]:
        # Here, so that QGIS starts without them.
        from ..plugin.layers import study_tables
        from ..plugin.report import formats, ranking
        from ..plugin.report.comparison_report import comparison_report

        pipeline = self.read(progress.part(0, 0.05))
        first = pipeline.problem(self._steps()[0], progress.quiet())
        self.log_input(first)
        results = compare(
            [("", pipeline)],
            self.settings,
            self._methods,
            self._sweep,
            self._values,
            None,
            progress.part(0.05, 0.98),
        )
        swept, labels = self._sweep.parameter, {method.id: tr(method.label) for method in self._methods}
        self.say(*(f"{swept} = {r.value:g}, {labels[r.method]}: Γ = {formats.score(r.gamma)}" for r in results))
        self.say(*ranking.conclusions(results, self._methods, self._sweep))
        made_from = replace(
            self.made_from(), settings=self._steps()[0], parameters=[n for n in self.setting_names if n != swept]
        )
        makers: dict[str, Callable[[], Any]] = {
            "OUTPUT": lambda: study_tables.comparison(results, swept),
            "REPORT": lambda: comparison_report(results, self._methods, self._sweep, first.fleet, made_from),
        }
        self.outputs.write(makers, progress.part(0.98, 1))
        return {}
