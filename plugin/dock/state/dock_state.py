"""What the dock is set to, without any widget, and how that is kept in a project."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from ...engine.base.errors import CrowdSenseError
from ...engine.base.parameter import Kind
from ...engine.base.settings import PARAMETERS, Settings, for_real_campaigns
from ...engine.base.text import tr
from ...engine.methods import METHODS, Method, method
from ...engine.studies.choosing.fleet_by_day import GROUPS, SHIFTS
from ...traces.options import settings_from
from .questions import FOR_SHIFTS, PAPER, QUESTIONS, SENSORS, STARTING_VALUES, describes_the_data

# Raise it with any change that an older release would misread, and convert older formats in `_migrated`.
FORMAT = 2
# The layers that a field may be of, where `Parameter.layer` names none. The first that is set counts.
FIELD_LAYERS = {"PLACE_WEIGHT_FIELD": ("PLACES", "STREETS"), "NAME_FIELD": ("PLACES", "STREETS", "ZONES")}
# Either takes the place of the grid.
RIVALS = ("PLACES", "STREETS")


@dataclass
class DockState:
    """`layers` holds layer ids, `files` paths, and `values` what was typed, all by Processing name.

    `campaign` is what was typed for the first three questions only. Defaults are not stored. `day` is the ISO date
    that is planned when the traces hold several days.
    """

    method: str = METHODS[0].id
    layers: dict[str, str] = field(default_factory=dict)
    selected_only: bool = False
    values: dict[str, Any] = field(default_factory=dict)
    question: str = SENSORS
    campaign: dict[str, Any] = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    day: str = ""

    def default(self, name: str) -> Any:
        usual = PARAMETERS[name].default
        return usual if self.question == PAPER else STARTING_VALUES.get(name, usual)

    def get(self, name: str) -> Any:
        return self._holder(name).get(name, self.default(name))

    def set(self, name: str, value: Any) -> None:
        if value in (None, "", self.default(name)):
            self._holder(name).pop(name, None)
        else:
            self._holder(name)[name] = value

    def _holder(self, name: str) -> dict[str, Any]:
        return self.values if self.question == PAPER or describes_the_data(name) else self.campaign

    def source(self, name: str) -> str | None:
        """The id of the layer, or the path of the file, that is chosen for an input."""
        return self.layers.get(name) or self.files.get(name)

    def set_source(self, name: str, source: str | Path | None) -> None:
        """A layer's id, a path or nothing. The fields of the last source go, and so does a rival for its part."""
        for old in (name, *(rival for rival in RIVALS if name in RIVALS and source)):
            for parameter in [n for n in self.values if PARAMETERS[n].kind is Kind.FIELD and self.layer_of(n) == old]:
                del self.values[parameter]
            self.layers.pop(old, None)
            self.files.pop(old, None)
        if source is not None:
            (self.files if isinstance(source, Path) else self.layers)[name] = str(source)
        if name == "INPUT":
            self.day = ""

    def layer_of(self, field_name: str) -> str | None:
        """The input that a field belongs to, if that is set."""
        return next(filter(self.source, FIELD_LAYERS.get(field_name, (PARAMETERS[field_name].layer,))), None)

    @property
    def chosen_method(self) -> Method:
        return method(self.method) if self.question == PAPER else METHODS[0]

    @property
    def parameters(self) -> tuple[str, ...]:
        """The settings in play: those of other questions, methods and layers are remembered, but not used."""
        options = self.chosen_method.options if self.question == PAPER else ()
        return tuple(filter(self._applies, dict.fromkeys((*QUESTIONS[self.question].parameters, *options))))

    @property
    def inputs(self) -> tuple[str, ...]:
        """The inputs that may be set."""
        return tuple(filter(self._applies, QUESTIONS[self.question].layers))

    def _applies(self, name: str) -> bool:
        if self.question == SENSORS and name in (*FOR_SHIFTS, "RATES", "GROUP_FIELD"):
            return bool(self.get("UNIT") == (GROUPS if name == "GROUP_FIELD" else SHIFTS))
        if name == "HISTORY":
            return self.chosen_method.is_online
        if name == "GPS_ERROR":
            return self.source("STREETS") is not None
        is_field = name in PARAMETERS and PARAMETERS[name].kind is Kind.FIELD
        return not is_field or PARAMETERS[name].layer == "INPUT" or self.layer_of(name) is not None

    def settings(self) -> Settings:
        values = {} if self.question == PAPER else for_real_campaigns({})
        values.update({PARAMETERS[name].attribute: self.get(name) for name in self.parameters})
        if values.get("target"):
            values.pop("budget", None)  # Its control is switched off meanwhile.
        return self.chosen_method.settings(settings_from(values))

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT, **asdict(self)}, sort_keys=True)

    @classmethod
    def from_json(cls, text: str) -> DockState:
        try:
            stored = json.loads(text)
            newer = stored["format"] > FORMAT
            if not newer:
                stored = _migrated(stored)
                state = cls(**{name: type(usual)(stored[name]) for name, usual in vars(cls()).items()})
                method(state.method)
                for name, value in (*state.values.items(), *state.campaign.items()):
                    PARAMETERS[name].checked(value)
                sources = (*state.layers.values(), *state.files.values())
                if state.question in QUESTIONS and all(isinstance(source, str) for source in sources):
                    return state
        except (ValueError, KeyError, TypeError, RecursionError, CrowdSenseError):
            newer = False
        cause = tr("They are from a newer CrowdSense: update the plugin.") if newer else tr("They are damaged.")
        raise CrowdSenseError(
            tr(
                "The project's CrowdSense settings cannot be read. {cause} They are kept in the project, "
                "and the dock starts from its defaults.",
                cause=cause,
            )
        )


def _migrated(stored: dict[str, Any]) -> dict[str, Any]:
    """Format 1 knew only the paper's methods, and only layers."""
    if stored["format"] == 1:
        return {**stored, "question": PAPER, "campaign": {}, "files": {}, "day": ""}
    return stored
