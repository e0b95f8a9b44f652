"""A record of settings as the text of a field. It stands in every row, so it outlasts any format, filter or edit.

The text is like `CrowdSense2.plan(SLICE=120;CELL_SIZE=500)`: the format's version, what made it, and the values
in URL encoding. What does not fit a shapefile's field goes on in `settings2` and so on, after a tilde.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count, takewhile
from pathlib import Path
from urllib.parse import quote_plus, unquote_plus

import numpy as np
from qgis.core import QgsExpression, QgsFeatureRequest

from ...engine.base.errors import CrowdSenseError
from ...engine.base.text import tr
from ..compat import as_text
from ..output_layer import OutputLayer, texts
from ..snapshot import Snapshot
from ..sources import Source, tables_in

# Format 1 is that of the layers that have no record.
FORMAT = 2
FIELD, MARK, GOES_ON = "settings", "CrowdSense", "~"
PART_LENGTH = 250
# Each further record costs a pass over the layer. Layers merged from more than this are rare.
MOST_RECORDS = 10
GLANCE_BYTES = 65_536


def encoded(kind: str, values: Mapping[str, str]) -> str:
    pairs = (f"{name}={quote_plus(value, safe=',:/[]|=#')}" for name, value in values.items())
    return f"{MARK}{FORMAT}.{kind}({';'.join(pairs)})".replace(GOES_ON, "%7E")


def decoded(text: str) -> tuple[str, dict[str, str]]:
    version = re.match(rf"{MARK}(\d{{1,9}})\.", text)
    if version and int(version[1]) > FORMAT:
        raise CrowdSenseError(tr("They were written by a newer CrowdSense. Update the plugin to use them."))
    whole = re.fullmatch(rf"{MARK}{FORMAT}\.(\w+)\(([^()]*)\)", text)
    if whole is None:
        raise CrowdSenseError(tr("Its field “settings” was cut short or edited."))
    pairs = (pair.partition("=") for pair in whole[2].split(";") if pair)
    return whole[1], {name: unquote_plus(value) for name, _, value in pairs}


def with_field(output: OutputLayer, text: str) -> OutputLayer:
    every_row, columns = np.zeros(len(output), int), dict(output.columns)
    for number, start in enumerate(range(0, len(text), PART_LENGTH)):
        columns[_field(number)] = texts([GOES_ON * (number > 0) + text[start : start + PART_LENGTH]], every_row)
    return replace(output, columns=columns)


def found_in(source: Source) -> list[str]:
    """The different records of a source. It has several if it was merged."""
    return _in_text_file(source) if isinstance(source, Path) else _in_layer(source)


def _field(number: int) -> str:
    return f"{FIELD}{number + 1}" if number else FIELD


def _fields_among(names: Sequence[str]) -> list[str]:
    spelt = {name.lower(): name for name in names}
    return [spelt[name] for name in takewhile(spelt.__contains__, map(_field, count()))]


def _joined(parts: Sequence[str]) -> str:
    return "".join(parts).replace(GOES_ON, "")


def _in_layer(snapshot: Snapshot) -> list[str]:
    fields = _fields_among(snapshot.fields.names())
    quoted = list(map(QgsExpression.quotedColumnRef, fields))
    found: list[str] = []
    conditions = [f"{name} LIKE '{MARK}%'" for name in quoted[:1]]
    while fields and len(found) < MOST_RECORDS:
        request = QgsFeatureRequest().setFilterExpression(" AND ".join(conditions))
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes(fields, snapshot.fields)
        feature = next(iter(snapshot.fetch(request)), None)
        if feature is None:
            break
        parts = [as_text(feature[name]) for name in fields]
        found.append(_joined(parts))
        other = (f"{name} <> {QgsExpression.quotedString(part)}" for name, part in zip(quoted, parts) if part)
        conditions.append(f"({' OR '.join(other)})")
    return found


def _in_text_file(path: Path) -> list[str]:
    """From its first rows. Most files have no record, and a glance at their bytes spares parsing them twice."""
    try:
        with open(path, "rb") as file:
            marked = MARK.encode() in file.read(GLANCE_BYTES)
    except OSError:  # A folder, or a file whose reader will say what is wrong with it.
        return []
    table = next(tables_in(path), None) if marked else None
    rows = zip(*(table.sample.columns[name] for name in _fields_among(table.names))) if table else ()
    return [text for text in dict.fromkeys(map(_joined, rows)) if text.startswith(MARK)]
