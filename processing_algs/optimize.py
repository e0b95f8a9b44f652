"""crowdsense:optimize"""

from ..plugin.engine.base.text import mark, tr
from .planning import SelectionAlgorithm


class Optimize(SelectionAlgorithm):
    ID = "optimize"
    TITLE = mark("Best plan for the budget")
    GROUP = "plan"
    HELP = (
        mark(
            "Picks the stretches of the traces that give the highest Γ for the budget, and proves how much more "
            "coverage any plan could have. That bound is on coverage (E_cp), not on the entropy term."
        ),
        mark(
            "To choose N whole vehicles, set the cost per km to 0, the fee per participant to 1 and the budget "
            "to N. To pay for shifts, set a cost per hour and a shortest run."
        ),
        mark(
            "Set a window if each cell needs sensing only once in a while, and a target to find the cheapest "
            "plan that reaches it. Zones and fixed stations are among the advanced parameters."
        ),
    )
    SHOWN = ("COST_PER_KM", "COST_PER_HOUR", "FEE", "MIN_RUN")

    def define(self) -> None:
        super().define()
        self.add_numbers("ECP_BOUND", "GAP", "COST_BOUND")

    def tags(self) -> list[str]:
        return super().tags() + tr("optimise,optimize,whole vehicles,buses,shifts").split(",")
