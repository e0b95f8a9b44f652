"""crowdsense:geneticssa"""

from ..plugin.engine.base.text import mark
from .planning import SelectionAlgorithm


class GeneticSsa(SelectionAlgorithm):
    ID = "geneticssa"
    TITLE = mark("Genetic-SSA")
    GROUP = "paper"
    HELP = (
        mark(
            "A baseline of Chen et al. (2017): a genetic search with one bit for each segment and Γ as its "
            "fitness. On a real fleet it ends little above a random choice."
        ),
    )
