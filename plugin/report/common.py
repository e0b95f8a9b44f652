"""The parts that every report has: its subtitle, the settings, and the account of the input."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import tzinfo

from ..engine.base.clock import local_time, time_zone
from ..engine.base.input_log import InputLog
from ..engine.base.settings import Settings
from ..engine.base.text import figure, tr
from ..engine.model.fleet import Fleet
from ..engine.places.grid import Grid
from ..engine.places.place_set import PlaceKind
from ..traces.timetable.feed import PROMISE
from .page import Block, Rows, Section, Text
from .sentences import holes_note
from .settings_table import extent_text, settings_table, with_labels

WARNINGS_IN_FRONT = 2


@dataclass(frozen=True)
class MadeFrom:
    """Where a result came from. `parameters` are the names of the settings that may have played a part.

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


def alerts(fleet: Fleet, made_from: MadeFrom, own: Iterable[str] = ()) -> list[Text]:
    """The warnings for a first screen: a result's `own`, holes in the feed, and the first of those on the input."""
    of_input = sorted((made_from.input_log or fleet.input_log).warnings, key=lambda text: text != tr(PROMISE))
    texts = [*own, holes_note(fleet, made_from.zone), *of_input[:WARNINGS_IN_FRONT]]
    if len(of_input) > WARNINGS_IN_FRONT:
        more = tr("Further warnings, at the end of this report: {count:,}.", count=len(of_input) - WARNINGS_IN_FRONT)
        texts[-1] = f"{texts[-1]} {more}"
    return [Text(with_labels(text), "warning") for text in dict.fromkeys(texts) if text]


def closing_sections(fleet: Fleet, made_from: MadeFrom) -> list[Section]:
    table = settings_table(made_from.settings, made_from.parameters, made_from.layers, fleet, made_from.zone)
    return [Section(tr("Settings"), [table]), _input(fleet, made_from.input_log or fleet.input_log)]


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
            extent=extent_text(places.extent),
        )
    if places.kind is PlaceKind.STREETS:
        return tr("{count:,} pieces of street", count=places.count)
    return tr("{count:,} places", count=places.count)


def _input(fleet: Fleet, input_log: InputLog) -> Section:
    facts = [tr("Rows read: {count:,}", count=input_log.rows), *map(with_labels, input_log.found), *fleet_facts(fleet)]
    blocks: list[Block] = [Text(with_labels(warning), "warning") for warning in input_log.warnings]
    blocks.append(Rows((), [(fact,) for fact in facts]))
    left_out = [(with_labels(what), figure(count)) for what, count in input_log.left_out.items()]
    blocks.append(Rows((tr("Left out"), tr("Count")), left_out) if left_out else Text(tr("Nothing was left out.")))
    return Section(tr("The input, and what was left out"), blocks)
