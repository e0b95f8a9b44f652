"""CrowdSense from Python, with no QGIS: arrays or a file in, a plan and its score out. See docs/python.md."""

from __future__ import annotations

from .plugin.assets import SAMPLE
from .plugin.engine.base.errors import CrowdSenseError
from .plugin.engine.model.tariff import Rates
from .plugin.engine.places.features import Places
from .plugin.engine.places.stations import Stations
from .plugin.engine.places.zones import Zones
from .plugin.engine.streets.lines import Streets
from .plugin.engine.studies.comparison import Comparison
from .plugin.engine.tracks.fixes import Fixes
from .plugin.scripting.arguments import Traces, from_arrays, read
from .plugin.scripting.choosing import Booking, Chosen, Tried, choose, try_plan
from .plugin.scripting.dispatching import Dispatcher, Orders
from .plugin.scripting.planning import compare, plan, score
from .plugin.scripting.results import Area, Result, Run, Window
from .plugin.scripting.samples import InventedTown, invented_town
from .plugin.scripting.streets import Drive, Matched, Piece, match_streets
from .plugin.scripting.timetables import read_gtfs

__all__ = [
    "SAMPLE",
    "Area",
    "Booking",
    "Chosen",
    "Comparison",
    "CrowdSenseError",
    "Dispatcher",
    "Drive",
    "Fixes",
    "InventedTown",
    "Matched",
    "Orders",
    "Piece",
    "Places",
    "Rates",
    "Result",
    "Run",
    "Stations",
    "Streets",
    "Traces",
    "Tried",
    "Window",
    "Zones",
    "choose",
    "compare",
    "from_arrays",
    "invented_town",
    "match_streets",
    "plan",
    "read",
    "read_gtfs",
    "score",
    "try_plan",
]
