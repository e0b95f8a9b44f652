"""The inputs of a job, and the one way from them to the engine, for the algorithms and the dock alike."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any, NamedTuple

from ..engine.base.errors import CrowdSenseError, about
from ..engine.base.progress import SILENT, Progress
from ..engine.base.settings import Settings
from ..engine.base.text import mark, tr
from ..engine.campaign import Campaign
from ..engine.pipeline import Pipeline
from .campaign_layers import read_places, read_rates, read_stations, read_zones
from .compat import SourceType
from .snapshot import Snapshot
from .sources import Source, read_fixes
from .street_layers import read_streets


class Layer(NamedTuple):
    """An input as dialogs show it. The texts are not yet translated. `types` are those of Processing."""

    label: str
    help: str
    types: tuple[Any, ...] = (SourceType.TypeVector,)


LAYERS = {
    "INPUT": Layer(
        mark("GPS traces"),
        mark("A point layer, or a table with coordinate columns, with a row for each GPS fix."),
    ),
    "HISTORY": Layer(
        mark("An earlier day"),
        mark(
            "Earlier traces with the same fields, from which a method that plans as the day goes learns what to expect."
        ),
    ),
    "TRIAL": Layer(
        mark("Later traces"),
        mark("Traces of later days, on which the choice is tried. If left empty, the last days of the input are."),
    ),
    "ZONES": Layer(
        mark("Zones"),
        mark("Polygons of the area that matters: only cells whose centre lies in one count. An edited grid works."),
        (SourceType.TypeVectorPolygon,),
    ),
    "PLACES": Layer(
        mark("Places"),
        mark(
            "Polygons or points to sense in place of the grid, such as census tracts or schools. Points need a range."
        ),
        (SourceType.TypeVectorPolygon, SourceType.TypeVectorPoint),
    ),
    "STREETS": Layer(
        mark("Streets"),
        mark("Street centre lines to sense in place of the grid. The traces are matched to them, and follow them."),
        (SourceType.TypeVectorLine,),
    ),
    "STATIONS": Layer(
        mark("Fixed stations"),
        mark("Points where sensors stand already. Each senses what is in its range at all times, at no cost."),
    ),
    "RATES": Layer(
        mark("Rates by participant"),
        mark(
            "A table with the column participant and any of cost_per_km, cost_per_hour, fee, max_hours and required. "
            "An empty value takes the tariff's."
        ),
    ),
    "SELECTION": Layer(
        mark("Plan to score"),
        mark("The output of a selection, perhaps edited or filtered. If left empty, every segment is scored."),
    ),
}
TRACES = ("INPUT", "HISTORY", "TRIAL")
CAMPAIGN_LAYERS = ("ZONES", "PLACES", "STREETS", "STATIONS", "RATES")


@dataclass(frozen=True)
class Inputs:
    """Each attribute is named after its Processing parameter."""

    input: Source
    history: Source | None = None
    zones: Snapshot | None = None
    stations: Snapshot | None = None
    places: Snapshot | None = None
    rates: Snapshot | None = None
    streets: Snapshot | None = None

    @classmethod
    def of(cls, sources: Mapping[str, Any]) -> Inputs:
        """From sources by their Processing names. Those that are no inputs of a pipeline are passed over."""
        return cls(**{f.name: sources[f.name.upper()] for f in fields(cls) if f.name.upper() in sources})

    def names(self) -> dict[str, str]:
        return {name.upper(): source.name for name, source in vars(self).items() if source is not None}

    def campaign(self, settings: Settings) -> Campaign:
        for field, layer, source in (
            ("WEIGHT_FIELD", "ZONES", self.zones),
            ("PLACE_WEIGHT_FIELD", tr("PLACES or STREETS"), self.places or self.streets),
            ("ONEWAY_FIELD", "STREETS", self.streets),
        ):
            if settings.value(field) and source is None:
                raise CrowdSenseError(
                    tr(
                        "{field} is a field of {layer}, which is not set. Set both or neither.",
                        field=field,
                        layer=layer,
                    )
                )
        zones, places, streets = self.zones, self.places, self.streets
        return Campaign(
            zones=read_zones(zones, settings, self._name_field(zones, settings)) if zones else None,
            stations=read_stations(self.stations, settings) if self.stations else None,
            places=read_places(places, settings, self._name_field(places, settings)) if places else None,
            rates=read_rates(self.rates) if self.rates else None,
            streets=read_streets(streets, settings, self._name_field(streets, settings)) if streets else None,
        )

    def pipeline(self, settings: Settings, progress: Progress = SILENT) -> Pipeline:
        campaign = self.campaign(settings)
        share = 1.0 if self.history is None else 0.5
        fixes = read_fixes(self.input, settings, progress.part(0, share))
        with about("HISTORY"):
            history = None if self.history is None else read_fixes(self.history, settings, progress.part(share, 1))
        return Pipeline(fixes, campaign, history)

    def _name_field(self, layer: Snapshot, settings: Settings) -> str | None:
        """NAME_FIELD, unless this layer lacks it and another has it."""
        wanted = (settings.name_field or "").lower()
        having = [
            s for s in (self.zones, self.places, self.streets) if s and wanted in map(str.lower, s.fields.names())
        ]
        return None if having and not any(layer is other for other in having) else settings.name_field
