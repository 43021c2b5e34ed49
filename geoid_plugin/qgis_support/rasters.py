"""Writing raster outputs, a strip at a time."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.qgis_support.coordinates import wkt
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.raster_styles import ColourRamp, save_style


class Storage(NamedTuple):
    """How a raster is kept.

    A `geotransform` is the grid's own to the last digit, as another raster has it. A `crs` (WKT) says more than the
    one that QGIS can hold. `domains` has metadata beside the usual.
    """

    as_doubles: bool = True
    compressed: bool = False
    geotransform: Sequence[float] | None = None
    crs: str = ""
    domains: Mapping[str, Mapping[str, str]] = {}


_PLAIN = Storage()
# The fastest level packs heights nearly as well as the usual one.
_COMPRESSION = ["COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1", "NUM_THREADS=ALL_CPUS", "BIGTIFF=IF_SAFER"]


def write_raster(
    job: Job,
    grid: Grid,
    crs: QgsCoordinateReferenceSystem,
    bands: Mapping[str, str],
    strips: Iterable[tuple[slice, Sequence[Array]]],
    metadata: Mapping[str, str],
    name: str = "OUTPUT",
    *,
    title: str = "",
    around_zero: bool = False,
    storage: Storage = _PLAIN,
) -> Path:
    """A GeoTIFF with NaN as nodata, and its style. Gives the place where it lies until the run ends.

    `bands` maps descriptions to units; `strips` gives runs of rows, each with an array for every band.
    The first band is shown, with colours that are even `around_zero` if it has both signs.
    """
    path = job.required_file(name)
    stored_type, number_type = (
        (gdal.GDT_Float64, float) if storage.as_doubles else (gdal.GDT_Float32, np.float32)
    )
    raster = None
    # GDAL raises RuntimeError or returns a code, as the host has set it; both are handled.
    try:
        options = ["INTERLEAVE=BAND", *(_COMPRESSION if storage.compressed else ["BIGTIFF=IF_NEEDED"])]
        raster = gdal.GetDriverByName("GTiff").Create(
            str(path), grid.columns, grid.rows, len(bands), stored_type, options
        )
        _require(raster is not None)
        raster.SetGeoTransform(storage.geotransform or grid.geotransform)
        raster.SetProjection(storage.crs or wkt(crs))
        for number, (description, unit) in enumerate(bands.items(), 1):
            raster.GetRasterBand(number).SetDescription(description)
            raster.GetRasterBand(number).SetUnitType(unit)
            raster.GetRasterBand(number).SetNoDataValue(float("nan"))
        low = high = np.nan
        for rows, arrays in strips:
            for number, values in enumerate(arrays, 1):
                data = np.ascontiguousarray(values, dtype=number_type).tobytes()
                window = 0, rows.start, grid.columns, rows.stop - rows.start
                _require(not raster.GetRasterBand(number).WriteRaster(*window, data))
            low = np.fmin.reduce(arrays[0], axis=None, initial=low)
            high = np.fmax.reduce(arrays[0], axis=None, initial=high)
            _require(_flushed(raster))
        ramp = ColourRamp(float(np.nan_to_num(low)), float(np.nan_to_num(high)), next(iter(bands.values())))
        ramp = ramp.around_zero() if around_zero else ramp
        job.show(name, ramp, title=title)
        look = job.presentation.finished_look(name)
        raster.SetMetadata({"ALGORITHM": job.algorithm.id(), **metadata, "HISTORY": "\n".join(look.record)})
        for domain, items in storage.domains.items():
            raster.SetMetadata(dict(items), domain)
        _require(_flushed(raster))
    except RuntimeError as error:
        raise InputError(
            f"{job.results[name]} could not be written. Is the disk full? GDAL says: {error}"
        ) from error
    finally:
        raster = None  # closes the file, which Windows needs before it is moved or removed
    save_style(path, Path(job.results[name]), ramp, look)
    return path


def _flushed(raster: gdal.Dataset) -> bool:
    gdal.ErrorReset()
    try:
        raster.FlushCache()
    except RuntimeError:  # its traceback would keep the file open
        return False
    return gdal.GetLastErrorType() < gdal.CE_Failure


def _require(succeeded: bool) -> None:
    if not succeeded:
        raise RuntimeError(gdal.GetLastErrorMsg())
