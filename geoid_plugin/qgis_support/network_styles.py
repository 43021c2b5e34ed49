"""Styles for stations, baselines, displacement arrows and confidence ellipses."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from geoid_plugin.qgis_support.styles import label_with

# From Okabe and Ito's palette, which colour-blind readers can tell apart. Size differs as well.
_ALARM, _CALM, _GREY = "213,94,0", "0,114,178", "110,110,110"


class _Class(NamedTuple):
    label: str
    condition: str
    colour: str
    strong: bool = False


_BY_MOVEMENT = (
    _Class("Moved", '"moved"', _ALARM, strong=True),
    _Class("No significant movement", 'NOT "moved"', _CALM),
    _Class("Not tested", '"moved" IS NULL', _GREY),
)
_BY_DATUM = (_Class("Datum station", '"datum"', _CALM, strong=True), _Class("Station", 'NOT "datum"', _GREY))
_BY_OUTLIER = (
    _Class("Outlier", '"outlier"', _ALARM, strong=True),
    _Class("Accepted", 'NOT "outlier"', _CALM),
    _Class("Not tested", '"outlier" IS NULL', _GREY),
)
_MOVEMENT_LABEL = """"id" || if("moved", '\\n' || round(1000 * sqrt("de" ^ 2 + "dn" ^ 2)) || ' mm, '
    || if("du" < 0, 'down ', 'up ') || round(1000 * abs("du")) || ' ± ' || round(1000 * "su") || ' mm', '')"""


def adjusted_stations(layer: QgsVectorLayer) -> None:
    _classify(layer, _BY_DATUM, lambda kind: _marker(kind, "triangle"))
    _label(layer, '"id"')


def compared_stations(layer: QgsVectorLayer) -> None:
    _classify(layer, _BY_MOVEMENT, lambda kind: _marker(kind, "diamond"))
    _label(layer, _MOVEMENT_LABEL)


def baselines(layer: QgsVectorLayer) -> None:
    _classify(layer, _BY_OUTLIER, _line)


def arrows(layer: QgsVectorLayer, exaggeration: float) -> None:
    _classify(layer, _BY_MOVEMENT, _arrow)
    _state_scale(layer, exaggeration)


def position_ellipses(layer: QgsVectorLayer, exaggeration: float) -> None:
    _classify(layer, [_Class("Confidence ellipse", "", _CALM)], _outline)
    _state_scale(layer, exaggeration)


def displacement_ellipses(layer: QgsVectorLayer, exaggeration: float) -> None:
    _classify(layer, _BY_MOVEMENT, _outline)
    _state_scale(layer, exaggeration)


def _state_scale(layer: QgsVectorLayer, exaggeration: float) -> None:
    # In the name, so that it shows in the layer panel and in a print layout's legend.
    layer.setName(f"{layer.name()} (× {exaggeration:,.10g})")


def _classify(layer: QgsVectorLayer, classes: Sequence[_Class], symbol: Callable[[_Class], Any]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for kind in classes:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol(kind), 0, 0, kind.condition, kind.label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _marker(kind: _Class, strong_shape: str) -> QgsMarkerSymbol:
    shape, size = (strong_shape, "3.6") if kind.strong else ("circle", "2")
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "size": size, "color": kind.colour, "outline_color": "white"}
    )


def _line(kind: _Class) -> QgsLineSymbol:
    width = "0.6" if kind.strong else "0.25"
    return QgsLineSymbol.createSimple({"color": kind.colour, "width": width, "capstyle": "flat"})


def _arrow(kind: _Class) -> QgsLineSymbol:
    head, size = QgsMarkerLineSymbolLayer(), "4.5" if kind.strong else "2.5"
    head.setPlacement(QgsMarkerLineSymbolLayer.Placement.LastVertex)
    head.setSubSymbol(
        QgsMarkerSymbol.createSimple(
            {"name": "filled_arrowhead", "size": size, "color": kind.colour, "outline_color": kind.colour}
        )
    )
    symbol = _line(kind)
    symbol.appendSymbolLayer(head)
    return symbol


def _outline(kind: _Class) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple({"color": f"{kind.colour},35", "outline_color": kind.colour})


def _label(layer: QgsVectorLayer, expression: str) -> None:
    label_with(layer, expression, size=9, gap=2.5)
