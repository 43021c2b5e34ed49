"""Styles for the point outputs of the Heights group."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from geoid_plugin.qgis_support.styles import Rule, classify, field_reference, label_with, marker

_MOST_NAMED = 10_000  # more labels would make the map slow


def imported_points(layer: QgsVectorLayer, count: int) -> None:
    layer.renderer().setSymbol(marker(Rule("", "", "35,35,35"), size=1.6))
    if count <= _MOST_NAMED:
        label_with(layer, '"id"')


def style_flagged_points(
    layer: QgsVectorLayer, *, shape: str, flag: str, meanings: tuple[str, str], label: str | None = None
) -> None:
    """White points, red where the field `flag` is true; `meanings` names both. `label` is a field."""
    flagged = f"coalesce({field_reference(layer, flag)}, 0)"
    rules = map(Rule, meanings, (f"NOT {flagged}", flagged), ("white", "#e31a1c"))
    classify(layer, list(rules), lambda rule: marker(rule, shape, 3))
    if label:
        label_with(layer, f"represent_value({field_reference(layer, label)})")
