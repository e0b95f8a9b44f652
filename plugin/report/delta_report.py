"""The report of the leave-one-out choice of δ."""

from __future__ import annotations

import math

import numpy as np

from ..engine.base.text import tr
from ..engine.model.fleet import Fleet
from ..engine.studies.delta_choice import DELTAS, LEFT_OUT, OTHERS, DeltaChoice
from .charts import Series, chart, figure_title
from .common import MadeFrom, alerts, closing_sections, subtitle
from .comparison_report import line_style
from .page import Block, Page, Rows, Section, Text
from .sentences import hindsight_advice


def verdict(choice: DeltaChoice) -> str:
    return tr(
        "δ = {delta:g} is chosen. It was best both on the other parts and on the part left out in {wins} of "
        "{parts} trials.",
        delta=choice.delta,
        wins=int(choice.efficiency[DELTAS.index(choice.delta)]),
        parts=int(choice.usable.sum()),
    )


def warnings(choice: DeltaChoice) -> list[str]:
    found = []
    if choice.is_an_end:
        found.append(
            tr(
                "The winner is an end of the range. B-SSA and greedy-PSA choose the same segments whatever δ "
                "is, so the gain only rises or only falls with δ. This says where B-SSA looks best, not which "
                "δ suits your campaign."
            )
        )
    if not choice.usable.all():
        count = int(np.count_nonzero(~choice.usable))
        found.append(tr("Parts that do not count, since greedy-PSA could buy nothing there: {count}", count=count))
    return found


def delta_report(choice: DeltaChoice, fleet: Fleet, made_from: MadeFrom) -> str:
    def gain(part: int, side: int, delta: int) -> str:
        value = choice.gain[part, side, delta]
        return "–" if math.isnan(value) else ("★ " if choice.best[part, side, delta] else "") + f"{value:+.1%}"

    sides = {OTHERS: tr("the other parts"), LEFT_OUT: tr("the part left out")}
    table = Rows(
        (tr("Part"), tr("Measured on"), *(f"δ = {delta:g}" for delta in DELTAS)),
        [
            [str(part + 1), label, *(gain(part, side, delta) for delta in range(len(DELTAS)))]
            for part in range(len(choice.gain))
            for side, label in sides.items()
        ],
        text_columns=2,
        total=(tr("Best on both"), "", *map(str, choice.efficiency)),
    )
    bssa, greedy, gains = (
        values[choice.usable, LEFT_OUT].mean(axis=0) for values in (choice.bssa, choice.greedy, choice.gain)
    )
    scores = [
        Series(tr("Offline B-SSA"), DELTAS, bssa, *line_style("bssa")),
        Series(tr("Greedy-PSA"), DELTAS, greedy, *line_style("greedypsa")),
    ]
    charts: list[Block] = [
        chart(figure_title(1, tr("Mean Γ on the parts left out")), "δ", scores, logarithmic=True),
        chart(
            figure_title(2, tr("Mean gain on the parts left out (%)")),
            "δ",
            [Series("", DELTAS, 100 * gains, *line_style("bssa"))],
            logarithmic=True,
        ),
    ]
    meaning = tr(
        "δ says how much uniformity counts beside coverage in the score Γ = E_cp + δ · E_ud. The time span was cut "
        "into parts, and each was left out in turn."
    )
    hindsight = f"{tr('Both methods planned in hindsight, knowing where everyone went.')} {hindsight_advice()}"
    opening = [Text(verdict(choice), "lead"), Text(meaning), Text(hindsight, "note")]
    sections = [
        Section("", [*opening, *alerts(fleet, made_from, warnings(choice)), *charts]),
        Section(
            tr("Gain in Γ of offline B-SSA over greedy-PSA"),
            [table, Text(tr("★ marks the best δ of each row."), "aside")],
        ),
        *closing_sections(fleet, made_from),
    ]
    return Page(tr("Choice of δ"), subtitle(fleet, made_from), sections).html()
