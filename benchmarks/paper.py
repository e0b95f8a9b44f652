"""The paper's comparison on three fleets, for docs/paper.md."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from common import DATA, table, timed
from crowdsense import api
from crowdsense.plugin.engine.methods import METHODS, method
from fleets import AUSTIN, SF, reference_case, reference_fixes

SHOWN = [method for method in METHODS if method.id != "onlinebssa"]


def comparison() -> Iterator[list[str]]:
    cases: dict[str, tuple[Any, dict[str, Any]]] = {
        "`sf158`": (reference_fixes(DATA, "sf158"), {**SF, "max_gap": 300, "max_speed": 0}),
        "`austin`": (reference_fixes(DATA, "austin"), {**AUSTIN, "max_gap": 300, "max_speed": 0}),
        "Rome": (api.read(DATA / "raw" / "rome-taxi.txt"), {}),
    }
    for name, (fixes, settings) in cases.items():
        for share in (10, 20, 40, 50):
            results = api.compare(fixes, [method.id for method in SHOWN], values=[share], **settings)
            gamma = {result.method: result.gamma for result in results}
            leads = (f"{gamma['bssa'] / gamma[other] - 1:+.0%}" for other in ("greedypsa", "geneticssa", "random"))
            yield [name, f"{share}%", *(f"{value:.4f}" for value in gamma.values()), *leads]


def online() -> Iterator[list[str]]:
    for share in (10, 40):
        problem, settings = reference_case(DATA, "sf158 next day", history="sf158", budget_share=share)
        ahead, behind = (method(name).solve(problem, settings) for name in ("bssa", "onlinebssa"))
        gammas = (ahead.score.gamma, behind.score.gamma)
        yield [
            f"{share}%",
            *(f"{g:.4f}" for g in gammas),
            f"{gammas[1] / gammas[0]:.1%}",
            f"{behind.cost / behind.problem.budget:.1%}",
        ]


def main() -> None:
    leads = ("B-SSA over greedy", "Over genetic", "Over random")
    table(("Fleet", "Budget", *(method.label for method in SHOWN), *leads), comparison())
    table(("Budget", "Offline Γ", "Online Γ", "Online against offline", "Budget spent online"), online())
    seconds = timed(method("geneticssa").solve, *reference_case(DATA, "sf158", budget_share=40))[1]
    print(f"\nGenetic-SSA on sf158 at 40%: {seconds:.0f} s")
