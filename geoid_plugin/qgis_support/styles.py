"""Styling outputs as QGIS loads them."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsBasicNumericFormat,
    QgsColorRampShader,
    QgsExpression,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from geoid_plugin.common.arrays import Array
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.translation import tr

# ColorBrewer's RdYlBu (Cynthia Brewer), which colour-blind readers can tell apart.
_RAMP = ["#313695", "#4575b4", "#abd9e9", "#ffffbf", "#fdae61", "#d73027", "#a50026"]

# From Okabe and Ito's palette, for the same reason. Size differs as well.
ALARM, CALM, GREY = "213,94,0", "0,114,178", "110,110,110"

# A post-processor dies unless Python holds it. QGIS may still point to one that has run, so all are kept.
_styles: list[_Style] = []


class _Style(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, apply: Callable[[Any], None]) -> None:
        super().__init__()
        self._apply = apply

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        self._apply(layer)
        layer.triggerRepaint()


def style_on_load(job: Job, name: str, apply: Callable[[Any], None]) -> None:
    """Have `apply(layer)` called on the main thread, if QGIS loads that output."""

    def register() -> None:
        layer = job.results.get(name)
        if layer and job.context.willLoadLayerOnCompletion(layer):
            style = _Style(apply)
            _styles.append(style)
            job.context.layerToLoadOnCompletionDetails(layer).setPostProcessor(style)

    job.afterwards.append(register)


class Rule(NamedTuple):
    label: str
    condition: str
    colour: str
    strong: bool = False


def classify(layer: QgsVectorLayer, rules: Sequence[Rule], symbol: Callable[[Rule], Any]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for rule in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol(rule), 0, 0, rule.condition, tr(rule.label)))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def marker(rule: Rule, shape: str = "circle", size: float = 2, outlined: bool = True) -> QgsMarkerSymbol:
    """`size` is in millimetres."""
    outline = (
        {"outline_color": "35,35,35" if rule.colour in ("white", *_RAMP) else "white"}
        if outlined
        else {"outline_style": "no"}
    )
    return QgsMarkerSymbol.createSimple({"name": shape, "size": str(size), "color": rule.colour, **outline})


def round_step(least: float) -> float:
    """The next 1, 2 or 5 times a power of ten."""
    decade = 10.0 ** math.floor(math.log10(least))
    return next(step * decade for step in (1, 2, 5, 10) if step * decade >= least)


def field_reference(layer: QgsVectorLayer, name: str) -> str:
    """For an expression. A Shapefile has cut the name to ten letters."""
    return QgsExpression.quotedColumnRef(name if name in layer.fields().names() else name[:10])


def colour_points_on_load(job: Job, name: str, field: str, values: Array) -> None:
    """Show the points of an output from blue to red by a field, which holds `values`, in round steps."""
    known = values[np.isfinite(values)]
    if not len(known) or np.ptp(known) == 0:
        return
    step = round_step(float(np.ptp(known)) / len(_RAMP))
    limits = step * np.arange(math.floor(known.min() / step), math.floor(known.max() / step) + 2)
    colours = np.linspace(0, len(_RAMP) - 1, len(limits) - 1).round().astype(int)

    def apply(layer: QgsVectorLayer) -> None:
        value = field_reference(layer, field)
        rules = [
            Rule(f"{field}: {low:.10g} to {high:.10g}", f"{value} >= {low} AND {value} < {high}", _RAMP[k])
            for low, high, k in zip(limits, limits[1:], colours)
        ]
        classify(layer, [*rules, Rule("No value", "ELSE", GREY)], lambda rule: marker(rule, size=2.4))

    style_on_load(job, name, apply)


def label_with(
    layer: QgsVectorLayer, expression: str, *, size: float = 8, gap: float = 2, along_line: bool = False
) -> None:
    """Labels of `size` points, `gap` millimetres from their feature."""
    text, labels = QgsTextFormat(), QgsPalLayerSettings()
    text.setSize(size)
    text.buffer().setEnabled(True)
    labels.setFormat(text)
    labels.fieldName, labels.isExpression, labels.dist = expression, True, gap
    if along_line:
        labels.placement = QgsPalLayerSettings.Placement.Line
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def colour_ramp(layer: QgsRasterLayer, unit: str = "m", around_zero: bool = False) -> None:
    """Show band 1 from blue to red, with the unit in the legend."""
    statistics = layer.dataProvider().bandStatistics(1, sampleSize=1_000_000)
    low, high = statistics.minimumValue, statistics.maximumValue
    if around_zero and low < 0 < high:
        low, high = -max(-low, high), max(-low, high)
    stops = [QgsGradientStop(i / (len(_RAMP) - 1), QColor(_RAMP[i])) for i in range(1, len(_RAMP) - 1)]
    ramp = QgsColorRampShader(
        low, high, QgsGradientColorRamp(QColor(_RAMP[0]), QColor(_RAMP[-1]), False, stops)
    )
    ramp.classifyColorRamp(len(_RAMP), -1)
    ramp.legendSettings().setSuffix(f" {unit}")
    digits = QgsBasicNumericFormat()
    digits.setNumberDecimalPlaces(2 if high - low > 0.5 else 4)
    ramp.legendSettings().setNumericFormat(digits)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)
