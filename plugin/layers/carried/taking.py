"""A later step takes what it is not given from its inputs, and warns where what it is given differs."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer

from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.parameter import Kind
from ...engine.base.settings import GRID, PARAMETERS, READING
from ...engine.base.text import tr
from ...traces.options import extent_from, one_time
from ..inputs import CAMPAIGN_LAYERS
from ..snapshot import Snapshot
from ..sources import Source, tables_in
from .layer_reference import LayerReference, content_checksum
from .record import AREA, ONLINE, as_recorded, record_of

# Where one of a group is given another value, the others would hide it or clash with it, and are not taken.
GROUPS = (("GRID_SIZE", "CELL_SIZE", "PLACES", "STREETS"), ("START", "END"))
# These say how one file is written, and need not hold for another.
OF_THE_FILE = tuple(name for name in READING if name != "TIME_ZONE")
# DATE_FIELD may be the day itself.
A_DATE = re.compile(r"\d{4}\D?\d\d?\D?\d\d?")
LABELS = ("CURRENCY", "NAME_FIELD")


class Carried(NamedTuple):
    text: str
    role: str


class Step:
    """The values and sources of a run, by their Processing names, while they are completed from its inputs.

    `defaults` has every setting and input that the run knows, with the value that it would have.
    """

    def __init__(self, values: Mapping[str, Any], sources: Mapping[str, Source], defaults: Mapping[str, Any]) -> None:
        self.values, self.sources, self._defaults = dict(values), dict(sources), defaults
        self.log = InputLog()
        self.taken: dict[str, Carried] = {}
        self._carried: dict[str, Carried] = {}

    def take_from_inputs(self, same_day: bool, loaded: Collection[QgsMapLayer] = ()) -> None:
        """`same_day` says that INPUT has the traces that SELECTION was made from. `loaded` are the layers at hand."""
        self._gather(same_day)
        given = [name for name in self._carried if name in self.values or name in self.sources]
        differing = [name for name in given if self._differs(name)]
        for name in differing:
            self._warn_of(name)
        barred = {name for group in GROUPS if set(group) & set(differing) for name in group}
        free = [
            n for n, (text, _) in self._carried.items() if text and n in self._defaults and n not in {*given, *barred}
        ]
        for name in (name for name in free if name in CAMPAIGN_LAYERS):
            self._take_layer(name, loaded)
        fit_the_file = self._fit_the_file([name for name in free if name in OF_THE_FILE])
        for name in (name for name in free if name in PARAMETERS):
            if fit_the_file if name in OF_THE_FILE else self._has_its_layer(name):
                self._take(name, *self._carried[name])
        self._take_area()
        for role in dict.fromkeys(role for _, role in self.taken.values()):
            items = [_item(name, text) for name, (text, by) in self.taken.items() if by == role]
            self.log.find(tr("Taken from {role}, which was made with them: {items}", role=role, items=", ".join(items)))

    @property
    def scores_an_online_plan(self) -> bool:
        return bool(self._text(ONLINE))

    def explained(self, error: CrowdSenseError) -> str:
        """An error must not blame the user for a value that came from an input."""
        blamed = [name for name in re.findall(r"\b[A-Z_]+\b", str(error)) if name in self.taken]
        if not blamed:
            return str(error)
        role = self.taken[blamed[0]].role
        hints = [tr("{name} was taken from {role}. CARRY_SETTINGS=false stops that.", name=blamed[0], role=role)]
        if role == "SELECTION" and blamed[0] in ("START", "END", "EXTENT"):
            hints.append(tr("To try the plan on another day, set MATCH."))
        return " ".join([str(error), *hints])

    def _gather(self, same_day: bool) -> None:
        """A plan counts over a grid, and a grid over positions."""
        for role in (role for role in ("INPUT", "ZONES", "SELECTION") if role in self.sources):
            record = record_of(self.sources[role], role, self.log)
            if role == "ZONES":
                record = {name: text for name, text in record.items() if name in (*GRID, AREA)}
            elif role == "SELECTION" and not same_day:
                record = self._for_another_day(record)
            self._carried.update({name: Carried(text, role) for name, text in record.items()})

    def _for_another_day(self, record: dict[str, str]) -> dict[str, str]:
        """Without the date and the span, and without an area that was only the box around that day's traces."""
        left = {"START", "END"} | {name for name in ["DATE_FIELD"] if A_DATE.fullmatch(record.get(name, ""))}
        if not record.get("EXTENT"):
            left |= {AREA, "EXTENT"} | {name for name in ["GRID_CRS"] if not record.get(name)}
            if record.get(AREA) and "EXTENT" not in self.values and AREA not in self._carried:
                area = record[AREA]
                self.log.find(
                    tr("The grid lies around these traces. For the plan's own cells: EXTENT={area}", area=area)
                )
        return {name: text for name, text in record.items() if name not in left}

    def _given_text(self, name: str) -> str:
        if name in self.sources:
            return self.sources[name].name
        value = PARAMETERS[name].checked(self.values[name])
        if PARAMETERS[name].kind is Kind.TIME:
            pattern, zone = (self.values.get(n) or self._text(n) for n in ("TIME_FORMAT", "TIME_ZONE"))
            value = one_time(name, str(value), pattern or None, zone or "UTC")
        return as_recorded(name, value)

    def _text(self, name: str) -> str:
        return self._carried[name].text if name in self._carried else ""

    def _differs(self, name: str) -> bool:
        made, source = self._text(name), self.sources.get(name)
        if name in CAMPAIGN_LAYERS:
            return not isinstance(source, Snapshot) or LayerReference.read(made).content != content_checksum(source)
        if name in (*OF_THE_FILE, *LABELS) or (name == "GRID_SIZE" and self.values.get("CELL_SIZE")):
            return False
        area = self._text(AREA)
        as_found = {"EXTENT": area, "GRID_CRS": extent_from(area).crs}.get(name) if area else None
        return self._given_text(name) not in (made, as_found)

    def _warn_of(self, name: str) -> None:
        (text, role), given = self._carried[name], f"{name}={self._given_text(name)}"
        rival = next((n for n in GROUPS[0][::-1] if self._text(n)), name) if name in GROUPS[0] else name
        if text and name in CAMPAIGN_LAYERS:
            self._warn_of_content(name, role)
        elif self._text(rival):
            made = _item(rival, self._text(rival))
            self.log.warn(tr("{given} is used, but {role} was made with {made}.", given=given, role=role, made=made))
        else:
            self.log.warn(tr("{given} is used, but {role} was made without it.", given=given, role=role))

    def _warn_of_content(self, name: str, role: str) -> None:
        self.log.warn(
            tr(
                "{name} differs in its features or values from what {role} was made with: {where}",
                name=name,
                role=role,
                where=LayerReference.read(self._text(name)).where,
            )
        )

    def _take_layer(self, name: str, loaded: Collection[QgsMapLayer]) -> None:
        text, role = self._carried[name]
        reference, carrier = LayerReference.read(text), self.sources[role]
        snapshot = reference.find(loaded, carrier if isinstance(carrier, Path) else carrier.path)
        if snapshot is None:
            self.log.warn(
                tr(
                    "{role} was made with {made}, which is not found, so the figures will differ. Give it in {name}.",
                    role=role,
                    made=_item(name, text),
                    name=name,
                )
            )
            return
        self.sources[name], self.taken[name] = snapshot, self._carried[name]
        if content_checksum(snapshot) != reference.content:
            self._warn_of_content(name, role)

    def _fit_the_file(self, names: Sequence[str]) -> bool:
        """Whether INPUT has the fields that these settings name, and is not an output with fields of its own."""
        if not names:
            return False
        fields = [self._text(name) for name in names if PARAMETERS[name].kind is Kind.FIELD]
        fields = [field for field in fields if not field.startswith("@") and not A_DATE.fullmatch(field)]
        tables = (table for table in tables_in(self.sources["INPUT"]) if not table.is_our_own)
        return any(all(_has(table.names, field) for field in fields) for table in tables)

    def _has_its_layer(self, name: str) -> bool:
        """A field is taken only with a layer that has it."""
        parameter = PARAMETERS[name]
        if parameter.kind is not Kind.FIELD:
            return True
        roles = [parameter.layer] if parameter.layer else ["PLACES", "STREETS", *["ZONES"] * (name == "NAME_FIELD")]
        layers = [layer for layer in map(self.sources.get, roles) if isinstance(layer, Snapshot)]
        return any(_has(layer.fields.names(), self._text(name)) for layer in layers)

    def _take_area(self) -> None:
        """The very rectangle and CRS that the grid had, so that the cells are the same."""
        area, role = self._carried.get(AREA, Carried("", ""))
        was_given = "EXTENT" in self.taken
        if not area or "EXTENT" not in self._defaults or ("EXTENT" in self.values and not was_given):
            return
        if was_given or not {"PLACES", "STREETS"} & set(self.sources):
            if not (was_given and extent_from(self.values["EXTENT"]).crs):
                self._take("EXTENT", area, role)
            if "GRID_CRS" not in self.values:
                self._take("GRID_CRS", extent_from(area).crs or "", role)

    def _take(self, name: str, text: str, role: str) -> None:
        self.values[name] = text
        if text != as_recorded(name, self._defaults.get(name)):
            self.taken[name] = Carried(text, role)


def _item(name: str, text: str) -> str:
    return f"{name}={LayerReference.read(text).where if name in CAMPAIGN_LAYERS else text}"


def _has(fields: Sequence[str], wanted: str) -> bool:
    return wanted.strip().casefold() in (field.strip().casefold() for field in fields)
