"""Reading a band that GDAL has opened."""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError


def scaled_values(band: gdal.Band, stored: Array) -> Array:
    """With the band's scale and offset applied."""
    scale = band.GetScale() or 1
    offset = band.GetOffset() or 0
    return stored if (scale, offset) == (1, 0) else stored * scale + offset


def stored_values(band: gdal.Band, name: str, left: int, top: int, columns: int, rows: int) -> Array:
    """A window of the raster called `name`, with NaN for nodata; its scale and offset are not applied."""
    try:
        data = band.ReadRaster(left, top, columns, rows, buf_type=gdal.GDT_Float64)
        mask = band.GetMaskBand().ReadRaster(left, top, columns, rows)
    except RuntimeError:
        data = mask = None
    if data is None or mask is None:
        raise InputError(f"{name} cannot be read: {gdal.GetLastErrorMsg()}")
    return np.where(np.frombuffer(mask, np.uint8), np.frombuffer(data), np.nan).reshape(rows, columns)
