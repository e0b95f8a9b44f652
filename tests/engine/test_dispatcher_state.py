"""A dispatcher's saved state."""

import json
from pathlib import Path

import numpy as np
import pytest
from live_feeds import CASES, ZONES, case, drives, instants, live, replayed

from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.dispatch import document
from crowdsense.plugin.scripting.dispatching import Dispatcher
from fleets import T0, fixes_of


def halfway(name, seed):
    rows, given = drives(seed), case(name, seed)
    dispatcher = Dispatcher(**given)
    live(dispatcher, rows, instants(given, 500))
    return rows, given, dispatcher


@pytest.mark.parametrize(("seed", "name"), list(enumerate(CASES)))
def test_live_with_restarts_gives_the_orders_and_payments_of_the_replay(seed, name):
    rows, given = drives(seed), case(name, seed)
    expected, desk = replayed(rows, **given)
    dispatcher, orders, times = Dispatcher(**given), {}, instants(given)
    for step, time in enumerate(times):
        # The whole feed so far is heard again each time, as from a growing file.
        orders.update(live(dispatcher, rows, [time]))
        if step % 3 == seed % 3:
            state = dispatcher.state()
            dispatcher = Dispatcher(**given, state=state)
            assert dispatcher.state() == state
            assert dispatcher.orders(time + 1).participants == orders.get(time, ())
    assert len(expected) > 3
    assert orders == expected
    assert dispatcher.spent == pytest.approx(desk.accounts.spent)
    assert sum(dispatcher.payments.values()) == pytest.approx(dispatcher.spent)


@pytest.mark.parametrize(("name", "hours"), [("visits", 8), ("streets", 3)])
def test_forgetting_old_fixes_parts_neither_from_the_other(name, hours):
    rows, end = drives(6, people=4, seconds=3600 * hours), 3600 * hours
    given = {**case(name, 0), "slice": 300, "budget": 12 * hours, "end": T0 + end}
    dispatcher, times = Dispatcher(**given), instants(given, end)
    orders = live(dispatcher, rows, times[:-9])
    resumed = Dispatcher(**given, state=dispatcher.state())
    orders.update(live(resumed, rows, times[-9:]))
    assert orders == replayed(rows, **given)[0]
    assert max(orders) > times[-9]
    assert min(json.loads(resumed.state())["fixes"]["epoch"]) > T0 + end - 7.1 * 3600


def test_what_was_ordered_before_a_long_pause_is_paid_once():
    rows = drives(2, seconds=30_000, people=3, start=-20, untidy=False)
    given = {"budget": 1000, "cost_per_km": 0, "cost_per_hour": 60, "window": 60}
    dispatcher = Dispatcher(**given)
    ordered = sum(map(len, live(dispatcher, rows, range(T0, T0 + 300, 60)).values()))
    assert 0 < dispatcher.spent < ordered
    resumed = Dispatcher(**given, state=dispatcher.state().encode())
    assert resumed.last_time == T0 + 240
    live(resumed, rows, [T0 + 29_000])
    assert resumed.spent == ordered
    with pytest.raises(CrowdSenseError, match="cannot be changed"):
        resumed.orders(T0 + 300)


@pytest.mark.parametrize(
    "change", [{"budget": 99}, {"slice": 30}, {"zones": ZONES}, {"history": None}, {"history": fixes_of(drives(7))}]
)
def test_other_terms_are_refused_by_name(change):
    _, given, dispatcher = halfway("nothing given", 1)
    with pytest.raises(CrowdSenseError, match=f"other values of {next(iter(change)).upper()}\\."):
        Dispatcher(**{**given, **change}, state=dispatcher.state())


def test_what_is_not_a_whole_state_is_refused():
    _, given, dispatcher = halfway("nothing given", 0)
    state = dispatcher.state()
    assert Dispatcher(**given, state=json.dumps(json.loads(state), indent=1) + "\n").state() == state
    for text, message in [
        (b"\xff\x00", "not the saved state"),
        ("", "not the saved state"),
        ("[" * 100_000, "not the saved state"),
        (state[:-40], "not the saved state"),
        (Path("state.json"), "not the saved state"),
        (state.replace('"format":1', '"format":2'), "later version"),
        (state.replace('"issued":', '"issued":1'), "changed or damaged"),
        (document.sealed(state.rpartition(document.SEAL)[0].replace("EPSG:32633", "+init=x:1")), "INPUT_CRS"),
    ]:
        with pytest.raises(CrowdSenseError, match=message):
            Dispatcher(**given, state=text)


ODD = [None, True, "x", "EPSG:4326", "EPSG:1", [], {}, [[]], -1, 0, 0.5, 1, 7, 1e6, 2**39, -(2**39), 1e11, 1e149, 1e308]


def spots(value, path=()):
    yield path
    if isinstance(value, dict):
        for name in set(value) - {"terms", "sha256"}:
            yield from spots(value[name], (*path, name))
    elif isinstance(value, list) and value:
        yield from ((*path, index) for index in {0, len(value) - 1})


def fuzz(name, seed, rounds):
    """Put odd values in a state and seal it again. It must be refused, or go on within the budget."""
    rows, given, dispatcher = halfway(name, seed)
    state, rng, resumed = dispatcher.state(), np.random.default_rng(seed), 0
    paths = sorted(filter(None, spots(json.loads(state))), key=str)
    for _ in range(rounds):
        holder = body = json.loads(state)
        *path, last = paths[rng.integers(len(paths))]
        for step in path:
            holder = holder[step]
        holder[last] = ODD[rng.integers(len(ODD))]
        del body["sha256"]
        try:
            dispatcher = Dispatcher(**given, state=document.sealed(json.dumps(body)[:-1]))
            live(dispatcher, rows, [T0 + 600, T0 + 1080])
        except CrowdSenseError:
            continue
        resumed += 1
        assert sum(dispatcher.payments.values()) <= given["budget"] * (1 + 1e-5)
        assert json.loads(dispatcher.state())["format"] == 1
    return resumed


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(("name", "seed"), [("visits", 1), ("runs and fees", 2)])
def test_any_state_is_refused_or_works(name, seed):
    assert 0 < fuzz(name, seed, 60) < 60


def test_a_state_of_format_1_goes_on():
    """The file is never written anew: it stands for what users have stored."""
    rows, given = drives(4, people=4), {**case("visits", 4), "fee": 1}
    state = (Path(__file__).parent / "dispatcher_state_1.json").read_bytes()
    saved, dispatcher = json.loads(state), Dispatcher(**given, state=state)
    assert dispatcher.spent == saved["accounts"]["spent"] > 0
    assert dispatcher.orders(dispatcher.last_time).participants == tuple(saved["names"][k] for k in saved["ordered"])
    assert live(dispatcher, rows, range(int(dispatcher.last_time) + 60, T0 + 1300, 60))
    assert saved["accounts"]["spent"] < dispatcher.spent <= 15


def test_saving_replaces_the_file_or_says_why_not(tmp_path):
    dispatcher = halfway("nothing given", 0)[2]
    (tmp_path / "state.json").write_text("old")
    dispatcher.save(tmp_path / "state.json")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("state.json", dispatcher.state())]
    with pytest.raises(CrowdSenseError, match="cannot be saved"):
        dispatcher.save(tmp_path / "missing" / "state.json")
