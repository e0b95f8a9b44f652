"""The parts that every report has: its subtitle, the settings, and the account of the input."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import tzinfo

from ..engine.base.clock import utc_text
from ..engine.base.crs import describe
from ..engine.base.input_log import InputLog
from ..engine.base.parameter import Kind
from ..engine.base.settings import PARAMETERS, Extent, Settings
from ..engine.base.text import figure, tr
from ..engine.model.fleet import Fleet
from ..engine.places.grid import Grid
from ..traces.times.time_zones import time_zone
from .formats import local_time
from .page import Block, Rows, Section, Text
from .place_map import style_of


@dataclass(frozen=True)
class MadeFrom:
    """Where a result came from. `parameters` are the names of the settings that played a part.

    `layers` gives the name of each input by its parameter. `input_log` defaults to the fleet's.
    """

    settings: Settings
    parameters: Sequence[str]
    layers: dict[str, str] = field(default_factory=dict)
    input_log: InputLog | None = None

    @property
    def zone(self) -> tzinfo:
        return time_zone(self.settings.time_zone)

    @property
    def time_title(self) -> str:
        return tr("Time ({zone})", zone=self.settings.time_zone)


def subtitle(fleet: Fleet, made_from: MadeFrom) -> str:
    span = tr(
        "{start} to {end} ({zone})",
        start=local_time(fleet.start_epoch, made_from.zone),
        end=local_time(fleet.end_epoch, made_from.zone),
        zone=made_from.settings.time_zone,
    )
    return " · ".join(filter(None, (made_from.layers.get("INPUT"), span)))


def closing_sections(fleet: Fleet, made_from: MadeFrom) -> list[Section]:
    return [_settings(made_from), _input(fleet, made_from.input_log or fleet.input_log)]


def fleet_facts(fleet: Fleet) -> list[str]:
    counts = tr(
        "{participants:,} participants, {instants:,} instants, {segments:,} segments",
        participants=fleet.participants,
        instants=fleet.instants,
        segments=fleet.segments,
    )
    return [counts, _places(fleet)]


def _places(fleet: Fleet) -> str:
    places = fleet.places
    if isinstance(places, Grid):
        return tr(
            "{count:,} cells of {width:,.0f} × {height:,.0f} m in {columns} columns and {rows} rows, over {extent}",
            count=places.count,
            width=places.width * fleet.unit_m,
            height=places.height * fleet.unit_m,
            columns=places.columns,
            rows=places.rows,
            extent=_extent(places.extent),
        )
    if style_of(places) == "lines":
        return tr("{count:,} pieces of street", count=places.count)
    return tr("{count:,} places", count=places.count)


def _extent(extent: Extent) -> str:
    crs = f" [{extent.crs}]" if extent.crs and len(extent.crs) < 30 else ""
    return ",".join(f"{value:.11g}" for value in extent[:4]) + crs


def _settings(made_from: MadeFrom) -> Section:
    rows = [(tr("Layer or file"), name, layer) for name, layer in made_from.layers.items()]
    for parameter in map(PARAMETERS.__getitem__, dict.fromkeys(made_from.parameters)):
        value = getattr(made_from.settings, parameter.attribute)
        if value is None or (parameter.name == "BUDGET_SHARE" and made_from.settings.budget is not None):
            continue
        if parameter.kind is Kind.CHOICE:
            value = tr(parameter.choices[value])
        elif parameter.kind is Kind.CRS:
            value = describe(value).name
        elif parameter.kind is Kind.TIME:
            value = utc_text(value)
        elif parameter.kind is Kind.EXTENT:
            value = _extent(value)
        rows.append((tr(parameter.label), parameter.name, f"{value:.10g}" if isinstance(value, float) else str(value)))
    return Section(tr("Settings"), [Rows((tr("Setting"), tr("Parameter"), tr("Value")), rows, text_columns=3)])


def _input(fleet: Fleet, input_log: InputLog) -> Section:
    facts = [tr("Rows read: {count:,}", count=input_log.rows), *input_log.found, *fleet_facts(fleet)]
    blocks: list[Block] = [Text(warning, "warning") for warning in input_log.warnings]
    blocks.append(Rows((), [(fact,) for fact in facts]))
    left_out = [(what, figure(count)) for what, count in input_log.left_out.items()]
    blocks.append(Rows((tr("Left out"), tr("Count")), left_out) if left_out else Text(tr("Nothing was left out.")))
    return Section(tr("The input, and what was left out"), blocks)
