"""Dispatching a live feed, for scripts."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ..engine import methods
from ..engine.base.errors import CrowdSenseError, about
from ..engine.base.input_log import InputLog
from ..engine.base.settings import for_real_campaigns
from ..engine.base.text import tr
from ..engine.dispatch.legs import NEVER
from ..engine.dispatch.live import LiveDesk
from ..engine.tracks.clean import FIRST_EPOCH, LAST_EPOCH, usable
from ..engine.tracks.fixes import Fixes
from ..traces.options import settings_from
from ..traces.sources.arrays import fixes_from_arrays
from .arguments import Traces, campaign_and_settings, fixes_of

KEPT_WARNINGS = 20


@dataclass(frozen=True)
class Orders:
    """Who is to sense from `start` to `end`, in Unix seconds."""

    start: float
    end: float
    participants: tuple[str, ...]


class Dispatcher:
    """Takes fixes as they come, and gives each slice's orders. See docs/dispatching.md.

    To resume, give the same arguments again, and in `state` the text that was saved.
    """

    def __init__(self, history: Traces | None = None, *, state: str | bytes | None = None, **settings: Any) -> None:
        campaign, self._settings = campaign_and_settings(for_real_campaigns(settings))
        methods.check_heeded(self._settings, [methods.method("dispatch")])
        with about("HISTORY"):
            earlier = None if history is None else usable(fixes_of(history, self._settings))
        self._live = LiveDesk(self._settings, campaign, earlier, state)
        self._log = InputLog()

    def add(self, fixes: Traces | Iterable[Sequence[Any]]) -> None:
        """Hear fixes, a file of them, or rows of participant, time, x and y: in any order, late, or again."""
        if isinstance(fixes, (str, os.PathLike)):
            fixes = fixes_of(fixes, self._settings)
        elif not isinstance(fixes, Fixes):
            fixes = [tuple(row) for row in fixes]
        if not len(fixes):
            return
        # A feed may bring nothing but bad rows for a while, and the campaign must go on.
        try:
            heard = usable(fixes if isinstance(fixes, Fixes) else self._read(fixes))
        except CrowdSenseError as error:
            self._log.leave_out(tr("Rows of a batch in which none was usable"), len(fixes))
            self._log.warn(str(error))
        else:
            self._live.desk.add(heard)
            self._log.add(InputLog(left_out=heard.ledger.left_out, warnings=heard.ledger.warnings))
        del self._log.warnings[:-KEPT_WARNINGS]

    def orders(self, time: Any) -> Orders:
        """The orders for the slice in which this time lies, from the fixes up to its start. They are final."""
        timing, settings = self._live.desk.timing, self._settings
        given = {"start": time, "time_zone": settings.time_zone, "time_format": settings.time_format}
        epoch = settings_from(given).start
        if epoch is None or not FIRST_EPOCH <= epoch <= LAST_EPOCH:
            raise CrowdSenseError(tr("Orders need a time, such as 2020-12-03 06:00 or Unix seconds."))
        instant, names = timing.at_or_before(epoch), list(self._live.desk.inbox.numbers)
        ordered = tuple(names[who] for who in self._live.orders(instant).tolist())
        return Orders(timing.epoch(instant), timing.epoch(instant + 1), ordered)

    def state(self) -> str:
        """All that is needed to go on after a restart, as a JSON document."""
        return self._live.saved()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the state so that a crash leaves the old file or the new one, and never half of one."""
        draft = Path(f"{os.fspath(path)}.part")
        try:
            with draft.open("w", encoding="utf-8") as file:
                file.write(self.state())
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        except OSError as error:
            raise CrowdSenseError(
                tr(
                    "The state cannot be saved to {path}: {reason}. Choose a folder that may be written.",
                    path=path,
                    reason=error.strerror,
                )
            ) from None

    @property
    def last_time(self) -> float | None:
        """The start of the last slice that was asked for."""
        live = self._live
        return None if live.asked == -NEVER else live.desk.timing.epoch(live.asked)

    @property
    def budget(self) -> float:
        return self._live.desk.accounts.budget

    @property
    def spent(self) -> float:
        """What is owed for the segments that are known to have come."""
        return min(self._live.desk.accounts.spent, self.budget)

    @property
    def payments(self) -> dict[str, float]:
        """What each participant who has sensed is owed in all."""
        desk = self._live.desk
        people = desk.accounts.people
        return {name: float(people.paid[who]) for name, who in sorted(desk.inbox.numbers.items()) if people.bought[who]}

    @property
    def left_out(self) -> dict[str, int]:
        """Counts of the rows that could not be used, since this object was made."""
        return dict(self._log.left_out)

    @property
    def warnings(self) -> list[str]:
        desk, found = self._live.desk, list(self._log.warnings)
        if desk.lesson is not None and desk.lesson.area.trouble:
            found.append(desk.lesson.area.trouble)
        if desk.accounts.refused:
            text = tr("Ordered segments too dear for the money that was left: {count:,}", count=desk.accounts.refused)
            found.append(text)
        return found

    def _read(self, rows: Sequence[Sequence[Any]]) -> Fixes:
        # A row of the wrong length is left out like one with no position.
        who, time, x, y = zip(*(row if len(row) == 4 else ("?", None, None, None) for row in rows))
        settings = replace(self._settings, input_crs=self._settings.input_crs or "EPSG:4326")
        return fixes_from_arrays(who, time, list(map(_number, x)), list(map(_number, y)), settings)


def _number(value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError):
        return float("nan")
