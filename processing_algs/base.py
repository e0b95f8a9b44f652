"""What every algorithm does alike: declare shared parameters, check them, report, and fail in plain words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
)
from qgis.PyQt.QtGui import QIcon

from ..plugin.assets import ICON
from ..plugin.engine.base import settings as parameter_groups
from ..plugin.engine.base.errors import CrowdSenseError, explain, reworded
from ..plugin.engine.base.input_log import InputLog
from ..plugin.engine.base.progress import Progress
from ..plugin.engine.base.settings import GRID, PARAMETERS, READING, TARIFF, TIMING, Settings, for_real_campaigns
from ..plugin.engine.base.text import mark, tr
from ..plugin.engine.model.problem import Problem
from ..plugin.engine.pipeline import Pipeline
from ..plugin.layers.carried.taking import Step
from ..plugin.layers.inputs import CAMPAIGN_LAYERS, LAYERS, TRACES, Inputs
from ..plugin.layers.snapshot import Snapshot
from ..plugin.layers.sources import Source
from ..plugin.report.common import MadeFrom, fleet_facts
from ..plugin.report.sentences import holes_note
from ..plugin.traces.options import settings_from
from . import definitions
from .arguments import Arguments
from .outputs import Outputs

GROUPS = {
    "prepare": mark("Prepare traces"),
    "plan": mark("Plan a campaign"),
    "paper": mark("Methods of Chen et al."),
    "evaluate": mark("Evaluate"),
}
FLEET = ("INPUT", *READING, *TIMING, *GRID, *TARIFF)
CAMPAIGN = (*CAMPAIGN_LAYERS, *parameter_groups.CAMPAIGN, "CURRENCY")
USUAL = ("INPUT", "TRAJ_ID_FIELD", "TIME_FIELD")


class Algorithm(QgsProcessingAlgorithm):
    """A subclass names itself in the constants, and fills in `define`, `run_job` and perhaps `take_arguments`."""

    ID: str
    TITLE: str
    GROUP: str
    HELP: tuple[str, ...]
    # Start from the defaults of `for_real_campaigns`, not from the paper's.
    FOR_REAL_CAMPAIGNS = False

    def define(self) -> None:
        """Add the parameters and outputs."""
        raise NotImplementedError

    def take_arguments(self, arguments: Arguments) -> None:
        """Read the algorithm's own parameters, on the main thread."""

    def is_same_day(self, arguments: Arguments) -> bool:
        """Whether INPUT has the traces that SELECTION was made from, so that its span and area hold too."""
        return True

    def run_job(self, progress: Progress) -> dict[str, Any]:
        """Do the work and write through `self.outputs`. Returns the numeric outputs."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return tr(GROUPS[self.GROUP])

    def shortHelpString(self) -> str:
        return "\n\n".join(map(tr, self.HELP))

    def tags(self) -> list[str]:
        return tr("gps,trajectory,sensing,coverage,budget,sensor,vehicle").split(",")

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.setting_names: list[str] = []
        self.layer_names: list[str] = []
        self.define()
        if "INPUT" in self.layer_names:
            self.addParameter(definitions.carry_settings())

    def add_shared(self, usual: Sequence[str] = (), advanced: Sequence[str] = ()) -> None:
        """Add settings and input layers by name, passing over those that are there already."""
        for name in (*usual, *advanced):
            if name in LAYERS and name not in self.layer_names:
                self.addParameter(definitions.layer(name, name not in usual))
                self.layer_names.append(name)
            elif name in PARAMETERS and name not in self.setting_names:
                parameter = PARAMETERS[name]
                parameter = definitions.for_real_campaign(parameter) if self.FOR_REAL_CAMPAIGNS else parameter
                self.addParameter(
                    definitions.setting(parameter, name not in usual, parameter.layer in self.layer_names)
                )
                self.setting_names.append(name)

    def add_layers(self, *names: str) -> None:
        """Shared optional output layers and tables by name."""
        for name in names:
            label, help_text, (kind,) = definitions.OUTPUT_LAYERS[name]
            self.addParameter(definitions.sink(name, tr(label), tr(help_text), kind))

    def add_numbers(self, *names: str, **own: str) -> None:
        """Shared numeric outputs by name, and the algorithm's own with their labels."""
        for name, label in {**{name: tr(definitions.NUMBERS[name]) for name in names}, **own}.items():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """`prepareAlgorithm` checks the inputs. QGIS would only say "incorrect value", and refuse good files."""
        for definition in self.destinationParameterDefinitions():
            if not definition.checkValueIsAcceptable(parameters.get(definition.name()), context):
                return False, tr("{name} is not set. Give a file for it, such as result.gpkg.", name=definition.name())
        return True, ""

    def prepareAlgorithm(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> bool:
        self.feedback = feedback or QgsProcessingFeedback()
        self._logged: set[str] = set()
        with _plain_errors():
            arguments = Arguments(self, parameters, context)
            given = arguments.given(self.setting_names)
            self.sources: dict[str, Source] = {}
            for name in self.layer_names:
                source = arguments.traces(name) if name in TRACES else arguments.snapshot(name)
                if source is not None:
                    self.sources[name] = source
                elif name == "INPUT":
                    raise CrowdSenseError(tr("INPUT is not set. Choose a layer or a file with GPS fixes."))
            defaults = {name: arguments.default(name) for name in (*self.setting_names, *self.layer_names)}
            self._step = Step(given, self.sources, defaults)
            if "INPUT" in self.layer_names and arguments.switch("CARRY_SETTINGS"):
                self._take_carried(arguments)
            with reworded(self._step.explained):
                self.settings = self._settings()
            self.take_arguments(arguments)
        return True

    def _take_carried(self, arguments: Arguments) -> None:
        step = self._step
        step.take_from_inputs(self.is_same_day(arguments), arguments.loaded_layers())
        self.sources.update(step.sources)
        self.log(step.log)
        if arguments.are_from_a_dialog() and any(arguments.default(name) is not None for name in step.taken):
            self.say(
                tr(
                    "What a dialog shows by default counts as not given. To use it all the same, switch off "
                    "“Take settings from the inputs” among the advanced parameters."
                )
            )

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        self.feedback = feedback or QgsProcessingFeedback()
        self.outputs = Outputs(self, parameters, context)
        progress = Progress(lambda share: self.feedback.setProgress(100 * share), self.feedback.isCanceled)
        try:
            with _plain_errors(self.outputs), reworded(self._step.explained):
                self.outputs.check(self.sources)
                numbers = self.run_job(progress)
                progress(1)
                # QGIS shows a numpy scalar as nothing at all.
                plain = {name: value if isinstance(value, int) else float(value) for name, value in numbers.items()}
                return {**plain, **self.outputs.results}
        finally:
            # The layers' sources hold files open, and the context belongs to the caller.
            del self.sources, self._step, self.outputs, self.feedback

    def _settings(self, **more: Any) -> Settings:
        values = {PARAMETERS[name].attribute: value for name, value in {**self._step.values, **more}.items()}
        return settings_from(for_real_campaigns(values) if self.FOR_REAL_CAMPAIGNS else values)

    def snapshot(self, name: str) -> Snapshot | None:
        source = self.sources.get(name)
        return source if isinstance(source, Snapshot) else None

    def read(self, progress: Progress) -> Pipeline:
        pipeline = Inputs.of(self.sources).pipeline(self.settings, progress)
        zone, before = pipeline.fixes.timetable_zone, self.settings
        if zone and zone != before.time_zone and "TIME_ZONE" not in self._step.values:
            self.say(tr("TIME_ZONE is that of the timetable: {zone}", zone=zone))
            self.settings = self._settings(TIME_ZONE=zone)
            if (self.settings.start, self.settings.end) != (before.start, before.end):  # They pick a feed's days.
                pipeline = Inputs.of(self.sources).pipeline(self.settings, progress.quiet())
        self.log(pipeline.fixes.ledger)  # Now, since a wrong guess may be why a later step fails.
        return pipeline

    def problem(self, progress: Progress) -> Problem:
        problem = self.read(progress.part(0, 0.7)).problem(self.settings, progress.part(0.7, 1))
        self.log_input(problem)
        return problem

    def log_input(self, problem: Problem) -> None:
        self.log(problem.fleet.input_log)
        self.say(*fleet_facts(problem.fleet))
        self.warn(*filter(None, [holes_note(problem.fleet, self.made_from().zone)]))

    def made_from(self, input_log: InputLog | None = None) -> MadeFrom:
        return MadeFrom(
            self.settings, self.setting_names, {k: source.name for k, source in self.sources.items()}, input_log
        )

    def log(self, input_log: InputLog) -> None:
        """Each line once, although the input log is logged again as it grows."""
        self.say(*(line for line in input_log.found if line not in self._logged))
        self.warn(*(line for line in input_log.complaints() if line not in self._logged))
        self._logged.update(input_log.found, input_log.complaints())

    def say(self, *lines: str) -> None:
        for line in lines:
            self.feedback.pushInfo(line)

    def warn(self, *lines: str) -> None:
        for line in lines:
            self.feedback.pushWarning(line)


@contextmanager
def _plain_errors(outputs: Outputs | None = None) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        aftermath = outputs.discard() if outputs else ""
        message = explain(error)
        if message is None:
            raise
        raise QgsProcessingException(f"{message} {aftermath}".strip()) from None
