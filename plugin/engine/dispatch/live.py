"""A desk that is asked for one slice at a time, and can be put away and taken up again."""

from __future__ import annotations

import numpy as np

from ..base.clock import utc_text
from ..base.errors import CrowdSenseError
from ..base.settings import Settings
from ..base.text import tr
from ..campaign import Campaign
from ..tracks.fixes import Fixes
from . import document, state
from .desk import Desk
from .legs import NEVER
from .rehearsal import briefed
from .terms import terms_of
from .timing import Timing


class LiveDesk:
    """`ordered` are the numbers of the participants who were ordered at the instant last `asked` for."""

    def __init__(self, settings: Settings, campaign: Campaign, history: Fixes | None, saved: object = None) -> None:
        self._terms = terms_of(settings, campaign, history)
        self.asked, self.ordered = -NEVER, np.zeros(0, np.int64)
        kept = None if saved is None else document.opened(saved)
        if kept is not None:
            self._check_terms(kept.part("terms"))
        learnt = None if kept is None or history is None else state.learnt(kept)
        self.desk = Desk(settings, campaign, briefed(history, campaign, settings, learnt=learnt), Timing.of(settings))
        if kept is not None:
            kept.check("budget", settings.budget in (None, kept.number("budget", 0, 1e300)))
            state.restore(self.desk, kept)
            self.asked = kept.whole("asked", -NEVER, NEVER)
            self.ordered = kept.wholes("ordered", 0, len(self.desk.inbox.numbers) - 1)
            kept.check("asked", self.asked >= self.desk.accounts.people.last.max(initial=self.desk.taught))
            kept.check("open", (self.desk.accounts.open.instant <= self.asked).all())

    def orders(self, instant: int) -> np.ndarray:
        """Asked again, it answers the same. Instants that were not asked for have no orders."""
        desk = self.desk
        if instant < self.asked:
            raise CrowdSenseError(
                tr(
                    "Orders have been given up to {last}, and cannot be changed. Ask for that time or a later one.",
                    last=utc_text(desk.timing.epoch(min(self.asked, desk.timing.at_or_before(2e11)))),
                )
            )
        if instant > self.asked:
            if instant > self.asked + 1:
                desk.settle(instant - 1)  # After a pause, the next lesson may forget the fixes of open orders.
            given = [who for _, who in desk.run(instant, instant + 1)]
            if not given:
                desk.settle(instant)
            self.asked, self.ordered = instant, given[0] if given else self.ordered[:0]
        return self.ordered

    def saved(self) -> str:
        own = {"terms": self._terms, "asked": self.asked, "ordered": self.ordered.tolist()}
        return document.written({**own, **state.members_of(self.desk)})

    def _check_terms(self, saved: document.Part) -> None:
        changed = [name for name, text in self._terms.items() if saved.text(name) != text]
        if changed:
            raise CrowdSenseError(
                tr(
                    "The state was saved with other values of {names}. Give the same as then, or start anew with the "
                    "money that is left.",
                    names=", ".join(changed),
                )
            )
