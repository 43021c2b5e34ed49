"""Styles for stations, baselines, displacement arrows and confidence ellipses."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from qgis.core import (
    Qgis,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
    QgsVectorLayerTemporalProperties,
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

_VELOCITY_LABEL = """"id" || if("moved", '\\n' || round(1000 * sqrt("ve" ^ 2 + "vn" ^ 2), 1) || ' mm/yr'
    || coalesce(', ' || if("vu" < 0, 'down ', 'up ') || round(1000 * abs("vu"), 1), '')
    || if("trend" <> '', ', ' || "trend", ''), '')"""
_BY_DILATATION = (
    _Class("Expanding", '"strained" AND "dilatation" >= 0', _ALARM),
    _Class("Contracting", '"strained" AND "dilatation" < 0', _CALM),
    _Class("No significant strain", 'NOT "strained"', _GREY),
    _Class("Expanding, not tested", '"strained" IS NULL AND "dilatation" >= 0', "230,159,0"),
    _Class("Contracting, not tested", '"strained" IS NULL AND "dilatation" < 0', "86,180,233"),
)
_BY_SIGN = (
    _Class("Extension", '"value" >= 0', _ALARM, True),
    _Class("Contraction", '"value" < 0', _CALM, True),
)


def adjusted_stations(layer: QgsVectorLayer) -> None:
    _classify(layer, _BY_DATUM, lambda kind: _marker(kind, "triangle"))
    _label(layer, '"id"')


def compared_stations(layer: QgsVectorLayer) -> None:
    _classify(layer, _BY_MOVEMENT, lambda kind: _marker(kind, "diamond"))
    _label(layer, _MOVEMENT_LABEL)


def moving_stations(layer: QgsVectorLayer) -> None:
    _classify(layer, _BY_MOVEMENT, lambda kind: _marker(kind, "diamond"))
    _label(layer, _VELOCITY_LABEL)


def tracks(layer: QgsVectorLayer, exaggeration: float) -> None:
    """Each grows as the temporal controller runs."""
    _classify(layer, _BY_MOVEMENT, _dotted_track)
    _state_scale(layer, exaggeration)
    timing = layer.temporalProperties()
    modes = getattr(Qgis, "VectorTemporalMode", None)
    timing.setMode(
        modes.FeatureDateTimeInstantFromField
        if modes
        else QgsVectorLayerTemporalProperties.ModeFeatureDateTimeInstantFromField
    )
    timing.setStartField("time")
    timing.setAccumulateFeatures(True)
    timing.setIsActive(True)


def strain_triangles(layer: QgsVectorLayer) -> None:
    _classify(layer, _BY_DILATATION, _outline)


def strain_axes(layer: QgsVectorLayer, exaggeration: float) -> None:
    _classify(layer, _BY_SIGN, _line)
    layer.setName(f"{layer.name()} (1 ppm = {exaggeration / 1e6:,.10g} m)")


def compared_baselines(layer: QgsVectorLayer) -> None:
    longer, shorter = (
        _Class("First is longer", '"d_length" >= 0', _ALARM),
        _Class("First is shorter", '"d_length" < 0', _CALM),
    )
    _classify(layer, [longer, shorter], _line)
    label_with(layer, """round(1000 * "d_length") || ' mm'""", gap=0.5, along_line=True)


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
    return _tipped(kind, "filled_arrowhead", "4.5" if kind.strong else "2.5")


def _dotted_track(kind: _Class) -> QgsLineSymbol:
    return _tipped(
        kind._replace(colour="60,60,60" if kind.strong else kind.colour, strong=False), "circle", "0.9"
    )


def _tipped(kind: _Class, shape: str, size: str) -> QgsLineSymbol:
    head = QgsMarkerLineSymbolLayer()
    if Qgis.QGIS_VERSION_INT >= 32400:
        head.setPlacements(Qgis.MarkerLinePlacements(Qgis.MarkerLinePlacement.LastVertex))
    else:
        head.setPlacement(QgsMarkerLineSymbolLayer.Placement.LastVertex)
    head.setSubSymbol(
        QgsMarkerSymbol.createSimple(
            {"name": shape, "size": size, "color": kind.colour, "outline_color": kind.colour}
        )
    )
    symbol = _line(kind)
    symbol.appendSymbolLayer(head)
    return symbol


def _outline(kind: _Class) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple({"color": f"{kind.colour},35", "outline_color": kind.colour})


def _label(layer: QgsVectorLayer, expression: str) -> None:
    label_with(layer, expression, size=9, gap=2.5)
