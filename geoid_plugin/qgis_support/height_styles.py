"""Styles for the point outputs of the Heights group."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from geoid_plugin.qgis_support.parameters import tr
from geoid_plugin.qgis_support.styles import label_with


def style_flagged_points(
    layer: QgsVectorLayer, *, shape: str, flag: str, meanings: tuple[str, str], label: str | None = None
) -> None:
    """White points, red where the field `flag` is true; `meanings` names both. `label` is a field of metres."""
    flagged = f"coalesce({_column(layer, flag)}, 0)"
    root = QgsRuleBasedRenderer.Rule(None)
    for meaning, condition, colour in zip(meanings, (f"NOT {flagged}", flagged), ("white", "#e31a1c")):
        symbol = QgsMarkerSymbol.createSimple({"name": shape, "color": colour, "size": "3"})
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, tr(meaning)))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    if label:
        label_with(layer, f"format_number({_column(layer, label)}, 3)")


def _column(layer: QgsVectorLayer, name: str) -> str:
    shapefile_name = name[:10]
    return QgsExpression.quotedColumnRef(name if name in layer.fields().names() else shapefile_name)
