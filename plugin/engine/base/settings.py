"""Every setting of a run, with its default, its range and its help, defined once."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any, NamedTuple

import numpy as np

from .errors import CrowdSenseError
from .parameter import Kind, Parameter, setting
from .text import mark, tr


class Extent(NamedTuple):
    """A rectangle in QGIS's order. With no `crs` it is in GRID_CRS, else in the input's CRS."""

    xmin: float
    xmax: float
    ymin: float
    ymax: float
    crs: str | None = None

    def holds(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return (x >= self.xmin) & (x <= self.xmax) & (y >= self.ymin) & (y <= self.ymax)


@dataclass(frozen=True)
class Settings:
    """The Processing parameters in lower case (LAMBDA is `lambda_m`). Making one checks every value.

    `start` and `end` are Unix seconds here. None means "found from the data" or "not in play".
    """

    traj_id_field: str | None = setting(
        None,
        Kind.FIELD,
        mark("Participant field"),
        mark(
            "The field that says which vehicle or person a fix belongs to. Found by itself if left empty. For "
            "several files or sheets, @file, @folder or @layer takes their names."
        ),
    )
    time_field: str | None = setting(
        None,
        Kind.FIELD,
        mark("Time field"),
        mark("The field with each fix's time: a date and time, text or Unix time. Found if left empty."),
    )
    date_field: str | None = setting(
        None,
        Kind.FIELD,
        mark("Date field"),
        mark("The field with the date, or a date such as 2024-03-20, when the time field holds only the time of day."),
    )
    time_format: str | None = setting(
        None,
        Kind.TEXT,
        mark("Time format"),
        mark("A pattern such as %d/%m/%Y %H:%M:%S. Needed only for a rare format, or if day and month look alike."),
    )
    time_zone: str = setting(
        "UTC",
        Kind.TEXT,
        mark("Time zone"),
        mark("The IANA zone, such as Europe/Rome, of times that carry none. It applies to START and END too."),
    )
    group_field: str | None = setting(
        None,
        Kind.FIELD,
        mark("Group field"),
        mark("The field with each fix's route, depot or other group, for sharing sensors out among groups."),
    )
    x_field: str | None = setting(
        None,
        Kind.FIELD,
        mark("X or longitude field"),
        mark("For a table without geometry: the column of longitudes or eastings. Found if left empty."),
    )
    y_field: str | None = setting(
        None,
        Kind.FIELD,
        mark("Y or latitude field"),
        mark("For a table without geometry: the column of latitudes or northings. Found if left empty."),
    )
    input_crs: str | None = setting(
        None,
        Kind.CRS,
        mark("CRS of the input"),
        mark("For a table, or a layer with no CRS. If left empty, EPSG:4326 where the values fit."),
    )

    slice: int = setting(
        60,
        Kind.INTEGER,
        mark("Slice (s)"),
        mark("The time between instants. Traces are cut into segments this long, and each is bought or not."),
        minimum=1,
        maximum=31_622_400,
    )
    start: float | None = setting(
        None,
        Kind.TIME,
        mark("Start"),
        mark("The start of the time span, such as 2020-12-03 06:00. If left empty, where the data starts."),
    )
    end: float | None = setting(
        None,
        Kind.TIME,
        mark("End"),
        mark("The end of the time span, such as 2020-12-03 22:00. If left empty, where the data ends."),
    )
    alignment: int = setting(
        0,
        Kind.CHOICE,
        mark("Position at an instant"),
        mark("Interpolate between the fixes before and after, or take the nearest fix within half a slice."),
        choices=(mark("Interpolate"), mark("Nearest fix")),
    )
    max_gap: float | None = setting(
        None,
        Kind.NUMBER,
        mark("Longest gap (s)"),
        mark(
            "No position is interpolated between fixes further apart than this. If left empty, 2.5 times "
            "the usual time between fixes, and at least 300 s."
        ),
        minimum=0,
    )
    max_speed: float = setting(
        250.0,
        Kind.NUMBER,
        mark("Top speed (km/h)"),
        mark("Spikes that need a higher speed are left out, and no segment crosses such a jump. 0 keeps all."),
        minimum=0,
    )

    extent: Extent | None = setting(
        None,
        Kind.EXTENT,
        mark("Area"),
        mark("The area to sense. If left empty, the box around the positions, without a few far strays."),
    )
    grid_crs: str | None = setting(
        None,
        Kind.CRS,
        mark("Grid CRS"),
        mark(
            "The projected CRS of the grid, the lengths and the outputs. If left empty, the input's own "
            "where it is true to scale, else the local UTM zone."
        ),
    )
    grid_size: int = setting(
        18,
        Kind.INTEGER,
        mark("Cells per side"),
        mark("The area is cut into this many columns and as many rows."),
        minimum=1,
    )
    cell_size: float | None = setting(
        None,
        Kind.NUMBER,
        mark("Cell size (m)"),
        mark("Square cells of this size, in place of a number of cells per side."),
        minimum=0,
    )

    window: int | None = setting(
        None,
        Kind.INTEGER,
        mark("Window (s)"),
        mark(
            "Each cell needs sensing once in this time, such as 3600 for once an hour. A multiple of the "
            "slice. If left empty, at every instant."
        ),
        minimum=0,
    )
    weight_field: str | None = setting(
        None,
        Kind.FIELD,
        mark("Weight field"),
        mark("A numeric field of the zones that says how much each matters. Where zones overlap, the largest."),
        layer="ZONES",
    )
    cross_zones: bool = setting(
        False,
        Kind.BOOLEAN,
        mark("Runs may leave the zones"),
        mark("A run goes on, and is paid for, outside the zones. Otherwise it is cut at every border."),
    )
    sensing: int = setting(
        0,
        Kind.CHOICE,
        mark("Sensing"),
        mark("Whether a sensor reads only where it is at each instant, or all along the way between them."),
        choices=(mark("At the instants"), mark("Along the way")),
    )
    range: float = setting(
        0.0,
        Kind.NUMBER,
        mark("Sensor range (m)"),
        mark("A place is sensed when some part of it is within this distance of a sensor, moving or fixed."),
        minimum=0,
        maximum=10_000_000,
    )
    visits: int = setting(
        1,
        Kind.INTEGER,
        mark("Passes wanted"),
        mark("How often each place should be passed in each window. Fewer passes earn their share of its weight."),
        minimum=1,
        maximum=10_000,
    )
    place_weight_field: str | None = setting(
        None,
        Kind.FIELD,
        mark("Place weight field"),
        mark("A numeric field of the places or streets that says how much each matters, such as its population."),
        layer="",
    )
    name_field: str | None = setting(
        None,
        Kind.FIELD,
        mark("Name field"),
        mark("The field with the name of each zone, place or street. Found if left empty."),
        layer="",
    )
    oneway_field: str | None = setting(
        None,
        Kind.FIELD,
        mark("One-way field"),
        mark("The field of the streets that says which are one-way, and in which direction. Found if left empty."),
        layer="STREETS",
    )
    gps_error: float | None = setting(
        None,
        Kind.NUMBER,
        mark("GPS error (m)"),
        mark("How far a fix usually lies from the street that was driven. If left empty, found from the data."),
        minimum=0.1,
        maximum=1000,
    )

    cost_per_km: float = setting(
        1.0,
        Kind.NUMBER,
        mark("Cost per km"),
        mark("What a participant is paid for each kilometre of sensing."),
        minimum=0,
    )
    cost_per_hour: float = setting(
        0.0,
        Kind.NUMBER,
        mark("Cost per hour"),
        mark("What a participant is paid for each hour of sensing. At 0, a standing vehicle senses for free."),
        minimum=0,
    )
    fee: float = setting(
        0.0,
        Kind.NUMBER,
        mark("Fee per participant"),
        mark(
            "Paid once to each participant used. To choose N whole vehicles, set the cost per km to 0, the "
            "fee to 1 and the budget to N."
        ),
        minimum=0,
    )
    currency: str | None = setting(
        None,
        Kind.TEXT,
        mark("Currency"),
        mark("A sign or code, such as € or USD, to show with money. It changes no figure."),
    )

    budget: float | None = setting(
        None,
        Kind.NUMBER,
        mark("Budget (money)"),
        mark("The most that the plan may cost, in the tariff's money. It wins over the budget share."),
        minimum=0,
    )
    budget_share: float = setting(
        20.0,
        Kind.NUMBER,
        mark("Budget share (%)"),
        mark("The budget as a share of what every segment together would cost."),
        minimum=0,
    )
    delta: float = setting(
        0.1,
        Kind.NUMBER,
        mark("δ, weight of uniformity"),
        mark("The score is Γ = E_cp + δ · E_ud. At 0, only coverage counts."),
        minimum=0,
    )
    seed: int = setting(
        0,
        Kind.INTEGER,
        mark("Random seed"),
        mark("The same seed gives the same plan."),
        minimum=0,
        maximum=2_147_483_647,
    )

    min_run: float = setting(
        0.0,
        Kind.NUMBER,
        mark("Shortest run (s)"),
        mark("No participant is asked to sense for less than this at a stretch."),
        minimum=0,
    )
    time_limit: float = setting(
        300.0,
        Kind.NUMBER,
        mark("Time limit (s)"),
        mark("The search usually ends sooner. If not, it stops here with its best plan so far. 0 for no limit."),
        minimum=0,
    )
    target: float | None = setting(
        None,
        Kind.NUMBER,
        mark("Target coverage (%)"),
        mark(
            "Find the cheapest plan that covers this share of what the whole fleet can cover. The budget share "
            "is then not used."
        ),
        minimum=0,
        maximum=100,
    )
    every_window: bool = setting(
        False,
        Kind.BOOLEAN,
        mark("Target holds in every window"),
        mark("The target is a share of what the fleet can cover in each window, not of the mean over them."),
    )
    max_participants: int | None = setting(
        None,
        Kind.INTEGER,
        mark("Most participants"),
        mark("No more participants than this are used. If left empty, any number."),
        minimum=1,
    )

    unit: int = setting(
        0,
        Kind.CHOICE,
        mark("What to choose"),
        mark("Vehicles by their id, how many sensors go on each route or other group, or the same shifts every day."),
        choices=(mark("Vehicles"), mark("Routes or other groups"), mark("Daily shifts")),
    )
    count: int = setting(
        10,
        Kind.INTEGER,
        mark("How many"),
        mark("The number of sensors, or of shifts a day."),
        minimum=1,
        maximum=100_000,
    )
    shift: int = setting(
        14_400,
        Kind.INTEGER,
        mark("Length of a shift (s)"),
        mark("Each shift starts at a whole hour and lasts this long."),
        minimum=60,
        maximum=86_400,
    )
    foresight: int = setting(
        0,
        Kind.CHOICE,
        mark("What is known ahead"),
        mark("A dispatcher sees only the past. The paper assumes that it also knows where each is about to go."),
        choices=(mark("Nothing"), mark("The coming segment")),
    )

    variant: int = setting(
        0,
        Kind.CHOICE,
        mark("Variant"),
        mark("Of two close segments, offline B-SSA drops the one that uniformity needs less; basic, either."),
        choices=(mark("Offline"), mark("Basic")),
    )
    lambda_m: float = setting(
        1000.0,
        Kind.NUMBER,
        mark("λ, threshold step (m)"),
        mark("How fast the distance within which two segments count as close grows from round to round."),
        name="LAMBDA",
        minimum=1,
    )

    threshold: float | None = setting(
        None,
        Kind.NUMBER,
        mark("First threshold (m)"),
        mark(
            "At first, a segment is taken only if it is farther than this from the others taken. If left "
            "empty, what offline B-SSA ends with on the history; without one, 1000 m."
        ),
        minimum=0,
    )
    epsilon: float = setting(
        0.5,
        Kind.NUMBER,
        mark("ε, rate of adjustment"),
        mark("How strongly the threshold reacts when coverage runs ahead of spending, or behind it."),
        minimum=0,
        maximum=1,
    )
    prediction_error: float = setting(
        0.0,
        Kind.NUMBER,
        mark("Prediction error (m)"),
        mark("The standard deviation of noise on the positions that decisions see. Cost and Γ use true ones."),
        minimum=0,
    )

    population: int = setting(
        30,
        Kind.INTEGER,
        mark("Population"),
        mark("The number of plans in each generation."),
        minimum=2,
        maximum=1000,
    )
    generations: int = setting(
        40,
        Kind.INTEGER,
        mark("Generations"),
        mark("How many generations are bred after the first."),
        minimum=0,
    )
    survival: float = setting(
        30.0,
        Kind.NUMBER,
        mark("ω, survivors (%)"),
        mark("The share of each generation, best first, that survives and breeds."),
        minimum=1,
        maximum=99,
    )
    mutation: float = setting(
        0.002,
        Kind.NUMBER,
        mark("Mutation rate"),
        mark("The chance that each segment of a new plan is drawn anew."),
        minimum=0,
        maximum=1,
    )

    parts: int = setting(
        5,
        Kind.INTEGER,
        mark("φ, parts"),
        mark("The time span is cut into this many parts, and each is left out in turn."),
        minimum=2,
        maximum=100,
    )

    def __post_init__(self) -> None:
        for parameter in PARAMETERS.values():
            value = parameter.checked(getattr(self, parameter.attribute))
            object.__setattr__(self, parameter.attribute, value)
        if self.start is not None and self.end is not None and self.end <= self.start:
            raise CrowdSenseError(tr("END is not after START. Swap them, or leave one empty."))
        if self.window and self.window % self.slice:
            raise CrowdSenseError(
                tr(
                    "WINDOW ({window} s) is not a multiple of SLICE ({slice} s). Change one of them.",
                    window=self.window,
                    slice=self.slice,
                )
            )

    def value(self, name: str) -> object:
        """The value of the parameter with this Processing name."""
        return getattr(self, PARAMETERS[name].attribute)


PARAMETERS: dict[str, Parameter] = {
    parameter.name: parameter
    for parameter in (
        Parameter(**{"name": f.name.upper(), "attribute": f.name, "default": f.default, **f.metadata})
        for f in fields(Settings)
    )
}

# The parameters by the step that uses them. A step is done again only when one of its own has changed.
READING = (
    "TRAJ_ID_FIELD",
    "TIME_FIELD",
    "DATE_FIELD",
    "TIME_FORMAT",
    "TIME_ZONE",
    "X_FIELD",
    "Y_FIELD",
    "INPUT_CRS",
)
TIMING = ("SLICE", "START", "END", "ALIGNMENT", "MAX_GAP", "MAX_SPEED")
GRID = ("EXTENT", "GRID_CRS", "GRID_SIZE", "CELL_SIZE")
SENSOR = ("SENSING", "RANGE", "VISITS", "WINDOW")
CAMPAIGN_FIELDS = ("WEIGHT_FIELD", "PLACE_WEIGHT_FIELD", "NAME_FIELD", "ONEWAY_FIELD")
CAMPAIGN = (*SENSOR, "CROSS_ZONES", "GPS_ERROR", *CAMPAIGN_FIELDS)
TARIFF = ("COST_PER_KM", "COST_PER_HOUR", "FEE")
BUDGET = ("BUDGET", "BUDGET_SHARE")


def for_real_campaigns(given: Mapping[str, Any]) -> dict[str, Any]:
    """The given values, by attribute, over those that choosing, dispatching and the dock's questions start from."""
    given = {name: value for name, value in given.items() if value is not None and str(value).strip()}
    start: dict[str, Any] = {"sensing": 1, "window": 3600, "delta": 0.0, "cross_zones": True}
    if "grid_size" not in given:
        start["cell_size"] = 500.0
    return {**start, **given}
