"""The report of a comparison: its conclusion, then the charts and tables that bear it out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import count
from typing import Callable

import numpy as np

from ..engine import methods as known
from ..engine.base.settings import PARAMETERS
from ..engine.base.text import figure, tr
from ..engine.methods import Method
from ..engine.model.fleet import Fleet
from ..engine.studies.comparison import THRESHOLD_FACTORS, Comparison, Sweep
from ..engine.studies.delta_choice import DELTAS
from . import formats
from .charts import Series, chart, figure_title
from .common import MadeFrom, alerts, closing_sections, subtitle
from .formats import PALETTE, money
from .page import Block, Page, Rows, Section, Text
from .ranking import conclusions, hindsight_of

Measure = Callable[[Comparison], float]


def comparison_report(
    results: Sequence[Comparison], methods: Sequence[Method], sweep: Sweep, fleet: Fleet, made_from: MadeFrom
) -> str:
    parts = _Parts(results, methods, sweep, made_from)
    first, *others = conclusions(results, methods, sweep)
    notes = [note for result in results for note in result.notes]
    opening: list[Block] = [Text(first, "lead"), *([Text(" ".join(others))] if others else [])]
    opening += [
        Text(hindsight_of(methods), "note"),
        *alerts(fleet, made_from, notes),
    ]
    unused = {name for method in known.METHODS for name in method.options} - {n for m in methods for n in m.options}
    in_play = replace(made_from, parameters=[name for name in made_from.parameters if name not in unused])
    sections = [
        Section("", [*opening, *parts.main_figures()]),
        Section(tr("Table 1: Γ of each method"), [parts.scores()]),
        Section(tr("Table 2: what each method spends"), [parts.costs()]),
        Section(tr("In detail"), parts.other_figures()),
        Section(tr("Online against offline B-SSA"), parts.online()),
        Section(tr("Table 3: all results"), [parts.everything()]),
        *closing_sections(fleet, in_play),
    ]
    return Page(tr("Comparison of methods"), subtitle(fleet, made_from), sections).html()


def line_style(method_id: str) -> tuple[str, int]:
    """A method's colour and dashes, the same in every chart of every report, whichever others are there."""
    position = [method.id for method in known.METHODS].index(method_id)
    return PALETTE[position % len(PALETTE)], position


class _Parts:
    """Figures are numbered in the order in which they are asked for."""

    def __init__(
        self, results: Sequence[Comparison], methods: Sequence[Method], sweep: Sweep, made_from: MadeFrom
    ) -> None:
        self._made_from, self._sweep, self._numbers = made_from, sweep, count(1)
        self._swept = tr(PARAMETERS[sweep.parameter].label)
        self._methods = {method.id: method for method in methods}
        self._labels = {method.id: tr(method.label) for method in methods}
        self._results = sorted(results, key=lambda result: result.value)
        self._of = {name: [r for r in self._results if r.method == name] for name in self._labels}
        self._by_value = list(zip(*self._of.values()))

    def _numbered(self, title: str) -> str:
        return figure_title(next(self._numbers), title)

    def _line(self, results: Sequence[Comparison], measure: Measure) -> Series:
        name = results[0].method
        return Series(self._labels[name], [r.value for r in results], list(map(measure, results)), *line_style(name))

    def _against_sweep(self, title: str, series: Sequence[Series]) -> Block:
        return chart(self._numbered(title), self._swept, series, logarithmic=self._sweep.parameter == "DELTA")

    def _of_all(self, title: str, measure: Measure) -> Block:
        return self._against_sweep(title, [self._line(results, measure) for results in self._of.values()])

    def main_figures(self) -> list[Block]:
        return [
            self._of_all(tr("Γ, the score"), lambda r: r.gamma),
            self._of_all(tr("E_cp, the mean share covered (%)"), lambda r: 100 * r.ecp),
        ]

    def other_figures(self) -> list[Block]:
        middle, made_from = self._by_value[len(self._by_value) // 2], self._made_from
        at = f"{self._swept} = {middle[0].value:g}"

        def of_middle(x: Callable[[Comparison], np.ndarray], y: Callable[[Comparison], np.ndarray]) -> list[Series]:
            return [Series(self._labels[r.method], x(r), y(r), *line_style(r.method)) for r in middle]

        title = self._numbered(tr("R over time (%), at {value}", value=at))
        over_time = of_middle(lambda r: r.epoch, lambda r: 100 * r.coverage)
        figures: list[Block] = [
            chart(title, made_from.time_title, over_time, made_from.zone),
            self._of_all(tr("Time to plan (s)"), lambda r: r.seconds),
        ]
        if any(result.eud for result in self._results):
            figures.append(self._of_all(tr("E_ud, uniformity"), lambda r: r.eud))
            by_delta = of_middle(lambda r: np.array(DELTAS), lambda r: r.ecp + np.array(DELTAS) * r.eud)
            figures.append(chart(self._numbered(tr("Γ by δ, at {value}", value=at)), "δ", by_delta, logarithmic=True))
        return figures

    def online(self) -> list[Block]:
        online = [result for result in self._results if result.other_thresholds]

        def lines(measure: Measure) -> list[Series]:
            series = [self._line(results, measure) for results in (self._of.get("bssa"), online) if results]
            for number, factor in enumerate(THRESHOLD_FACTORS):
                line = self._line([result.other_thresholds[number] for result in online], measure)
                label = tr("Online, first threshold × {factor:g}", factor=factor)
                series.append(line._replace(label=label, dash=line.dash + 1 + 2 * number, marked=len(online) == 1))
            return series

        measures: dict[str, Measure] = {tr("E_cp, the mean share covered (%)"): lambda r: 100 * r.ecp}
        if any(result.eud for result in online):
            measures[tr("E_ud, uniformity")] = lambda r: r.eud
        return [self._against_sweep(title, lines(measure)) for title, measure in measures.items() if online]

    def scores(self) -> Rows:
        """A star marks the highest of each row."""

        def cells(row: Sequence[Comparison]) -> list[str]:
            best = max(r.gamma for r in row) if len(row) > 1 else None
            return [("★ " if r.gamma == best else "") + formats.score(r.gamma) for r in row]

        rows = [[f"{row[0].value:g}", *cells(row)] for row in self._by_value]
        return Rows((self._swept, *self._labels.values()), rows)

    def costs(self) -> Rows:
        currency = self._made_from.settings.currency
        rows = [
            [f"{row[0].value:g}", *(money(amount, currency) for amount in (row[0].budget, *(r.cost for r in row)))]
            for row in self._by_value
        ]
        return Rows((self._swept, tr("Budget"), *self._labels.values()), rows)

    def everything(self) -> Rows:
        rows = [
            [
                self._labels[r.method],
                tr("no") if self._methods[r.method].is_online else tr("yes"),
                f"{r.value:g}",
                *map(formats.score, (r.gamma, r.ecp, r.eud)),
                money(r.cost, self._made_from.settings.currency),
                figure(r.runs),
                f"{r.seconds:.2f}",
            ]
            for r in self._results
        ]
        header = (tr("Method"), tr("Hindsight"), self._swept, "Γ", "E_cp", "E_ud", tr("Cost"), tr("Runs"))
        return Rows((*header, tr("Seconds")), rows, text_columns=2)
