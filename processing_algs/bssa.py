"""crowdsense:bssa"""

from ..plugin.engine.base.text import mark
from .planning import SelectionAlgorithm


class Bssa(SelectionAlgorithm):
    ID = "bssa"
    TITLE = mark("B-SSA")
    GROUP = "paper"
    HELP = (
        mark(
            "The backward segment selection of Chen et al. (2017). It starts with every segment, and drops one "
            "of each close pair, widening “close” until the plan fits the budget."
        ),
        mark("For a plan to act on, use “Best plan for the budget”, which gets far more from a small budget."),
    )
    SHOWN = ("VARIANT",)
