"""Care of the files that QGIS writes layers to: what it leaves out of them, and what it does not check."""

from __future__ import annotations

import math
import shutil
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsWkbTypes

from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.cells import parse_number

WITHOUT_GEOMETRY = (".csv", ".tsv", ".xlsx", ".ods")
WITH_FORMULAS = (".csv", ".tsv", ".ods")
ALWAYS_IN_DEGREES = (".geojson", ".geojsonl", ".geojsons", ".json", ".kml", ".gpx")
_COUNTED = (".gpkg", ".shp", ".geojson", ".csv", ".xlsx", ".ods", ".fgb", ".sqlite")


def coordinate_names(wkb_type: Any, crs: QgsCoordinateReferenceSystem) -> list[str]:
    """The columns that stand in for the geometry of points in a spreadsheet; none for other shapes."""
    if QgsWkbTypes.geometryType(wkb_type) != QgsWkbTypes.GeometryType.PointGeometry:
        return []
    plan = ["longitude", "latitude"] if crs.isGeographic() else ["east", "north"]
    return plan + ["z"] * QgsWkbTypes.hasZ(wkb_type)


def with_coordinates(features: Iterable[QgsFeature], count: int) -> Iterator[QgsFeature]:
    """With so many of x, y and z after each one's values. They are empty unless it has a single point."""
    for feature in features:
        points = list(feature.geometry().vertices())
        xyz = [points[0].x(), points[0].y(), points[0].z()] if len(points) == 1 else [math.nan] * 3
        feature.setAttributes(
            feature.attributes() + [None if math.isnan(one) else one for one in xyz[:count]]
        )
        yield feature


def without_formulas(features: Iterable[QgsFeature]) -> Iterator[QgsFeature]:
    for feature in map(QgsFeature, features):  # copies, since the run may yet read their texts
        feature.setAttributes(list(map(_as_cell, feature.attributes())))
        yield feature


def check_written(path: Path, count: int) -> None:
    """Some drivers write only as they close, and a full disk then goes unreported."""
    if path.suffix.lower() not in _COUNTED or not count:
        return
    try:
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        whole = (
            source is not None
            and source.GetLayerCount() > 0
            and source.GetLayer(0).GetFeatureCount() >= count
        )
    except RuntimeError:
        whole = False
    source = None  # closes the file
    if not whole or not shutil.disk_usage(path.parent).free:
        raise InputError(f"{path} could not be written whole. Is the disk full?")


def _as_cell(value: object) -> object:
    """Text that a spreadsheet would run as a formula gets the apostrophe that marks it as text."""
    is_formula = (
        isinstance(value, str)
        and value.lstrip().startswith(("=", "+", "-", "@", "of:="))
        and parse_number(value) is None
    )
    return f"'{value}" if is_formula else value
