"""crowdsense:greedypsa"""

from ..plugin.engine.base.text import mark
from .planning import SelectionAlgorithm


class GreedyPsa(SelectionAlgorithm):
    ID = "greedypsa"
    TITLE = mark("Greedy-PSA")
    GROUP = "paper"
    HELP = (
        mark(
            "A baseline of Chen et al. (2017) that buys whole participants. It adds the one that gives the highest "
            "ratio of coverage to cost, for as long as any fits and adds something."
        ),
    )
