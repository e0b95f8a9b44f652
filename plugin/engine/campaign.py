"""The layers of a campaign besides its traces, and the places that they make."""

from __future__ import annotations

from dataclasses import dataclass

from .base.crs import describe
from .base.errors import CrowdSenseError
from .base.input_log import InputLog
from .base.settings import Extent, Settings
from .base.text import tr
from .model.tariff import Rates
from .places.features import Features, Places
from .places.grid import Grid
from .places.place_set import PlaceSet
from .places.stations import Stations, with_stations
from .places.zones import Zones, with_zones
from .streets.lines import Streets
from .streets.network import Network
from .streets.pieces import StreetPieces


@dataclass(frozen=True, eq=False)
class Campaign:
    """Each attribute is named after its Processing parameter."""

    zones: Zones | None = None
    stations: Stations | None = None
    places: Places | None = None
    rates: Rates | None = None
    streets: Streets | None = None

    def __post_init__(self) -> None:
        if self.places is not None and self.streets is not None:
            raise CrowdSenseError(
                tr("PLACES and STREETS are both set. Keep one; to cover the streets of some districts, use ZONES.")
            )

    def place_set(self, extent: Extent, crs: str, settings: Settings, input_log: InputLog) -> PlaceSet:
        """What is to be sensed, in the grid CRS."""
        unit_m = describe(crs).unit
        places: PlaceSet
        if self.streets is not None:
            places = StreetPieces.of(self.streets, Network.of(self.streets, crs), extent, input_log)
        elif self.places is not None:
            places = Features.of(self.places, extent, crs, input_log)
        else:
            places = Grid.over(extent, settings.grid_size, (settings.cell_size or 0) / unit_m)
        if self.zones is not None:
            places = with_zones(places, crs, self.zones, input_log)
        if self.stations is not None:
            places = with_stations(places, crs, self.stations, settings.range / unit_m, input_log)
        return places
