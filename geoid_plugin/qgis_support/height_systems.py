"""The height system of a layer, and the CRS of a layer whose heights have changed."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsProviderRegistry

from geoid_plugin.formats.height_systems import HeightSystem
from geoid_plugin.qgis_support.coordinates import wkt
from geoid_plugin.qgis_support.lasting_crs import crs_from


def system_of_crs(crs: QgsCoordinateReferenceSystem) -> HeightSystem:
    epoch = crs.coordinateEpoch()
    # Older versions of QGIS keep the code of a compound system, but not its vertical part.
    definition = crs.authid() if crs.authid().startswith("EPSG:") else wkt(crs)
    return HeightSystem.of(definition, epoch if math.isfinite(epoch) else None)


def system_of_layer(crs: QgsCoordinateReferenceSystem, layer: QgsMapLayer | None) -> HeightSystem:
    """`crs` is the one in force. What it leaves unsaid of the heights may stand in the layer's settings or file."""
    system = system_of_crs(crs)
    if layer is None or system.has_heights:
        return system
    if hasattr(layer, "crs3D") and (chosen := system_of_crs(layer.crs3D())).has_heights:  # from QGIS 3.38
        return replace(chosen, epoch=system.epoch)
    stored = HeightSystem.of(_stored_definition(layer))
    # If the user has assigned another system, the file's was wrong.
    if stored.has_heights and not stored.is_geocentric and crs_from(stored.plan).toProj() == crs.toProj():
        return replace(stored, epoch=system.epoch)
    return system


def _stored_definition(layer: QgsMapLayer) -> str:
    if layer.providerType() not in ("gdal", "ogr"):
        return ""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    try:
        if layer.providerType() == "gdal":
            source = holder = gdal.Open(layer.source())
        else:
            source = gdal.OpenEx(parts.get("path") or "", gdal.OF_VECTOR)
            holder = source and source.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
        stored: Any = None if holder is None else holder.GetSpatialRef()
        return "" if stored is None else str(stored.ExportToWkt(["FORMAT=WKT2"]))
    except RuntimeError:
        return ""


def crs_of_system(system: HeightSystem) -> QgsCoordinateReferenceSystem:
    crs = crs_from(system.definition())
    if system.epoch:
        crs.setCoordinateEpoch(system.epoch)
    return crs
