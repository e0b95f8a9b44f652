"""Which settings each kind of output carries. A record is a text for each, by its Processing name."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...engine.base.clock import iso_text
from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.parameter import Kind
from ...engine.base.settings import CAMPAIGN, GRID, PARAMETERS, READING, TARIFF, TIMING, Settings
from ...engine.base.text import tr
from ...engine.model.fleet import Fleet
from ...engine.places.grid import Grid
from ...traces.options import extent_from, settings_from
from ..inputs import CAMPAIGN_LAYERS
from ..output_layer import OutputLayer
from ..snapshot import Snapshot
from ..sources import Source
from . import record_field
from .layer_reference import LayerReference

Record = dict[str, str]

# The rectangle that the grid came to have, in the grid CRS, whether EXTENT was given or not.
AREA = "AREA"
# Set in a plan that was made as the day went, and so not in hindsight.
ONLINE = "ONLINE"
PLAN, CELLS, FLEET = "plan", "grid", "fleet"
CARRIES = {
    PLAN: (*READING, *TIMING, *GRID, *CAMPAIGN, *TARIFF, "CURRENCY", "DELTA", *CAMPAIGN_LAYERS, AREA, ONLINE),
    CELLS: (*GRID, AREA),
    FLEET: ("TIME_ZONE", *TIMING, *GRID, *TARIFF, AREA),
}
# Stands for the layer's own CRS where that has no code, since its WKT would fill ten fields of each row.
OWN_CRS = "own"


def as_recorded(name: str, value: Any) -> str:
    """A setting's checked value as text that gives the same value again. Empty for none."""
    if value is None:
        return ""
    if name == AREA or PARAMETERS[name].kind is Kind.EXTENT:
        return ",".join(map(_number, value[:4])) + (f"[{value.crs}]" if value.crs else "")
    if PARAMETERS[name].kind is Kind.TIME:
        return iso_text(value)
    if isinstance(value, bool):
        return str(value).lower()
    return _number(value) if isinstance(value, float) else str(value)


def stamped(
    output: OutputLayer,
    kind: str,
    settings: Settings,
    sources: Mapping[str, Source],
    fleet: Fleet | None = None,
    online: bool = False,
) -> OutputLayer:
    """The output with the field that carries those settings of its kind that are not the defaults."""
    record: Record = {ONLINE: "true"} if online else {}
    for name in CARRIES[kind]:
        source = sources.get(name)
        if name in PARAMETERS and settings.value(name) != PARAMETERS[name].default:
            record[name] = as_recorded(name, settings.value(name))
        elif isinstance(source, Snapshot):
            record[name] = str(LayerReference.of(source))
    # From positions the same area is found again, and their many rows are spared it.
    if fleet is not None and isinstance(fleet.places, Grid) and (kind != FLEET or settings.extent):
        record[AREA] = as_recorded(AREA, fleet.places.extent._replace(crs=fleet.crs))
    if output.crs and "[" in output.crs:
        record = _renamed_crs(record, output.crs, OWN_CRS)
    return record_field.with_field(output, record_field.encoded(kind, record))


def record_of(source: Source, role: str, input_log: InputLog) -> Record:
    """What the source carries: nothing if it is an older output or none at all. Of merged ones, what they agree on."""
    try:
        records = [_read(text, source) for text in record_field.found_in(source)]
    except CrowdSenseError as error:
        input_log.warn(tr("The settings that {role} carries are not used. {cause}", role=role, cause=error))
        return {}
    names = dict.fromkeys(name for record in records for name in record)
    agreed = {name: records[0][name] for name in names if len({record.get(name) for record in records}) == 1}
    mixed = [name for name in names if name not in agreed and name != AREA]
    if mixed:
        input_log.warn(
            tr(
                "The rows of {role} were made with different {names}, so these are not taken from it. Give them "
                "yourself.",
                role=role,
                names=", ".join(mixed),
            )
        )
    return agreed


def _read(text: str, source: Source) -> Record:
    """A plan or grid is bound to the defaults that it was made with. Positions suit any that they do not name."""
    kind, stored = record_field.decoded(text)
    record = {name: value for name, value in stored.items() if name in CARRIES.get(kind, ())}
    if isinstance(source, Snapshot) and source.crs:
        record = _renamed_crs(record, OWN_CRS, source.crs)
    elif record != _renamed_crs(record, OWN_CRS, ""):
        record = {name: value for name, value in record.items() if name not in (AREA, "EXTENT", "GRID_CRS")}
    settings = settings_from(
        {PARAMETERS[name].attribute: value for name, value in record.items() if name in PARAMETERS}
    )
    if AREA in record:
        extent_from(record[AREA])
    bound = CARRIES[kind] if kind in (PLAN, CELLS) else ("GRID_SIZE", "CELL_SIZE") * ("GRID_SIZE" in record)
    for name in bound:
        record.setdefault(name, as_recorded(name, settings.value(name)) if name in PARAMETERS else "")
    return {**record, "GRID_SIZE": ""} if settings.cell_size else record


def _renamed_crs(record: Record, old: str, new: str) -> Record:
    boxes = {name: record[name].replace(f"[{old}]", f"[{new}]") for name in (AREA, "EXTENT") if name in record}
    return {**record, **boxes, **({"GRID_CRS": new} if record.get("GRID_CRS") == old else {})}


def _number(value: float) -> str:
    return repr(float(value)).removesuffix(".0")
