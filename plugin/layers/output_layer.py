"""An output layer or table, before it is written anywhere."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import repeat
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime

from ..engine.base.progress import Progress
from ..engine.base.rounding import without_dust
from .compat import WkbType, make_field, utc_datetime
from .shapes import Shapes

Column = tuple[type, np.ndarray]
Columns = dict[str, Column]
BATCH_ROWS = 5000


def texts(values: Sequence[str], index: np.ndarray | None = None) -> Column:
    """A text column: the values themselves, or `values[index]`."""
    array = np.array(list(map(str, values)), object)
    return str, array if index is None else array[index]


def amounts(values: np.ndarray) -> Column:
    """A column of money, hours or shares, which people read."""
    return float, without_dust(values)


@dataclass(frozen=True, eq=False)
class OutputLayer:
    """A column is a type with an array: of Unix seconds for QDateTime. `texts` makes those of str.

    `style` is applied when the layer is loaded. `places` are columns that stand in for points in a plain table.
    `widths` are those of text columns, for a format that pads them.
    """

    title: str
    columns: Columns
    wkb_type: Any = WkbType.NoGeometry
    crs: str | None = None
    shapes: Shapes | None = None
    style: Callable[[QgsVectorLayer], None] | None = None
    places: Columns = field(default_factory=dict)
    widths: dict[str, int] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()))[1])

    def fields(self) -> QgsFields:
        fields = QgsFields()
        for name, (kind, _) in self.columns.items():
            made = make_field(name, kind)
            made.setLength(self.widths.get(name, 0))
            fields.append(made)
        return fields

    def batches(self, progress: Progress) -> Iterator[list[QgsFeature]]:
        fields = self.fields()
        for start in range(0, len(self), BATCH_ROWS):
            progress(start / len(self))
            rows = slice(start, start + BATCH_ROWS)
            values = zip(*(plain_values(kind, array[rows]) for kind, array in self.columns.values()))
            shapes = self.shapes(rows) if self.shapes else repeat(b"")
            yield [feature_of(fields, attributes, wkb) for attributes, wkb in zip(values, shapes)]


def feature_of(fields: QgsFields, attributes: Sequence[Any], wkb: bytes = b"") -> QgsFeature:
    feature = QgsFeature(fields)
    feature.setAttributes(list(attributes))
    if wkb:
        geometry = QgsGeometry()
        geometry.fromWkb(wkb)
        feature.setGeometry(geometry)
    return feature


def plain_values(kind: type, array: np.ndarray) -> list[Any]:
    """Python's own values, since memory layers refuse numpy's. NaN is an empty value."""
    if kind is str:
        return list(array)
    values = array.astype(np.int64 if kind is int else float).tolist()
    if kind is QDateTime:
        return list(map({epoch: utc_datetime(epoch) for epoch in set(values)}.__getitem__, values))
    return [value if value == value else None for value in values] if np.isnan(array).any() else values
