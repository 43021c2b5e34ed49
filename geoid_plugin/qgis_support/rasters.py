"""Writing raster outputs, a strip at a time."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.qgis_support.coordinates import wkt
from geoid_plugin.qgis_support.job import Job


def write_raster(
    job: Job,
    grid: Grid,
    crs: QgsCoordinateReferenceSystem,
    bands: Mapping[str, str],
    strips: Iterable[tuple[slice, Sequence[Array]]],
    metadata: Mapping[str, str],
    name: str = "OUTPUT",
    geotransform: Sequence[float] | None = None,
) -> Path:
    """A GeoTIFF of doubles with NaN as nodata. Gives the place where it lies until the run ends.

    `bands` maps descriptions to units; `strips` gives runs of rows, each with an array for every band.
    A `geotransform` is the grid's own to the last digit, as another raster has it.
    """
    path = job.required_file(name)
    raster = None
    # GDAL raises RuntimeError or returns a code, as the host has set it; both are handled.
    try:
        options = ["INTERLEAVE=BAND", "BIGTIFF=IF_NEEDED"]
        raster = gdal.GetDriverByName("GTiff").Create(
            str(path), grid.columns, grid.rows, len(bands), gdal.GDT_Float64, options
        )
        _require(raster is not None)
        raster.SetGeoTransform(geotransform or grid.geotransform)
        raster.SetProjection(wkt(crs))
        raster.SetMetadata({"ALGORITHM": job.algorithm.id(), **metadata})
        for number, (description, unit) in enumerate(bands.items(), 1):
            raster.GetRasterBand(number).SetDescription(description)
            raster.GetRasterBand(number).SetUnitType(unit)
            raster.GetRasterBand(number).SetNoDataValue(float("nan"))
        for rows, arrays in strips:
            for number, values in enumerate(arrays, 1):
                data = np.ascontiguousarray(values, dtype=float).tobytes()
                window = 0, rows.start, grid.columns, rows.stop - rows.start
                _require(not raster.GetRasterBand(number).WriteRaster(*window, data))
            gdal.ErrorReset()
            raster.FlushCache()
            _require(gdal.GetLastErrorType() < gdal.CE_Failure)
    except RuntimeError as error:
        raise InputError(
            f"{job.results[name]} could not be written. Is the disk full? GDAL says: {error}"
        ) from error
    finally:
        raster = None  # closes the file, which Windows needs before it is moved or removed
    return path


def _require(succeeded: bool) -> None:
    if not succeeded:
        raise RuntimeError(gdal.GetLastErrorMsg())
