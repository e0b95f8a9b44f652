"""What the dock is set to, without any widget, and how that is kept in a project."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from typing import Any

from ...engine.base.errors import CrowdSenseError
from ...engine.base.settings import BUDGET, CAMPAIGN, GRID, PARAMETERS, READING, TARIFF, TIMING, Settings
from ...engine.base.text import tr
from ...engine.methods import METHODS, Method, method
from ...traces.options import settings_from

# Raise it with any change that an older release would misread, and convert older formats in `from_json`.
FORMAT = 1
SHARED = (*BUDGET, "DELTA", *READING, *TIMING, *GRID, *TARIFF, *CAMPAIGN, "SEED")


@dataclass
class DockState:
    """`layers` holds layer ids and `values` what was typed, both by Processing name. Defaults are not stored."""

    method: str = METHODS[0].id
    layers: dict[str, str] = field(default_factory=dict)
    selected_only: bool = False
    values: dict[str, Any] = field(default_factory=dict)

    def get(self, name: str) -> Any:
        return self.values.get(name, PARAMETERS[name].default)

    def set(self, name: str, value: Any) -> None:
        if value in (None, "", PARAMETERS[name].default):
            self.values.pop(name, None)
        else:
            self.values[name] = value

    @property
    def chosen_method(self) -> Method:
        return method(self.method)

    @property
    def parameters(self) -> tuple[str, ...]:
        """The settings in play: the options of other methods are remembered, but not used."""
        return (*SHARED, *self.chosen_method.options)

    def layers_in_play(self) -> dict[str, str]:
        learns = self.chosen_method.is_online
        return {name: layer for name, layer in self.layers.items() if learns or name != "HISTORY"}

    def settings(self) -> Settings:
        values = {PARAMETERS[name].attribute: self.values[name] for name in self.parameters if name in self.values}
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
                state = cls(
                    stored["method"], dict(stored["layers"]), bool(stored["selected_only"]), dict(stored["values"])
                )
                method(state.method)
                for name, value in state.values.items():
                    PARAMETERS[name].checked(value)
                return state
        except (ValueError, KeyError, TypeError, CrowdSenseError):
            newer = False
        cause = tr("They are from a newer CrowdSense: update the plugin.") if newer else tr("They are damaged.")
        raise CrowdSenseError(
            tr(
                "The project's CrowdSense settings cannot be read. {cause} They are kept in the project, "
                "and the dock starts from its defaults.",
                cause=cause,
            )
        )
