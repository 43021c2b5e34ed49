"""Land and sea, by the world map that every QGIS ships (Natural Earth's countries at 1:10 million)."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsApplication

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.longitudes import wrapped

_STEP = 0.04  # degrees. Places within one such cell of the coast are left open, as the map is no better
_LAST_MERIDIAN, _LAST_PARALLEL = 179.8, -89.8  # the map's polygons stop a little short of the edges


class Surroundings(NamedTuple):
    """For each place. One that is neither lies on a coast."""

    inland: Array
    at_sea: Array


def surroundings(longitude: Array, latitude: Array) -> Surroundings | None:
    """At flat arrays of finite WGS 84 degrees; None if this QGIS lacks the map. Lakes count as land."""
    column = np.floor(np.clip(wrapped(longitude), -_LAST_MERIDIAN, _LAST_MERIDIAN) / _STEP).astype(int)
    row = np.floor(np.maximum(latitude, _LAST_PARALLEL) / _STEP).astype(int)
    west, south = int(column.min()) - 1, int(row.min()) - 1
    land = _land(west, south, int(column.max()) + 2 - west, int(row.max()) + 2 - south)
    if land is None:
        return None
    neighbours = [land[row - south + up, column - west + right] for up in (-1, 0, 1) for right in (-1, 0, 1)]
    return Surroundings(np.all(neighbours, axis=0), ~np.any(neighbours, axis=0))


def _land(west: int, south: int, columns: int, rows: int) -> Array | None:
    """A mask [row from the south, column] of cells, whose corner is given in steps."""
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    if not path.is_file():
        return None
    raster = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Byte)
    raster.SetGeoTransform((west * _STEP, _STEP, 0, (south + rows) * _STEP, 0, -_STEP))
    try:
        world = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_READONLY)
        if not (countries := world and world.GetLayerByName("countries")):
            return None
        raster.SetProjection(countries.GetSpatialRef().ExportToWkt())
        countries.SetSpatialFilterRect(
            *(_STEP * edge for edge in (west, south, west + columns, south + rows))
        )
        if gdal.RasterizeLayer(raster, [1], countries, burn_values=[1]):
            return None
    except RuntimeError:
        return None
    return np.frombuffer(raster.ReadRaster(), dtype=bool).reshape(rows, columns)[::-1]
