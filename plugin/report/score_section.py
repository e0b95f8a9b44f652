"""Γ and its parts, the proof, and how to read them."""

from __future__ import annotations

from ..engine.base.text import figure, tr
from ..engine.model import measures
from ..engine.model.plan import Plan
from . import formats
from .common import MadeFrom
from .formats import duration, money, percent
from .page import Block, Section, Text, Tile, Tiles
from .plan_charts import score_charts
from .sentences import certificate, terms_note


def score_section(plan: Plan, made_from: MadeFrom) -> Section:
    settings, blocks = made_from.settings, list[Block]()
    proof = certificate(plan, settings.currency)
    if proof:
        blocks.append(Text(" ".join(filter(None, (proof, terms_note(plan, settings)))), "note"))
    blocks += [*score_charts(plan, made_from), *(Text(text, "aside") for text in _glossary(plan))]
    return Section(tr("The score Γ and its parts"), [_tiles(plan, settings.currency), *blocks])


def _tiles(plan: Plan, currency: str | None) -> Tiles:
    problem, coverage = plan.problem, plan.problem.coverage
    score, whole = plan.score, problem.fleet_score

    def beside_fleet(label: str, own: str, fleet: str) -> Tile:
        return Tile(label, own, tr("whole fleet: {value}", value=fleet))

    ever = (measures.share_ever_sensed(coverage, n) for n in (coverage.counts(plan.chosen), coverage.fleet_counts))
    tiles = [
        beside_fleet(tr("Γ, the score"), formats.score(score.gamma), formats.score(whole.gamma)),
        beside_fleet(tr("E_cp, coverage"), formats.score(score.ecp), formats.score(whole.ecp)),
        beside_fleet(tr("E_ud, uniformity"), formats.score(score.eud), formats.score(whole.eud)),
        beside_fleet(tr("Places ever sensed"), *map(percent, ever)),
        beside_fleet(tr("Segments"), figure(plan.segment_count), figure(problem.fleet.segments)),
        beside_fleet(
            tr("Share of the fleet's cost"),
            percent(plan.cost / problem.total_cost if problem.total_cost else 0),
            money(problem.total_cost, currency),
        ),
    ]
    if plan.ecp_bound is not None and plan.gap is not None:
        tiles.append(Tile(tr("Bound on E_cp"), formats.score(plan.ecp_bound), tr("no plan can cover more")))
        tiles.append(Tile(tr("Gap to the bound"), formats.gap(plan.gap), tr("on coverage")))
    return Tiles(tiles)


def _glossary(plan: Plan) -> list[str]:
    coverage = plan.problem.coverage
    texts = [
        tr(
            "Time is cut into windows of {step}. R is the share of the places (or of their weight) that is sensed "
            "in a window, and E_cp is its mean.",
            step=duration(coverage.instants_per_window * coverage.fleet.slice_s),
        )
    ]
    if coverage.visits > 1:
        texts.append(tr("A place counts in full after {count:,} passes, and in part before.", count=coverage.visits))
    if coverage.neighbourhood is None:
        return [" ".join([*texts, tr("Uniformity is defined only on a grid, so here E_ud is 0 and Γ is E_cp.")])]
    uniformity = tr(
        "U is the entropy of how sensors and their neighbours are spread over the cells, and E_ud is its mean. The "
        "score is Γ = E_cp + δ · E_ud, here with δ = {delta:g}.",
        delta=plan.problem.delta,
    )
    caution = tr(
        "U rewards variety, not evenness as such, so Γ can fall when sensors are added. Compare Γ only "
        "between plans on the same grid, and read the share of reachable coverage beside it."
    )
    return [" ".join([*texts, uniformity]), caution]
