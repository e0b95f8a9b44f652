"""crowdsense:dispatch"""

from ..plugin.engine.base.text import mark, tr
from .planning import SelectionAlgorithm


class Dispatch(SelectionAlgorithm):
    ID = "dispatch"
    TITLE = mark("Plan as the day goes")
    GROUP = "plan"
    FOR_REAL_CAMPAIGNS = True
    HELP = (
        mark(
            "Replays a day to a dispatcher that orders, at each instant and for good, who senses during the next "
            "slice. It sees only the fixes so far, so its coverage is what a live campaign could have had."
        ),
        mark(
            "From an earlier day it learns where vehicles go next, and the price at which the budget lasts. A budget "
            "share is a share of what that day would have cost. Without one, give the budget in money, and the end "
            "of the span."
        ),
        mark(
            "Give the area if you can: the box around a day's traces is known only once the day is over. For a "
            "live feed, the Python API has the same dispatcher."
        ),
    )
    SHOWN = ("HISTORY", "COST_PER_HOUR", "MIN_RUN")

    def tags(self) -> list[str]:
        return super().tags() + tr("dispatch,live,online,real time,orders").split(",")
