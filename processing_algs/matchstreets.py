"""crowdsense:matchstreets"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..plugin.engine.base.progress import Progress
from ..plugin.engine.base.settings import READING
from ..plugin.engine.base.text import mark, tr
from ..plugin.engine.streets.drives import Drives, PassCounts
from ..plugin.layers import street_layers
from ..plugin.layers.compat import SourceType
from .base import Algorithm
from .definitions import sink


class MatchStreets(Algorithm):
    ID = "matchstreets"
    TITLE = mark("Match traces to streets")
    GROUP = "prepare"
    HELP = (
        mark(
            "Finds the streets that each participant drove, and when. Any line layer will do: lines join where they "
            "share a vertex, so a bridge does not join the street below. Where no street is near or no route is "
            "plausible, the trace is broken and the log counts it."
        ),
        mark(
            "The other algorithms do this by themselves when they are given streets; use this one to check the "
            "match, or to count the passes on each street."
        ),
    )

    def define(self) -> None:
        self.add_shared(
            ("INPUT", "STREETS", "TRAJ_ID_FIELD", "TIME_FIELD"),
            ("ONEWAY_FIELD", "NAME_FIELD", "GPS_ERROR", *READING, "START", "END", "MAX_GAP", "MAX_SPEED", "GRID_CRS"),
        )
        streets = self.parameterDefinition("STREETS")
        streets.setFlags(streets.flags() & ~streets.Flag.FlagOptional)
        driven = tr("A line for each part of a street that a participant drove, with its times.")
        self.addParameter(sink("OUTPUT", tr("Streets driven"), driven, SourceType.TypeVectorLine, optional=False))
        counts = tr("Every piece of street, with the number of passes and of participants.")
        self.addParameter(sink("COUNTS", tr("Passes by street"), counts, SourceType.TypeVectorLine, usual=True))
        self.add_numbers(MATCHED_SHARE=tr("Fixes matched (%)"), COVERED_SHARE=tr("Street length passed (%)"))

    def run_job(self, progress: Progress) -> dict[str, Any]:
        matched = self.read(progress.part(0, 0.1)).matched_streets(self.settings, progress.part(0.1, 0.5))
        matching, pieces, input_log = matched
        self.log(input_log)
        counts, crs = PassCounts.of(matching), matching.fixes.crs
        share = float(np.average(counts.passes > 0, weights=pieces.length_m))
        self.say(tr("The traces pass {share:.1%} of the street length.", share=share))
        makers = {
            "OUTPUT": lambda: street_layers.driven(Drives.of(matching, pieces), crs),
            "COUNTS": lambda: street_layers.pass_counts(pieces, counts, crs),
        }
        self.outputs.write(makers, progress.part(0.5, 1))
        return {"MATCHED_SHARE": 100 * matching.matched_share, "COVERED_SHARE": 100 * share}
