"""Finding the plugin's results among a project's layers."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsProject

from geoid_plugin.qgis_support.looks import OUTPUT_PROPERTY, RUN_PROPERTY


def results_of(project: QgsProject, *algorithms: str) -> list[QgsMapLayer]:
    """From the top of the layer panel down."""
    layers = (node.layer() for node in project.layerTreeRoot().findLayers())
    return [
        one for one in layers if one and str(one.customProperty(OUTPUT_PROPERTY)).split(":")[0] in algorithms
    ]


def same_run(project: QgsProject, layer: QgsMapLayer) -> dict[str, QgsMapLayer]:
    """The loaded outputs of the run that made a layer, by their names in scripts."""
    algorithm, _ = layer.customProperty(OUTPUT_PROPERTY).split(":")
    return {
        other.customProperty(OUTPUT_PROPERTY).split(":")[1]: other
        for other in results_of(project, algorithm)
        if other.customProperty(RUN_PROPERTY) == layer.customProperty(RUN_PROPERTY)
    }
