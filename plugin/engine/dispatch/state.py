"""A desk to the members of a document, and back. What can be worked out again is not kept."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ..base.crs import describe
from ..base.errors import CrowdSenseError
from ..base.settings import Extent
from ..base.text import tr
from ..tracks.clean import FIRST_EPOCH, LAST_EPOCH
from .accounts import OpenOrders, People
from .area import KnownArea
from .desk import LESSON_S, Desk
from .document import Part
from .inbox import FARTHEST, Heard
from .legs import NEVER
from .pace import PERIODS, PRICES, UsualDay
from .sensed import Guesses

LARGE, MANY = 1e150, 2.0**50


def members_of(desk: Desk) -> dict[str, Any]:
    inbox, accounts, sensed, day = desk.inbox, desk.accounts, desk.sensed, desk.briefing.day
    area = desk.lesson and desk.lesson.area
    return {
        "budget": accounts.budget,
        "accounts": {name: getattr(accounts, name) for name in ("spent", "fees", "issued", "refused")},
        "names": list(inbox.numbers),
        "people": _columns(accounts.people),
        "open": _columns(accounts.open),
        "usual_day": None if day.demand is None else _columns(day),
        "pace": {"today": desk.buyer.pace.today.tolist(), "usual": desk.buyer.pace.usual.tolist()},
        "fixes": {"crs": inbox.crs, "kept_from": float(max(inbox.kept_from, FIRST_EPOCH)), **_columns(inbox.heard)},
        "first": desk.first,
        "lesson": area and {"at": desk.taught, "next": desk.next_lesson, "crs": area.crs, "extent": area.extent[:4]},
        "sensed": {
            "window": sensed.window,
            "passes": _sparse(sensed.passes),
            "crowd": _sparse(sensed.crowd),
            "guesses": _columns(sensed.guesses),
            "lingering": sensed.lingering.tolist(),
        },
    }


def learnt(document: Part) -> tuple[float, UsualDay]:
    """What the rehearsal of the history gave."""
    day = document.part("usual_day")
    demand = day.numbers("demand", 0, LARGE, PERIODS * PRICES).reshape(PERIODS, PRICES)
    return document.number("budget", 0, 1e300), UsualDay(day.numbers("participants", 0, MANY, PERIODS), demand)


def restore(desk: Desk, document: Part) -> None:
    """Bring a new desk to the saved state."""
    names = document.texts("names")
    desk.inbox.numbers = {name: number for number, name in enumerate(names)}
    desk.accounts.enrol(names)
    _restore_accounts(desk, document, len(names))
    _restore_fixes(desk, document.part("fixes"), len(names))
    pace = document.part("pace")
    desk.buyer.pace.today, desk.buyer.pace.usual = (pace.numbers(name, 0, LARGE, PRICES) for name in ("today", "usual"))
    if document.has("first"):
        desk.first = document.whole("first", -NEVER, NEVER)
    if document.has("lesson"):
        _restore_lesson(desk, document.part("lesson"))
        _restore_sensed(desk, document.part("sensed"), len(names))
    document.check("lesson", document.has("lesson") or not len(desk.accounts.open.who))


def _restore_accounts(desk: Desk, document: Part, count: int) -> None:
    accounts, totals = desk.accounts, document.part("accounts")
    people, orders, limit = document.part("people"), document.part("open"), accounts.limit
    accounts.spent, accounts.fees = (totals.number(name, 0, limit) for name in ("spent", "fees"))
    accounts.issued, accounts.refused = (totals.whole(name, 0, MANY) for name in ("issued", "refused"))
    accounts.people = People(
        people.numbers("paid", 0, limit, count),
        people.wholes("bought", 0, MANY, count),
        people.wholes("run_start", -NEVER, NEVER, count),
        people.wholes("last", -NEVER, NEVER, count),
        people.numbers("merit", 0, LARGE, count),
        people.numbers("watched", 0, MANY, count),
    )
    totals.check("spent", abs(accounts.people.paid.sum() - accounts.spent) <= 1e-6 * accounts.spent)
    number = orders.wholes("number", 0, accounts.issued - 1)
    orders.check("number", (np.diff(number) > 0).all())
    accounts.open = OpenOrders(
        number,
        orders.wholes("who", 0, count - 1, len(number)),
        orders.wholes("instant", 2 - NEVER, NEVER - 2, len(number)),
        orders.numbers("expected", 0, LARGE, len(number)),
        orders.numbers("held", 0, LARGE, len(number)),
        orders.wholes("follows", 0, 1, len(number)) > 0,
    )
    distinct = set(zip(accounts.open.who.tolist(), accounts.open.instant.tolist()))
    orders.check("instant", len(distinct) == len(number))


def _restore_fixes(desk: Desk, fixes: Part, count: int) -> None:
    inbox, epoch = desk.inbox, fixes.numbers("epoch", FIRST_EPOCH, LAST_EPOCH)
    fixes.check("epoch", (np.diff(epoch) >= 0).all())
    x, y = (fixes.numbers(name, -FARTHEST, FARTHEST, len(epoch)) for name in "xy")
    who, studied = fixes.wholes("who", 0, count - 1, len(epoch)), fixes.wholes("studied", 0, 1, len(epoch)) > 0
    inbox.heard = Heard(who, epoch, x, y, studied)
    inbox.kept_from = fixes.number("kept_from", FIRST_EPOCH, LAST_EPOCH)
    if len(epoch) or fixes.has("crs"):
        inbox.crs = _crs(desk, fixes)


def _restore_lesson(desk: Desk, lesson: Part) -> None:
    instants = (desk.timing.at_or_before(epoch) for epoch in (FIRST_EPOCH, LAST_EPOCH))
    desk.taught = lesson.whole("at", *instants)
    desk.next_lesson = lesson.whole("next", desk.taught + 1, desk.taught + desk.timing.slices(LESSON_S))
    xmin, xmax, ymin, ymax = lesson.numbers("extent", -1e3 * FARTHEST, 1e3 * FARTHEST, 4).tolist()
    lesson.check("extent", xmax - xmin > 1e-9 and ymax - ymin > 1e-9)
    crs, area = _crs(desk, lesson), desk.briefing.area
    lesson.check("crs", not describe(crs).geographic and (area is None or area.crs == crs))
    extent = Extent(xmin, xmax, ymin, ymax, crs)
    desk.adopt(area if area and area.extent == extent else KnownArea.over(extent, crs, desk.campaign, desk.settings))


def _restore_sensed(desk: Desk, saved: Part, count: int) -> None:
    sensed, guesses = desk.sensed, saved.part("guesses")
    sensed.window, places = saved.whole("window", -2 * NEVER, 2 * NEVER), len(sensed.passes)
    for name, values in (("passes", sensed.passes), ("crowd", sensed.crowd)):
        place = saved.part(name).wholes("place", 0, len(values) - 1)
        values[place] = saved.part(name).numbers("value", 0, MANY, len(place))
    order = guesses.wholes("order", 0, desk.accounts.issued - 1)
    place, chance = guesses.wholes("place", 0, places - 1, len(order)), guesses.numbers("chance", 0, 2, len(order))
    sensed.guesses, sensed.lingering = Guesses(order, place, chance), saved.wholes("lingering", 0, count * places)


def _crs(desk: Desk, part: Part) -> str:
    """A PROJ string can name files to read, so from a document only codes are taken, and what the caller gave."""
    crs, area = part.text("crs"), desk.briefing.area
    given = (desk.settings.input_crs, desk.settings.grid_crs, area and area.crs)
    if crs not in given and not re.fullmatch(r"(EPSG|ESRI|IGNF|OGC):[A-Z0-9]{1,20}", crs, re.IGNORECASE):
        raise CrowdSenseError(tr("The fixes of the saved state are in a CRS that has no code. Give it in INPUT_CRS."))
    describe(crs)
    return crs


def _columns(table: Any) -> dict[str, list]:
    return {name: (1 * column).ravel().tolist() for name, column in table._asdict().items()}


def _sparse(values: np.ndarray) -> dict[str, list]:
    place = np.flatnonzero(values)
    return {"place": place.tolist(), "value": values[place].tolist()}
