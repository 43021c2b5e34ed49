"""What happens to an output as QGIS adds it to a project."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsLayerTree,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from geoid_plugin.qgis_support.looks import OUTPUT_PROPERTY, Look

_POINTS, _LINES, _POLYGONS, _RASTERS = range(4)  # from the top

# A post-processor dies unless Python holds it. QGIS may still point to one that has run, so all are kept.
_post_processors: list[_OnLoad] = []


class _OnLoad(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, look: Look, name: str, project: QgsProject | None) -> None:
        super().__init__()
        self._look = look
        self._name = name
        self._project = project

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        self._look.apply(layer)
        layer.setName(self._name or self._look.name(layer.name()))
        if self._project and (node := self._project.layerTreeRoot().findLayer(layer.id())):
            _unfold(node)
            _stack_in_order(node)
        layer.triggerRepaint()


def show_on_load(context: QgsProcessingContext, source: str, look: Look, name: str) -> None:
    """If QGIS is to load that output. Without a `name`, it keeps the one that QGIS gives."""
    if context.willLoadLayerOnCompletion(source):
        details = context.layerToLoadOnCompletionDetails(source)
        _post_processors.append(_OnLoad(look, name, details.project))
        details.setPostProcessor(_post_processors[-1])


def _stack_in_order(node: Any) -> None:
    """Points above lines, above polygons, above rasters, among the results that lie next to this one.

    The user's own layers keep their order. Results sink below their points and lines, but never below a layer that
    could cover them.
    """
    group = node.parent()
    siblings = group.children()
    first = last = siblings.index(node)
    while first > 0 and _rank(siblings[first - 1]) is not None:
        first -= 1
    while last + 1 < len(siblings) and _rank(siblings[last + 1]) is not None:
        last += 1
    present = siblings[first : last + 1]
    wanted = sorted(present, key=lambda one: _rank(one) or _POINTS)
    if wanted == present:
        return
    # Copies go in before the old nodes go out: a layer that has no node is removed from the project.
    index = first
    for one in wanted:
        if _is_result(one):
            group.insertChildNode(index, copy := one.clone())
            _unfold(copy)
            index += 1
        else:
            index = group.children().index(one) + 1
    for one in filter(_is_result, present):
        group.removeChildNode(one)


def _unfold(node: Any) -> None:
    """The layer panel folds a legend away when its entries are made anew, though the node does not know it."""
    if node.isExpanded():
        node.setExpanded(False)
        node.setExpanded(True)


def _is_result(node: Any) -> bool:
    return bool(node.layer().customProperty(OUTPUT_PROPERTY))


def _rank(node: Any) -> int | None:
    """None for a group, and for a layer of the user's that covers what is below it."""
    if not QgsLayerTree.isLayer(node) or (layer := node.layer()) is None:
        return None
    rank = _RASTERS
    if isinstance(layer, QgsVectorLayer):
        kinds = QgsWkbTypes.GeometryType
        rank = {kinds.LineGeometry: _LINES, kinds.PolygonGeometry: _POLYGONS}.get(
            layer.geometryType(), _POINTS
        )
    if _is_result(node):
        return rank
    return _POINTS if rank <= _LINES else None
