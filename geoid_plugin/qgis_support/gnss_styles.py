"""Styles for baselines, orbit errors, fixes and deviations."""

from __future__ import annotations

import math

from qgis.core import QgsLineSymbol, QgsVectorLayer

from geoid_plugin.qgis_support.styles import (
    ALARM,
    CALM,
    GREY,
    Rule,
    classify,
    field_reference,
    label_with,
    marker,
    range_rule,
)

_STEPS = "49,54,149", "116,173,209", "254,224,144", "244,109,67", "165,0,38"  # ColorBrewer's RdYlBu
_QUALITIES = (
    Rule("RTK fixed", '"quality" = 4', "0,158,115"),
    Rule("RTK float", '"quality" = 5', "230,159,0"),
    Rule("Differential", '"quality" = 2', CALM),
    Rule("Autonomous", '"quality" IN (1, 3)', ALARM),
    Rule("Estimated or unknown", '"quality" IS NULL OR "quality" > 5', GREY),
)
_BASELINE_QUALITIES = (
    Rule("Fixed", "\"quality\" = 'good'", CALM),
    Rule("Fixed, with advice", "\"quality\" = 'weak'", "204,121,167"),
    Rule("Float", "\"quality\" = 'float'", ALARM, strong=True),
)


def _by_size(layer: QgsVectorLayer, expression: str, limits: tuple[float, ...], missing: str = "") -> None:
    rules = [
        range_rule(f"{low:g} to {high:g} m", expression, low, high, colour)
        for low, high, colour in zip((0, *limits), limits, _STEPS)
    ]
    rules.append(range_rule(f"{limits[-1]:g} m or more", expression, limits[-1], math.inf, _STEPS[-1]))
    rules += [Rule(missing, f"{expression} IS NULL", GREY)] if missing else []
    classify(layer, rules, lambda rule: marker(rule, size=1.4, outlined=False))


def orbit_errors(layer: QgsVectorLayer) -> None:
    _by_size(layer, '"error_3d"', (1, 1.5, 2, 3))


def deviations(layer: QgsVectorLayer, field: str) -> None:
    _by_size(layer, f"abs({field_reference(layer, field)})", (1, 2, 5, 10), "No road fits")


def fixes(layer: QgsVectorLayer) -> None:
    classify(layer, _QUALITIES, lambda rule: marker(rule, size=1.4, outlined=False))


def processed_baselines(layer: QgsVectorLayer) -> None:
    def line(rule: Rule) -> QgsLineSymbol:
        style = "dash" if rule.strong else "solid"
        return QgsLineSymbol.createSimple({"color": rule.colour, "width": "0.5", "line_style": style})

    classify(layer, _BASELINE_QUALITIES, line)
    label_with(layer, """concat("from", ' – ', "to")""", gap=0.5, along_line=True)


def faint_lines(layer: QgsVectorLayer) -> None:
    layer.renderer().setSymbol(QgsLineSymbol.createSimple({"color": f"{GREY},170", "width": "0.2"}))
