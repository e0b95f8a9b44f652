"""The parameters and outputs that algorithms share, each defined once."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..plugin.engine.base.parameter import Kind, Parameter
from ..plugin.engine.base.settings import for_real_campaigns
from ..plugin.engine.base.text import mark, tr
from ..plugin.layers.compat import ADVANCED, SourceType
from ..plugin.layers.inputs import LAYERS, Layer

OUTPUT_LAYERS = {
    "CELLS": Layer(
        mark("Cells or places"),
        mark(
            "Each cell, place or street, with the share of the time that the plan covers it, and that the fleet would."
        ),
        (SourceType.TypeVectorAnyGeometry,),
    ),
    "SLICES": Layer(
        mark("Slices"), mark("A table of the participants sensing, the cost, R and U for each instant or window.")
    ),
    "PAYMENTS": Layer(
        mark("Payments"), mark("A table of the runs, kilometres, hours and amount for each participant.")
    ),
    "AREAS": Layer(
        mark("Coverage by name"),
        mark("A table of what the plan covers of each named zone, place or street, and what the whole fleet would."),
    ),
}
NUMBERS = {
    "GAMMA": mark("Γ, the score"),
    "ECP": mark("E_cp, coverage"),
    "EUD": mark("E_ud, uniformity"),
    "COST": mark("Cost"),
    "TOTAL_COST": mark("Cost of every segment"),
    "REACHABLE_SHARE": mark("Share of reachable coverage (%)"),
    "WORST_WINDOW_SHARE": mark("Share of reachable coverage in the worst window (%)"),
    "SEGMENT_COUNT": mark("Segments"),
    "PARTICIPANT_COUNT": mark("Participants"),
    "INSTANT_COUNT": mark("Instants"),
    "FIX_COUNT": mark("Fixes"),
    "ECP_BOUND": mark("Upper bound on E_cp"),
    "GAP": mark("Gap to the bound (%)"),
    "COST_BOUND": mark("Lower bound on the cost of the target"),
    "RANDOM_GAMMA": mark("Γ of as many random participants"),
    "RANDOM_ECP": mark("E_cp of as many random participants"),
    "BUSIEST_GAMMA": mark("Γ of as many of the busiest"),
    "BUSIEST_ECP": mark("E_cp of as many of the busiest"),
    "DELTA": mark("The chosen δ"),
}


def described(definition: Any, help_text: str, advanced: bool = False) -> QgsProcessingParameterDefinition:
    definition.setHelp(help_text)
    if advanced:
        definition.setFlags(definition.flags() | ADVANCED)
    return definition


def for_real_campaign(parameter: Parameter) -> Parameter:
    """With the default that real campaigns start from. The grid's two stay empty, or one would hide the other."""
    if parameter.name == "GRID_SIZE":
        return replace(parameter, default=None)
    if parameter.name == "CELL_SIZE":
        return replace(parameter, label=mark("Cell size (m), 500 if not set"))
    return replace(parameter, default=for_real_campaigns({}).get(parameter.attribute, parameter.default))


def setting(parameter: Parameter, advanced: bool, has_layer: bool = True) -> QgsProcessingParameterDefinition:
    """The definition of one of `Settings`. Without a layer to list them, fields are typed in."""
    name, label = parameter.name, tr(parameter.label)
    # The model designer rejects a saved model that lacks a parameter, unless that is optional.
    optional = advanced or parameter.default is None
    if parameter.kind in (Kind.NUMBER, Kind.INTEGER):
        types = QgsProcessingParameterNumber.Type
        number_type = types.Integer if parameter.kind is Kind.INTEGER else types.Double
        definition = QgsProcessingParameterNumber(
            name, label, number_type, parameter.default, optional, parameter.minimum
        )
        if parameter.maximum is not None:
            definition.setMaximum(parameter.maximum)
    elif parameter.kind is Kind.CHOICE:
        definition = QgsProcessingParameterEnum(
            name, label, list(map(tr, parameter.choices)), False, parameter.default, optional
        )
    elif parameter.kind is Kind.BOOLEAN:
        definition = QgsProcessingParameterBoolean(name, label, parameter.default, optional=True)
    elif parameter.kind is Kind.FIELD and has_layer and parameter.layer:
        definition = QgsProcessingParameterField(name, label, parentLayerParameterName=parameter.layer, optional=True)
    elif parameter.kind is Kind.CRS:
        definition = QgsProcessingParameterCrs(name, label, optional=True)
    elif parameter.kind is Kind.EXTENT:
        definition = QgsProcessingParameterExtent(name, label, optional=True)
    else:
        # START and END are text too: QGIS's own date parameter would put them on the machine's clock.
        definition = QgsProcessingParameterString(name, label, parameter.default, optional=True)
    return described(definition, tr(parameter.help), advanced)


def carry_settings() -> QgsProcessingParameterDefinition:
    definition = QgsProcessingParameterBoolean("CARRY_SETTINGS", tr("Take settings from the inputs"), True, True)
    help_text = tr(
        "Plans, grids and aligned positions carry the settings that they were made with. These are used for "
        "whatever is left empty here, or at the dialog's default."
    )
    return described(definition, help_text, advanced=True)


def layer(name: str, advanced: bool) -> QgsProcessingParameterDefinition:
    label, help_text, types = LAYERS[name]
    definition = QgsProcessingParameterFeatureSource(name, tr(label), list(types), optional=name != "INPUT")
    return described(definition, tr(help_text), advanced)


def sink(name: str, label: str, help_text: str, kind: Any, optional: bool = True, usual: bool = False) -> Any:
    """`usual` makes the dialog offer an optional output unasked."""
    definition = QgsProcessingParameterFeatureSink(name, label, kind, None, optional, usual or not optional)
    return described(definition, help_text)


def page(name: str, label: str, help_text: str, usual: bool = False) -> QgsProcessingParameterDefinition:
    definition = QgsProcessingParameterFileDestination(name, label, tr("HTML files (*.html)"), None, True, usual)
    return described(definition, help_text)


def report(help_text: str) -> QgsProcessingParameterDefinition:
    return page("REPORT", tr("Report"), help_text, usual=True)
