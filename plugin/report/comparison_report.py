"""The report of a comparison, with the charts of the paper's Figures 6 to 10 and its Table 1."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ..engine.base.settings import PARAMETERS
from ..engine.base.text import figure, tr
from ..engine.methods import Method
from ..engine.model.fleet import Fleet
from ..engine.studies.comparison import THRESHOLD_FACTORS, Comparison, Sweep
from ..engine.studies.delta_choice import DELTAS
from . import formats
from .charts import Series, chart
from .common import MadeFrom, closing_sections, subtitle
from .formats import PALETTE, money
from .page import Block, Page, Rows, Section, Text


def comparison_report(
    results: Sequence[Comparison], methods: Sequence[Method], sweep: Sweep, fleet: Fleet, made_from: MadeFrom
) -> str:
    parts = _Parts(results, methods, sweep, made_from)
    notes = dict.fromkeys(note for result in results for note in result.notes)
    sections = [
        Section(tr("Γ of each method"), [*(Text(note, "warning") for note in notes), parts.scores()]),
        Section(tr("The paper's figures on these traces"), parts.figures()),
        *parts.online(),
        Section(tr("Table 1: what each method spends"), [parts.costs()]),
        Section(tr("All results"), [parts.everything()]),
        *closing_sections(fleet, made_from),
    ]
    return Page(tr("Comparison of methods"), subtitle(fleet, made_from), sections).html()


class _Parts:
    def __init__(
        self, results: Sequence[Comparison], methods: Sequence[Method], sweep: Sweep, made_from: MadeFrom
    ) -> None:
        self._made_from, self._sweep = made_from, sweep
        self._swept = tr(PARAMETERS[sweep.parameter].label)
        self._labels = {method.id: tr(method.label) for method in methods}
        self._results = sorted(results, key=lambda result: result.value)
        self._of = {name: [r for r in self._results if r.method == name] for name in self._labels}
        self._by_value = list(zip(*self._of.values()))

    def _against_sweep(
        self, title: str, lines: dict[str, list[Comparison]], measure: Callable[[Comparison], float]
    ) -> Block:
        series = [
            Series(label, [r.value for r in results], [measure(r) for r in results], PALETTE[n % len(PALETTE)], n)
            for n, (label, results) in enumerate(lines.items())
        ]
        return chart(title, self._swept, series, logarithmic=self._sweep.parameter == "DELTA")

    def scores(self) -> Rows:
        rows = [[f"{row[0].value:g}", *(formats.score(r.gamma) for r in row)] for row in self._by_value]
        return Rows((self._swept, *self._labels.values()), rows)

    def figures(self) -> list[Block]:
        lines = {self._labels[name]: results for name, results in self._of.items()}
        middle = self._by_value[len(self._by_value) // 2]
        at = f"{self._sweep.parameter} = {middle[0].value:g}"

        def of_middle(x: Callable[[Comparison], np.ndarray], y: Callable[[Comparison], np.ndarray]) -> list[Series]:
            return [
                Series(self._labels[r.method], x(r), y(r), PALETTE[n % len(PALETTE)], n) for n, r in enumerate(middle)
            ]

        return [
            self._against_sweep(tr("Figure 6: Γ"), lines, lambda r: r.gamma),
            self._against_sweep(tr("Figure 7: E_cp, the mean of R (%)"), lines, lambda r: 100 * r.ecp),
            chart(
                tr("Figure 7: R over time (%), at {value}", value=at),
                self._made_from.time_title,
                of_middle(lambda r: r.epoch, lambda r: 100 * r.coverage),
                self._made_from.zone,
            ),
            self._against_sweep(tr("Figure 8: time to plan (s)"), lines, lambda r: r.seconds),
            chart(
                tr("Figure 9: Γ by δ, at {value}", value=at),
                "δ",
                of_middle(lambda r: np.array(DELTAS), lambda r: r.ecp + np.array(DELTAS) * r.eud),
                logarithmic=True,
            ),
            self._against_sweep(tr("E_ud, uniformity"), lines, lambda r: r.eud),
        ]

    def online(self) -> list[Section]:
        title = tr("Figure 10: online against offline B-SSA")
        online = [result for result in self._results if result.other_thresholds]
        if not online:
            return [Section(title, [Text(tr("Add online B-SSA to METHODS for this figure."))])]
        lines = {self._labels["bssa"]: self._of["bssa"]} if "bssa" in self._of else {}
        lines[self._labels[online[0].method]] = online
        for number, factor in enumerate(THRESHOLD_FACTORS):
            label = tr("Online, first threshold × {factor:g}", factor=factor)
            lines[label] = [result.other_thresholds[number] for result in online]
        charts = [
            self._against_sweep(tr("E_cp, coverage"), lines, lambda r: r.ecp),
            self._against_sweep(tr("E_ud, uniformity"), lines, lambda r: r.eud),
        ]
        return [Section(title, charts)]

    def costs(self) -> Rows:
        rows = [[f"{row[0].value:g}", money(row[0].budget), *(money(r.cost) for r in row)] for row in self._by_value]
        return Rows((self._swept, tr("Budget"), *self._labels.values()), rows)

    def everything(self) -> Rows:
        rows = [
            [
                self._labels[r.method],
                f"{r.value:g}",
                *map(formats.score, (r.gamma, r.ecp, r.eud)),
                money(r.cost),
                figure(r.runs),
                f"{r.seconds:.2f}",
            ]
            for r in self._results
        ]
        return Rows((tr("Method"), self._swept, "Γ", "E_cp", "E_ud", tr("Cost"), tr("Runs"), tr("Seconds")), rows)
