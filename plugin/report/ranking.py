"""What a comparison of methods comes to, in sentences."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..engine.base.settings import PARAMETERS
from ..engine.base.text import tr
from ..engine.methods import Method
from ..engine.studies.comparison import Comparison, Sweep
from . import formats
from .formats import percent
from .sentences import hindsight_advice, listed

# Scores nearer than this share are level: the digits that a report shows cannot tell them apart.
LEVEL = 5e-4


def conclusions(results: Sequence[Comparison], methods: Sequence[Method], sweep: Sweep) -> list[str]:
    """The first sentence names the winner. Each value of the sweep is judged by itself."""
    labels, values = [tr(method.label) for method in methods], sorted({result.value for result in results})
    found = {(result.method, result.value): result.gamma for result in results}
    gamma = np.array([[found[method.id, value] for value in values] for method in methods], float)
    if len(methods) == 1:
        scores = _range(*map(formats.score, (gamma.min(), gamma.max())))
        return [
            tr("{method} scores a Γ of {scores}. Add a method to compare it with.", method=labels[0], scores=scores)
        ]

    top = gamma >= (1 - LEVEL) * gamma.max(axis=0)
    of_best = np.divide(gamma, gamma.max(axis=0), out=np.ones_like(gamma), where=gamma.max(axis=0) > 0)
    order = np.lexsort((-of_best.mean(axis=1), -top.sum(axis=1))).tolist()
    best, said = order[0], [_winner(top, order[0], labels, sweep)]

    def share(row: int) -> str:
        ratios = gamma[row][gamma[best] > 0] / gamma[best][gamma[best] > 0]
        return _range(percent(ratios.min()), percent(ratios.max()))

    behind = [row for row in order[1:] if not top[row].all() and gamma[best].any()]
    online = next((row for row in order if methods[row].is_online), None)
    for row in behind:
        values_of = {"method": labels[row], "share": share(row), "best": labels[best]}
        if row == online:
            said.append(tr("The best without hindsight, {method}, reaches {share} of the Γ of {best}.", **values_of))
        elif row == behind[0] or methods[row].id == "random":
            said.append(tr("{method}: {share} of the Γ of {best}.", **values_of))
    return said


def hindsight_of(methods: Sequence[Method]) -> str:
    """Which of the methods saw the whole day."""
    seeing, blind = ([tr(m.label) for m in methods if m.is_online == online] for online in (False, True))
    said = []
    if seeing:
        said.append(tr("In hindsight, knowing where everyone went: {methods}.", methods=listed(seeing)))
    if blind:
        said.append(tr("As the day went: {methods}.", methods=listed(blind)))
    return " ".join([*said, hindsight_advice()] if seeing else said)


def _winner(top: np.ndarray, best: int, labels: Sequence[str], sweep: Sweep) -> str:
    always = [label for label, row in zip(labels, top) if row.all()]
    setting, count = tr(PARAMETERS[sweep.parameter].label), top.shape[1]
    if len(always) > 1:
        return tr("These are level, with the highest score Γ throughout: {methods}.", methods=listed(always))
    if count == 1:
        return tr("{method} has the highest score Γ.", method=labels[best])
    if always:
        return tr("{method} has the highest score Γ at every value of “{setting}”.", method=always[0], setting=setting)
    return tr(
        "No method is best throughout. {method} has the highest score Γ at {wins} of {count} values of “{setting}”.",
        method=labels[best],
        wins=int(top[best].sum()),
        count=count,
        setting=setting,
    )


def _range(low: str, high: str) -> str:
    return low if low == high else tr("{low} to {high}", low=low, high=high)
