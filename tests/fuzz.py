"""Seeded fuzzing of every parser: any bytes give a result or a CrowdSenseError, in bounded time and memory.

`python tests/fuzz.py [CASES [FIRST [TARGET]]]` is the long run. A case is made from its target and number alone.
"""

import gzip
import io
import json
import random
import re
import resource
import signal
import sys
import tempfile
import time
import traceback
import warnings
import zipfile
from collections import Counter
from contextlib import suppress
from functools import cache
from pathlib import Path

if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).parents[1] / "scripts"))
    import checkout

    checkout.make_importable()

import feeds

import tracefiles
from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.dispatch import document
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.scripting.dispatching import Dispatcher
from crowdsense.plugin.traces.files import read_path
from crowdsense.plugin.traces.options import settings_from
from crowdsense.plugin.traces.sources.formats import FORMATS, FileOptions
from tracefiles import RIDES, stamp, text, wall, zipped

MOST_SECONDS, MOST_BYTES = 20, 2_000_000_000
WORDS = [
    *"0 -1 00 60 99 1e308 -1e308 1e999 1e-320 nan inf NULL 4294967296 9223372036854775808 0x10 1_0 ٣ ² １".split(),  # noqa: SIM905
    *"0000-00-00 9999-12-31T23:59:59Z 1900-01-01 24:00:00 99:99:99 00000000 30.02.2024 +14:00 Mars/Base".split(),  # noqa: SIM905
    *'" \' "" , ; | : . % %s { } [ ] [] {} [[ null true < > </ <a> &amp; &#0; <![CDATA[ $ * / \\ \\ud800 İ'.split(),  # noqa: SIM905
    *("", " ", "\t", "\r", "\n", "\0", "\ufeff", "\x1a", "\x85", "9" * 400, "9" * 5000, "lat", "time", "POINT(1 2)"),
]
VALUES = [None, True, 0, -1, 1.5, 1e308, 10**30, float("nan"), "", "x", "\ud800", [], {}, [[]], [None], {"a": {}}]
NUMBERS = ["0", "1", "2", "-1", "0.5", "7", "1e-300", "1e6", "28594680", "4294967296", "-1e11", "1e149", "1e308"]
TOKEN = re.compile(rb"[-+]?[\d.]+|[A-Za-z_]+|[^\s]")


def mutated(data, rng):
    for _ in range(rng.choice([1, 1, 1, 2, 3, 8])):
        data = _changed_once(data, rng)[:1_000_000]
    return data


def _changed_once(data, rng):
    start = rng.randrange(min(len(data), rng.choice([60, 400, len(data)])) + 1)
    end, word = start + rng.choice([1, 2, 8, 50, 500]), rng.choice(WORDS).encode()
    token = TOKEN.search(data, start)
    way = rng.randrange(10)
    if way < 2 and token:
        return data[: token.start()] + word + data[token.end() :]
    if way == 2 and token:
        return data.replace(token[0], word[:400])
    if way == 3:  # The same field of every line.
        column, cells = rng.randrange(8), [line.split(b",") for line in data.split(b"\n")]
        return b"\n".join(
            b",".join([*row[:column], word[:400], *row[column + 1 :]] if n else row) for n, row in enumerate(cells)
        )
    if way == 4:
        lines = data.split(b"\n")
        return b"\n".join(lines[:1] + rng.choices(lines, k=rng.choice([0, 1, 2, len(lines)])))
    if way == 5:
        with suppress(ValueError, RecursionError):
            return json.dumps(_other_value(json.loads(data), rng)).encode()
    middle = rng.choice([b"", word, rng.randbytes(end - start), data[start:end] * rng.choice([2, 30, 1000])])
    return data[:start] if way == 6 else data[:start] + middle + data[end:]


def _other_value(value, rng):
    if not value or not isinstance(value, (list, dict)) or rng.random() < 0.15:
        return rng.choice(VALUES)
    key = rng.choice(list(value) if isinstance(value, dict) else range(len(value)))
    value[key] = _other_value(value[key], rng)
    if rng.random() < 0.1:
        del value[key]
    return value


def mutated_file(data, rng):
    """An archive is mostly changed inside, since its checksums would stop all else."""
    data = data if isinstance(data, bytes) else data.encode()
    if not data.startswith(b"PK") or rng.random() < 0.25:
        return mutated(data, rng)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    for name in rng.choices(list(members), k=rng.choice([1, 1, 2])):
        members[name] = mutated(members[name], rng)
    return zipped(members)


def _delimited(header, row, delimiter=","):
    return text(header, row, RIDES[0][:12] + RIDES[1][:12], delimiter)


TRACES = [
    *tracefiles.FLEETS.values(),
    *tracefiles.RIDERS.values(),
    _delimited("", lambda f: (f.k, f"{wall(f.t)}.25+01", f"POINT({f.y} {f.x})"), ";"),
    _delimited("", lambda f: (f.y, f.x, 0, f.t), " "),
    _delimited("", lambda f: (f.k, wall(f.t), f.x, f.y)),
    _delimited("Geolife trajectory\n\n\n\n\n0", lambda f: (f.y, f.x, 0, 4, 45426.4, *wall(f.t).split())),
    _delimited("TAXI_ID,TIMESTAMP,POLYLINE", lambda f: (f.k, f.t + 9 * f.i, f'"[[{f.x},{f.y}],[{f.x},{f.y}]]"')),
    _delimited(
        "Title,10:00,11:00\nid,trip,sensor,t,sent,lon,lat", lambda f: (f.i, f.k, f.name, f.t, stamp(f.t + 3), f.x, f.y)
    ),
    _delimited("bus,date,time,lat,ns,lon,ew", lambda f: (f.k, 991231, stamp(f.t, "%H%M%S"), f.y, "N", f.x, "W")),
    _delimited("bus;Zeit;x;y", lambda f: (f.k, stamp(f.t, "%d %b %Y %I:%M:%S %p"), f"{f.x}°", f"44°30'{f.i}\"N"), ";"),
    _delimited("user,time,lon,lat,route", lambda f: (f.k, f"{45426.4 + f.i / 1440:.8f}", f.x, f.y, "r")),
    _delimited(
        "participant,time,epoch,x,y,crs,slice,cell,stretch,part,trip,timetable_zone",
        lambda f: (f.k, stamp(f.t), f.t, 5e5 + f.i, 5e6, "EPSG:32632", f.i, 0, f.k, 0, "t", "Europe/Rome"),
    ),
    zipped({f"{r[0].name}.csv": text("id,time,lon,lat", lambda f: (1, f.t, f.x, f.y), r) for r in RIDES}),
    zipped({f"{r[0].name}.txt": text("", lambda f: (f.t, f.x, f.y), r) for r in RIDES}),
]
READING = [
    *[{}] * 6,
    {"time_zone": "Europe/Rome"},
    {"time_zone": "America/Lima", "start": tracefiles.START + 50},
    {"input_crs": "EPSG:32632", "unit": 1},
    {"date_field": "2024-05-14"},
    {"time_field": "time", "traj_id_field": "@file"},
    {"time_format": "%Y-%m-%d %H:%M:%S"},
    {"time_format": "%s", "x_field": "lon"},
]


def traces(rng, folder):
    data = mutated_file(rng.choice(TRACES), rng)
    if rng.random() < 0.1:
        data = rng.choice([data.decode("latin-1").encode("utf-16"), mutated(gzip.compress(data, mtime=0), rng)])
    (folder / "case").write_bytes(data)
    options = FileOptions(rng.choice(list(FORMATS)) if rng.random() < 0.1 else "auto")
    settings = Settings(**rng.choice(READING))
    _use(read_path(folder / "case", settings, options, within_span=True), settings)


def _use(fixes, settings):
    "".join((*fixes.names, *fixes.group_names)).encode()
    Pipeline(fixes).traces(settings)


CALLS = {"t": "A 08:00, B, C 08:08 08:09", "u": "C 08:20, D 08:26, E 24:31"}
FEEDS = [
    feeds.tables(CALLS, block="b", zone="Europe/Rome", shape=[(0, 0), (4000, 0), (4000, 3000), (0, 3000)]),
    feeds.tables(
        CALLS,
        frequencies="trip_id,start_time,end_time,headway_secs,exact_times\nt,06:00:00,07:00:00,1200,0\n",
        calendar_dates="service_id,date,exception_type\ns,20240306,2\ns,20250101,1\n",
    ),
    feeds.tables(
        stop_times="trip_id,arrival_time,departure_time,stop_id,stop_sequence,shape_dist_traveled\n"
        "t,08:00:00,08:00:00,A,1,0\nt,,,B,2,1\nt,08:08:00,08:08:00,C,3,4\n",
        shapes="shape_id,shape_pt_lon,shape_pt_lat,shape_pt_sequence,shape_dist_traveled\nz,10,0,1,0\nz,10.036,0,2,4\n",
    ),
]


def timetable(rng, folder):
    feed = zipped({f"{name}.txt": table for name, table in rng.choice(FEEDS).items()})
    (folder / "case").write_bytes(mutated_file(feed, rng))
    settings = Settings(unit=rng.randrange(2))
    _use(read_path(folder / "case", settings), settings)


TYPED = {
    "start": "2024-05-14 10:00+02:00",
    "end": "1715690000",
    "time_zone": "Europe/Rome",
    "time_format": "%d/%m/%Y %H:%M:%S",
    "extent": "11.2,11.4,44.4,44.6 [EPSG:4326]",
    "slice": "60",
    "budget": "12.5",
    "cross_zones": "yes",
}


def _mutated_text(text, rng):
    return mutated(text.encode(), rng).decode(errors="replace")


def typed_settings(rng, folder):
    values = {**TYPED, **rng.choice([{}, {"time_format": "dd.MM.yyyy HH:mm", "start": "14.05.2024 10:00"}])}
    name = rng.choice(list(values))
    settings_from({**values, name: _mutated_text(values[name], rng)})


def carried_settings(rng, folder):
    from crowdsense.plugin.layers.carried import record_field

    stored = record_field.encoded("plan", {name.upper(): value for name, value in TYPED.items()})
    settings_from({name.lower(): value for name, value in record_field.decoded(_mutated_text(stored, rng))[1].items()})


def dock_settings(rng, folder):
    from crowdsense.plugin.dock.state.dock_state import DockState

    stored = DockState(values={name.upper(): value for name, value in TYPED.items()}, layers={"INPUT": "a"}).to_json()
    DockState.from_json(_mutated_text(stored, rng)).settings()


DISPATCHING = {"budget": 50, "start": tracefiles.START, "end": tracefiles.START + 480, "window": 120, "fee": 1}


def _dispatch(dispatcher, minutes):
    for minute in minutes:
        now = tracefiles.START + 60 * minute
        dispatcher.add([(f.name, f.t, f.x, f.y) for f in tracefiles.ALL if now - 60 < f.t <= now])
        dispatcher.orders(now)
    return dispatcher.state()


@cache
def _halfway():
    return _dispatch(Dispatcher(**DISPATCHING), range(4))


def dispatcher_state(rng, folder):
    """Mostly with its checksum made anew, which would stop all else."""
    state = _halfway().rpartition(document.SEAL)[0] + "}"
    if rng.random() < 0.6:
        number = rng.choice(list(re.finditer(r"(?<=[:,\[])-?[\d.]+", state)))
        state = state[: number.start()] + rng.choice(NUMBERS) + state[number.end() :]
    else:
        state = _mutated_text(state, rng)
    _dispatch(Dispatcher(**DISPATCHING, state=document.sealed(state[:-1]) if rng.random() < 0.9 else state), [4, 5])


# Each with its share of the cases.
TARGETS = {
    traces: 0.6,
    timetable: 0.15,
    typed_settings: 0.05,
    carried_settings: 0.02,
    dock_settings: 0.03,
    dispatcher_state: 0.15,
}


def run_case(target, number, folder):
    """Whether it gave a result. A fault is raised."""
    with warnings.catch_warnings():
        warnings.simplefilter("error", RuntimeWarning)
        try:
            target(random.Random(f"{target.__name__} {number}"), folder)
        except CrowdSenseError as error:
            str(error).encode()
            return False
    return True


def _too_slow(*_):
    raise TimeoutError(f"over {MOST_SECONDS} s")


def main(cases="30000", first="0", only=""):
    signal.signal(signal.SIGPROF, _too_slow)
    resource.setrlimit(resource.RLIMIT_DATA, (MOST_BYTES, MOST_BYTES))
    faults = Counter()
    for target, share in TARGETS.items():
        if only not in ("", target.__name__):
            continue
        outcomes, slowest = Counter(), (0.0, 0)
        for number in range(int(first), int(first) + round(int(cases) * (1 if only else share))):
            started = time.process_time()
            signal.setitimer(signal.ITIMER_PROF, MOST_SECONDS)
            try:
                with tempfile.TemporaryDirectory() as folder:
                    outcomes["read" if run_case(target, number, Path(folder)) else "refused"] += 1
            except Exception as error:
                frames = traceback.extract_tb(error.__traceback__)
                frame = ([frame for frame in frames if "plugin" in frame.filename] or frames)[-1]
                place = f"{type(error).__name__} at {frame.filename.rpartition('plugin/')[2]}:{frame.lineno}"
                if place not in faults:
                    print(f"{target.__name__} {number}: {place}: {str(error)[:100]!r}", flush=True)
                faults[place] += 1
                outcomes["faults"] += 1
            signal.setitimer(signal.ITIMER_PROF, 0)
            slowest = max(slowest, (time.process_time() - started, number))
        print(f"{target.__name__}: {dict(outcomes)}; case {slowest[1]} took longest, {slowest[0]:.1f} s", flush=True)
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1000
    print(f"{len(faults)} faults in {sum(faults.values())} cases; at most {peak_mb} MB")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
