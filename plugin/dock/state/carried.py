"""A grid or aligned positions that CrowdSense made bring the settings that they were made with."""

from __future__ import annotations

from ...engine.base.errors import CrowdSenseError
from ...engine.base.parameter import Kind
from ...engine.base.settings import PARAMETERS
from ...layers.carried.taking import Step
from ...layers.sources import Source
from ...traces.options import extent_from
from .dock_state import DockState


def take_carried(state: DockState, name: str, source: Source) -> list[str]:
    """Put those of the input `name` in the state, and say which they were."""
    names = (n for n in state.parameters if PARAMETERS[n].kind is not Kind.FIELD and n != "TIME_FORMAT")
    step = Step({}, {name: source}, {n: state.get(n) for n in names if n != "INPUT_CRS"})
    try:
        step.take_from_inputs(same_day=True)
        values = {
            n: list(extent_from(v)) if n == "EXTENT" else PARAMETERS[n].checked(v) for n, v in step.values.items()
        }
    except CrowdSenseError as error:
        return [str(error)]
    for parameter, value in values.items():
        state.set(parameter, value)
    return [*step.log.warnings, *step.log.found]
