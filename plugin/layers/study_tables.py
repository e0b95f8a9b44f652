"""The tables of a comparison and of the choice of δ. Saved models rely on the field names."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..engine.base.text import tr
from ..engine.studies.comparison import Comparison
from ..engine.studies.delta_choice import DELTAS, LEFT_OUT, OTHERS, DeltaChoice
from .output_layer import Columns, OutputLayer, texts


def comparison(results: Sequence[Comparison], swept: str) -> OutputLayer:
    columns: Columns = {
        "method": texts([result.method for result in results]),
        "sweep": texts([swept] * len(results)),
    }
    for name in (
        "value",
        "gamma",
        "ecp",
        "eud",
        "cost",
        "budget",
        "runs",
        "segments",
        "participants",
        "seconds",
    ):
        kind = int if name in ("runs", "segments", "participants") else float
        columns[name] = (kind, np.array([getattr(result, name) for result in results]))
    return OutputLayer(tr("Comparison"), columns)


def delta_table(choice: DeltaChoice) -> OutputLayer:
    part, delta = np.indices((len(choice.gain), len(DELTAS))).reshape(2, -1)
    columns: Columns = {
        "part": (int, part + 1),
        "delta": (float, np.array(DELTAS)[delta]),
    }
    for prefix, side in (("train", OTHERS), ("test", LEFT_OUT)):
        for name in ("bssa", "greedy", "gain", "best"):
            columns[f"{prefix}_{name}"] = (
                int if name == "best" else float,
                getattr(choice, name)[part, side, delta],
            )
    columns["efficiency"] = (int, choice.efficiency[delta])
    return OutputLayer(tr("Choice of δ"), columns)
