"""Map matching against fastmm: the mismatch on recorded tracks, the `sf` day from files to a score, and scaling."""

from __future__ import annotations

import resource
import tempfile
import time
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

import numpy as np
from street_peer import TABLE_BOUND_M, Peer
from street_tracks import read_streets, read_track, wrong_m

from common import DATA, copies, measured, table
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.campaign import Campaign
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.engine.streets.lines import Streets
from crowdsense.plugin.engine.streets.network import Network
from fleets import reference_fixes
from hosts import PROGRAM, Profile

INTERVALS_S = (1, 30, 60, 120)
# fastmm gets the better of these, and a table that reaches as far as two minutes on a motorway.
REVERSE_TOLERANCES_M = (0.0, 20.0)
FAR_TABLE_BOUND_M = 5000.0
SF_STREETS = DATA / "sf-streets.gpkg"
TOWNS_APART_M = 60_000


def main() -> None:
    mismatch()
    speed()
    scaling()


def mismatch() -> None:
    tracks = [read_track(path) for path in sorted((DATA / "matching").glob("*.gpkg"))]
    wrong = np.zeros((len(tracks), len(INTERVALS_S), 1 + len(REVERSE_TOLERANCES_M)))
    for track, own in zip(tracks, wrong):
        network = Network.of(track.streets, track.fixes.crs)
        peers = {bound: Peer(network, bound) for bound in (TABLE_BOUND_M, FAR_TABLE_BOUND_M)}
        for seconds, row in zip(INTERVALS_S, own):
            fixes, peer = track.every(seconds), peers[TABLE_BOUND_M if seconds <= 60 else FAR_TABLE_BOUND_M]
            ours = Pipeline(fixes, Campaign(streets=track.streets)).matched_streets(Settings()).matching.paths
            routes = [ours, *(peer.paths(fixes, tolerance) for tolerance in REVERSE_TOLERANCES_M)]
            row[:] = [wrong_m(track.route, route) for route in routes]

    def rows() -> Iterator[tuple[str, ...]]:
        true_m = sum(track.route.lengths.sum() for track in tracks)
        for seconds, each in zip(INTERVALS_S, wrong.transpose(1, 2, 0)):
            ours, theirs = each[0], min(each[1:], key=sum)
            shares = f"{ours.sum() / true_m:.1%}", f"{theirs.sum() / true_m:.1%}", f"{ours.sum() / theirs.sum():.2f}×"
            yield f"{seconds} s", *shares, f"{np.sum(ours < theirs - 25)}, {np.sum(ours > theirs + 25)}"

    table(("A fix every", "CrowdSense", "fastmm", "Ratio", "Tracks better, worse by over 25 m"), rows())


def speed() -> None:
    fixes = Pipeline(reference_fixes(DATA, "sf")).traces(Settings())[0]
    network = Network.of(read_streets(SF_STREETS, oneway_field="oneway_derived"), fixes.crs)
    started = time.perf_counter()
    peer_s = _cpu_s(lambda: Peer(network).match(fixes))
    peer_wall_s = time.perf_counter() - started
    with tempfile.TemporaryDirectory() as folder:
        environment = Profile(Path(folder)).install_zip().enable().environment(QT_QPA_PLATFORM="offscreen")
        files = [f"INPUT={DATA / 'sf-2008-05-20.csv.gz'}", f"STREETS={SF_STREETS}", "WINDOW=3600"]
        before_s = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        usage = measured([PROGRAM, "run", "crowdsense:scorecoverage", "--", *files], environment)
        own_s = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before_s
    rows = [
        ("fastmm: set-up and matching", f"{peer_s:.0f} s", f"{peer_wall_s:.0f} s", ""),
        ("`scorecoverage`, from files", f"{own_s:.0f} s", f"{usage.seconds:.0f} s", f"{usage.megabytes:,.0f} MB"),
        ("Ratio", f"{own_s / peer_s:.2f}×", f"{usage.seconds / peer_wall_s:.2f}×", ""),
    ]
    table(("The `sf` day", "CPU", "Wall clock", "Memory"), rows)


def scaling() -> None:
    fixes = Pipeline(reference_fixes(DATA, "sf158")).traces(Settings())[0]
    streets = read_streets(SF_STREETS, oneway_field="oneway_derived")
    paths, line = streets.paths(fixes.crs)
    lines = np.split(np.column_stack([paths.x, paths.y]), paths.bounds[1:-1])

    def towns(count: int) -> Streets:
        shifted = (own + np.array([0, town * TOWNS_APART_M]) for town in range(count) for own in lines)
        return Streets.from_coordinates(shifted, oneway=np.tile(np.array(streets.oneway)[line], count))

    def seconds(own: Any, network: Streets) -> float:
        return _cpu_s(lambda: Pipeline(own, Campaign(streets=network)).problem(Settings(window=3600)).fleet_score)

    # The same cabs, shared out among the towns, so that every part of the network is searched.
    spread_out = replace(fixes, y=fixes.y + fixes.who % 10 * TOWNS_APART_M)
    cases = {
        "`sf158`": (fixes, 1),
        "Ten times the fixes": (copies(fixes, 10, days_apart=True), 1),
        "Ten times the network, the cabs in one part of it": (fixes, 10),
        "Ten times the network, the cabs all over it": (spread_out, 10),
    }
    taken = [seconds(own, towns(count)) for own, count in cases.values()]
    table(("Case", "CPU", "Ratio"), ((name, f"{s:.0f} s", f"{s / taken[0]:.1f}×") for name, s in zip(cases, taken)))


def _cpu_s(job: Callable[[], object]) -> float:
    started = time.process_time()
    job()
    return time.process_time() - started
