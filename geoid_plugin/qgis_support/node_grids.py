"""Rasters as grids of nodes in latitude and longitude, in and out."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np
from osgeo import gdal

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Bounds, Grid
from geoid_plugin.common.longitudes import wrapped
from geoid_plugin.formats.grids.files import read_grid, without_usual_nodata
from geoid_plugin.qgis_support.coordinates import to_geographic, unit_length, wgs84, wkt
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.raster_input import RasterInput
from geoid_plugin.qgis_support.rasters import write_raster

MOST_NODES = 25_000_000  # a finer raster is averaged down to this


def read_nodes(job: Job, name: str, *, heights: bool = False, within: Bounds | None = None) -> Grid:
    """Band 1, in metres if it holds `heights`. `within` is west, south, east and north in degrees."""
    raster = RasterInput(job, name)
    if raster.driver == "XYZ" and not raster.crs.isValid():  # GDAL would take the latitudes for x
        return _clipped(read_grid(Path(raster.source), job.progress), within)
    raster.assume_degrees()
    grid = raster.layout
    in_degrees = raster.crs.isGeographic() and _is_like_wgs84(job, raster)
    if not in_degrees or grid.rows * grid.columns > MOST_NODES:
        nodes = _warped(job, raster, within)
    else:
        nodes = _clipped(replace(raster.read(), crs="").checked(), within)
    nodes = without_usual_nodata(nodes)
    return replace(nodes, values=nodes.values * raster.metres_per_unit) if heights else nodes


def _is_like_wgs84(job: Job, raster: RasterInput) -> bool:
    grid = raster.layout
    x, y = grid.x[[grid.columns // 2]], grid.y[[grid.rows // 2]]
    longitude, latitude = to_geographic(job, raster.crs, x, y)
    return grid.circle == 360 and bool(np.hypot(wrapped(longitude - x), latitude - y)[0] < 5e-5)


def _clipped(grid: Grid, within: Bounds | None) -> Grid:
    if within is None:
        return grid
    west, south, east, north = within
    offsets = wrapped(grid.x - (west + east) / 2)
    columns = np.flatnonzero(np.abs(offsets) <= (east - west) / 2)
    rows = np.flatnonzero((grid.y >= south) & (grid.y <= north))
    if min(len(rows), len(columns)) < 2:
        raise InputError(
            f"{grid} does not cover the area: it spans longitudes {grid.x[0]:.2f} to {grid.x[-1]:.2f} and latitudes "
            f"{grid.y[0]:.2f} to {grid.y[-1]:.2f}."
        )
    columns = columns[np.argsort(offsets[columns])]  # a global grid's seam may lie inside
    if np.ptp(np.diff(offsets[columns])) > grid.x_step / 2:
        return grid
    return replace(
        grid,
        values=grid.values[np.ix_(rows, columns)],
        west=float(grid.x[columns[0]]),
        south=float(grid.y[rows[0]]),
    )


def _warped(job: Job, raster: RasterInput, within: Bounds | None) -> Grid:
    grid = raster.layout
    crs = raster.crs
    # Cells in another angular unit are cells in degrees too, so all of them can be kept.
    keeps_cells = grid.circle not in (None, 360)
    left, bottom, right, top = grid.edges if keeps_cells else (grid.x[0], grid.y[0], grid.x[-1], grid.y[-1])
    x, y = np.meshgrid(np.linspace(left, right, 21), np.linspace(bottom, top, 21))
    longitude, latitude = to_geographic(job, crs, x, y)
    if np.isnan(longitude).any():
        raise InputError(
            f"{raster.name} reaches beyond its coordinate system. Assign it the right one, or clip it."
        )
    longitude = wrapped(longitude, around=longitude[10, 10])
    west = longitude.min()
    south = latitude.min()
    east = longitude.max()
    north = latitude.max()
    if within:
        middle = (within[0] + within[2]) / 2
        shift = wrapped(middle, around=(west + east) / 2) - middle
        west, east = max(west, within[0] + shift), min(east, within[2] + shift)
        south, north = max(south, within[1]), min(north, within[3])
        if west >= east or south >= north:
            raise InputError(f"{raster.name} does not cover the area.")
    degrees_per_unit = unit_length(crs) / unit_length(wgs84())
    y_step = grid.y_step * degrees_per_unit
    x_step = (
        grid.x_step * degrees_per_unit
        if grid.circle
        else y_step / math.cos(math.radians((south + north) / 2))
    )
    coarser = max(1.0, math.sqrt((east - west) * (north - south) / (x_step * y_step) / MOST_NODES))
    columns, rows = (
        max(2, int(span / step / coarser + keeps_cells / 2))
        for span, step in ((east - west, x_step), (north - south, y_step))
    )
    job.progress.info(f"{raster.name} is resampled to {columns:,} × {rows:,} cells in degrees.")
    try:
        warped = gdal.Warp(
            "",
            raster.source,
            format="MEM",
            srcSRS=wkt(crs),
            dstSRS="EPSG:4326",
            outputBounds=(west, south, east, north),
            width=columns,
            height=rows,
            resampleAlg="average" if coarser > 1.5 else "bilinear",
            outputType=gdal.GDT_Float64,
            dstNodata=math.nan,
            callback=lambda *_: not job.cancelled(),
        )
    except RuntimeError:
        warped = None
    job.progress.check()
    if warped is None:
        raise InputError(f"{raster.name} cannot be resampled: {gdal.GetLastErrorMsg()}")
    values = raster.finish(
        np.frombuffer(warped.GetRasterBand(1).ReadRaster()).reshape(rows, columns)[::-1].copy()
    )
    x_step, y_step = (east - west) / columns, (north - south) / rows
    return Grid(raster.name, values, west + x_step / 2, south + y_step / 2, x_step, y_step)


def write_nodes(
    job: Job,
    grid: Grid,
    bands: Mapping[str, tuple[Array, str]],
    metadata: Mapping[str, str],
    name: str = "OUTPUT",
    title: str = "",
) -> None:
    """`bands` maps descriptions to values and units. The first is shown."""
    units = {description: unit for description, (_, unit) in bands.items()}
    write_raster(
        job,
        grid.west_of_180(),
        wgs84(),
        units,
        [(slice(0, grid.rows), [values[::-1] for values, _ in bands.values()])],
        metadata,
        name,
        title=title,
    )
