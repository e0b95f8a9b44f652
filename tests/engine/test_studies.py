"""Comparisons, the choice of δ, saved selections and trials."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given

import slow
from crowdsense.plugin.engine import pipeline
from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.input_log import InputLog
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.methods import METHODS, method
from crowdsense.plugin.engine.model.plan import Plan
from crowdsense.plugin.engine.model.selection import Selection, its_participants, its_segments
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.studies.comparison import SWEEPS, compare
from crowdsense.plugin.engine.studies.delta_choice import DELTAS, LEFT_OUT, OTHERS, DeltaChoice, choose_delta
from crowdsense.plugin.engine.studies.trial import BY_PARTICIPANT, try_plan
from fleets import SEEDS, T0, fixes_of, problem_of, random_mask, random_problem, square

ROWS = [
    (f"p{k}", 60 * i, 300 * k + (40 + 9 * k) * i, 1500 + 900 * np.sin(i / 3 + k)) for k in range(6) for i in range(20)
]
SETTINGS = Settings(extent=square(4000), grid_size=5, budget_share=45, population=4, generations=2)


@pytest.mark.parametrize(
    ("sweep", "values", "aligned"), [(0, [10, 40], 1), (1, [60, 120], 2), (2, [3, 6], 1), (3, [0, 1], 1)]
)
def test_a_sweep_equals_single_runs_and_aligns_no_more_than_it_must(monkeypatch, sweep, values, aligned):
    calls, real = [], pipeline.align
    monkeypatch.setattr(pipeline, "align", lambda *arguments: calls.append(1) or real(*arguments))
    results = compare([("", Pipeline(fixes_of(ROWS)))], SETTINGS, METHODS, SWEEPS[sweep], values)
    assert len(calls) == aligned
    assert [(result.value, result.method) for result in results] == [(v, m.id) for v in values for m in METHODS]
    step = SWEEPS[sweep].settings(SETTINGS, values[1])
    alone = method("bssa").solve(Pipeline(fixes_of(ROWS)).problem(step), step)
    found = results[len(METHODS) + 1]
    assert (found.gamma, found.cost, found.runs) == (alone.score.gamma, alone.cost, len(alone.runs.who))


def test_an_executor_gives_the_serial_results():
    arguments = ([("", Pipeline(fixes_of(ROWS)))], SETTINGS, METHODS, SWEEPS[0], [20, 60])
    with ThreadPoolExecutor(2) as executor:
        assert compare(*arguments, executor) == compare(*arguments)


def test_a_shortest_run_would_be_unfair_in_a_comparison():
    with pytest.raises(CrowdSenseError, match="Only the optimiser can heed MIN_RUN"):
        compare([], replace(SETTINGS, min_run=120), METHODS, SWEEPS[0])


def test_choice_of_delta_agrees_with_planning_each_part_by_itself():
    settings = replace(SETTINGS, parts=2)
    choice = choose_delta(Pipeline(fixes_of(ROWS)).problem(settings), settings)
    for part in (0, 1):
        half = Pipeline(fixes_of([row for row in ROWS if row[1] // 600 == part])).problem(settings)
        for name, found in (("bssa", choice.bssa), ("greedypsa", choice.greedy)):
            chosen = method(name).solve(half, settings).chosen
            expected = [slow.score(replace(half, delta=delta), chosen)[2] for delta in DELTAS]
            assert found[part, LEFT_OUT] == pytest.approx(expected)
            assert found[1 - part, OTHERS] == pytest.approx(expected)
    assert choice.is_an_end


def test_the_delta_that_holds_on_most_parts_left_out_wins():
    def best_at(column):
        return 1.1 + 0.1 * (np.arange(5) == column)

    bssa = np.array([[best_at(a), best_at(b)] for a, b in [(1, 1), (1, 1), (4, 4), (4, 0), (3, 3)]])
    greedy = np.ones_like(bssa)
    greedy[4] = 0
    choice = DeltaChoice(bssa, greedy)
    assert (choice.efficiency.tolist(), choice.delta, choice.is_an_end) == ([0, 2, 0, 0, 1], 0.1, False)


@given(SEEDS)
def test_runs_read_back_as_the_same_segments(seed):
    problem, _ = random_problem(seed)
    plan, input_log = Plan(problem, random_mask(problem, seed)), InputLog()
    saved = Selection([problem.fleet.names[who] for who in plan.runs.who], plan.runs.start_epoch, plan.runs.end_epoch)
    assert its_segments(saved, problem.fleet, input_log).tolist() == plan.chosen.tolist()
    assert not input_log.left_out


def test_a_selection_is_counted_or_refused_where_it_does_not_fit():
    fleet, input_log = problem_of({"a": [(0, 0)] * 3, "b": [(9, 9)] * 3})[0].fleet, InputLog()

    def saved(*stretches):
        names, start, end = zip(*stretches)
        return Selection(names, T0 + np.array(start), T0 + np.array(end))

    partly = saved(("a", 60, 240), ("gone", 0, 60))
    assert its_segments(partly, fleet, input_log).tolist() == [False, True, False, False]
    assert its_participants(partly, fleet, input_log).tolist() == [True, False]
    assert list(input_log.left_out.values()) == [3, 1]
    with pytest.raises(CrowdSenseError, match="does not lie on this time grid"):
        its_segments(saved(("a", 0, 30)), fleet, input_log)
    with pytest.raises(CrowdSenseError, match="MATCH"):
        its_segments(saved(("a", 86_400, 86_460)), fleet, input_log)


def test_a_trial_sets_as_many_random_and_busiest_beside_the_chosen():
    problem = Pipeline(fixes_of(ROWS)).problem(SETTINGS)
    tried = try_plan(Selection(["p0", "p1"], *np.full((2, 2), np.nan)), problem, SETTINGS, BY_PARTICIPANT, InputLog())
    km = Plan(problem, problem.everything()).payments.km
    assert tried.chosen.payments.who.tolist() == [0, 1]
    assert set(tried.busiest.payments.who) == set(np.argsort(km)[-2:])
    assert {plan.participant_count for plan in tried.random} == {2}
    assert tried.random_gamma == pytest.approx(np.mean([slow.score(problem, plan.chosen)[2] for plan in tried.random]))
