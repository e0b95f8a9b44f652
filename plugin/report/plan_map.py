"""The map of one plan."""

from __future__ import annotations

from ..engine.model.measures import place_shares
from ..engine.model.plan import Plan
from ..engine.places.place_set import Lines, PlaceKind
from .place_map import PlaceMap, place_map


def plan_map(plan: Plan) -> PlaceMap:
    """With its runs, except on streets, which are the runs."""
    fleet, routes = plan.problem.fleet, None
    if fleet.places.kind is not PlaceKind.STREETS:
        routes = Lines.along(fleet.paths(plan.runs.first_position, plan.runs.segments))[0]
    return place_map(fleet, *place_shares(plan), routes)
