"""Styles for the point outputs of the Heights group."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsVectorLayer,
)

from geoid_plugin.qgis_support.styles import Rule, classify, label_with, marker


def style_flagged_points(
    layer: QgsVectorLayer, *, shape: str, flag: str, meanings: tuple[str, str], label: str | None = None
) -> None:
    """White points, red where the field `flag` is true; `meanings` names both. `label` is a field of metres."""
    flagged = f"coalesce({_column(layer, flag)}, 0)"
    rules = map(Rule, meanings, (f"NOT {flagged}", flagged), ("white", "#e31a1c"))
    classify(layer, list(rules), lambda rule: marker(rule, shape, 3))
    if label:
        label_with(layer, f"format_number({_column(layer, label)}, 3)")


def _column(layer: QgsVectorLayer, name: str) -> str:
    shapefile_name = name[:10]
    return QgsExpression.quotedColumnRef(name if name in layer.fields().names() else shapefile_name)
