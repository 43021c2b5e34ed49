"""Geoid grids through GDAL: any raster in, PROJ's Geodetic TIFF out."""

from __future__ import annotations

import secrets
from pathlib import Path

import numpy as np
from osgeo import gdal, osr

from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.raster_bands import stored_values
from geoid_plugin.formats.units import band_metres
from geoid_plugin.surfaces.geoid_grid import GeoidGrid

MOST_NODES = 300_000_000  # the globe at 1′ has 233 million
_NODATA = -32768.0


def read_raster(path: Path) -> GeoidGrid | None:
    """Band 1, or None if GDAL does not know the file. A raster without a CRS is taken to be in degrees."""
    try:
        # GDAL swaps the axes of a list of latitude, longitude and N, so lists are left to the table reader.
        driver = gdal.IdentifyDriver(str(path))
        if driver is None or driver.ShortName in ("XYZ", "CSV") or (raster := gdal.Open(str(path))) is None:
            return None
    except RuntimeError as error:
        raise InputError(f"{path.name} cannot be read: {error}") from None
    left, x_step, turn, top, tilt, down = raster.GetGeoTransform()
    columns, rows = raster.RasterXSize, raster.RasterYSize
    if (
        turn
        or tilt
        or not raster.RasterCount
        or columns * rows > MOST_NODES
        or (left, top, down) == (0, 0, 1)
    ):
        raise InputError(
            f"{path.name} must be a georeferenced, unrotated raster of at most {MOST_NODES:,} pixels."
        )
    band = raster.GetRasterBand(1)
    values = stored_values(band, path.name, 0, 0, columns, rows)
    values = (values * (band.GetScale() or 1) + (band.GetOffset() or 0)) * band_metres(band.GetUnitType())
    system = raster.GetSpatialRef()
    crs = system.ExportToWkt() if system and not system.IsGeographic() else ""
    south, values = (top + (rows - 0.5) * down, values[::-1]) if down < 0 else (top + down / 2, values)
    tide_system = raster.GetMetadataItem("TIDE_SYSTEM") or "unknown"
    return GeoidGrid(path.name, values, left + x_step / 2, south, x_step, abs(down), crs, tide_system)


def write_geodetic_tiff(path: Path, grid: GeoidGrid) -> None:
    system, (rows, columns) = osr.SpatialReference(), grid.values.shape
    system.ImportFromEPSG(4326)
    raster = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Float32)
    raster.SetSpatialRef(system)
    raster.SetGeoTransform(
        (grid.west - grid.x_step / 2, grid.x_step, 0, grid.y[-1] + grid.y_step / 2, 0, -grid.y_step)
    )
    kind = "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL"
    raster.SetMetadata({"AREA_OR_POINT": "Point", "TYPE": kind, "TIDE_SYSTEM": grid.tide_system})
    band = raster.GetRasterBand(1)
    band.SetDescription("geoid_undulation")
    band.SetUnitType("metre")
    band.SetNoDataValue(_NODATA)
    band.WriteRaster(
        0, 0, columns, rows, np.nan_to_num(grid.values[::-1], nan=_NODATA).astype(np.float32).tobytes()
    )
    # By way of memory, since GDAL may say nothing of a disk that fills up as it closes the file.
    packed = f"/vsimem/{secrets.token_hex(8)}.tif"
    try:
        gdal.GetDriverByName("GTiff").CreateCopy(packed, raster, options=["COMPRESS=DEFLATE", "PREDICTOR=3"])
        path.write_bytes(gdal.VSIGetMemFileBuffer_unsafe(packed))
    finally:
        gdal.Unlink(packed)
