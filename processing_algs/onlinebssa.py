"""crowdsense:onlinebssa"""

from ..plugin.engine.base.text import mark
from .planning import SelectionAlgorithm


class OnlineBssa(SelectionAlgorithm):
    ID = "onlinebssa"
    TITLE = mark("Online B-SSA")
    GROUP = "paper"
    HELP = (
        mark(
            "Decides slice by slice without seeing ahead. A segment is taken when it is farther than a threshold "
            "from all those taken in its slice, and the budget is paced over the span."
        ),
        mark(
            "With an earlier day, a budget share is a share of what that day would have cost. Without one, "
            "give the budget in money, and the end of the span."
        ),
    )
    SHOWN = ("HISTORY", "END")
