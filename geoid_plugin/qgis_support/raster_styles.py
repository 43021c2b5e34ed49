"""The colours of a raster, and the file beside it that keeps them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsBasicNumericFormat,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsObjectCustomProperties,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument

from geoid_plugin.qgis_support.looks import Look
from geoid_plugin.qgis_support.styles import RAMP

# QGIS drops it when a user saves a style of their own, which is then left alone.
_MARK = "<!-- Written by the Geoid plugin, which replaces it in the next run. -->"


@dataclass(frozen=True)
class ColourRamp:
    """Band 1 from blue at `low` to red at `high`, with the unit in the legend."""

    low: float
    high: float
    unit: str

    def around_zero(self) -> ColourRamp:
        reach = max(-self.low, self.high)
        return replace(self, low=-reach, high=reach) if self.low < 0 < self.high else self

    def __call__(self, layer: QgsRasterLayer) -> None:
        layer.setRenderer(self.renderer(layer))

    def renderer(self, layer: QgsRasterLayer | None = None) -> QgsSingleBandPseudoColorRenderer:
        stops = [QgsGradientStop(k / (len(RAMP) - 1), QColor(RAMP[k])) for k in range(1, len(RAMP) - 1)]
        gradient = QgsGradientColorRamp(QColor(RAMP[0]), QColor(RAMP[-1]), False, stops)
        colours = QgsColorRampShader(self.low, self.high, gradient)
        colours.classifyColorRamp(len(RAMP), -1)
        colours.legendSettings().setSuffix(f" {self.unit}")
        span = self.high - self.low
        digits = QgsBasicNumericFormat()
        # A strain rate has its first digit in the ninth place.
        digits.setNumberDecimalPlaces(2 if span > 0.5 else max(4, 2 - math.floor(math.log10(span or 1))))
        colours.legendSettings().setNumericFormat(digits)
        shader = QgsRasterShader(self.low, self.high)
        shader.setRasterShaderFunction(colours)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider() if layer else None, 1, shader)
        renderer.setClassificationMin(self.low)
        renderer.setClassificationMax(self.high)
        return renderer


def save_style(staged: Path, destination: Path, ramp: ColourRamp, look: Look) -> None:
    """Writes the .qml that QGIS looks for beside the raster. No layer is opened, since that would lock the file."""
    earlier = destination.with_suffix(".qml")
    if earlier.exists() and _MARK.encode() not in earlier.read_bytes():
        return
    document = QDomDocument()
    root = document.appendChild(document.createElement("qgis")).toElement()
    root.setAttribute("version", Qgis.QGIS_VERSION)
    root.setAttribute("styleCategories", "Symbology|CustomProperties")
    ramp.renderer().writeXml(document, root.appendChild(document.createElement("pipe")).toElement())
    properties = QgsObjectCustomProperties()
    for key, value in look.properties.items():
        properties.setValue(key, value)
    properties.writeXml(root, document)
    staged.with_suffix(".qml").write_text(f"{_MARK}\n{document.toString()}", encoding="utf-8")
