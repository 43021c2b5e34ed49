from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geoid_plugin.algorithms.heights.conversion import (
    Conversion,
    Direction,
    Tally,
    declare_conversion,
    read_conversion,
)
from geoid_plugin.algorithms.heights.dense import DenseConversion
from geoid_plugin.algorithms.heights.frames import Places
from geoid_plugin.algorithms.heights.height_units import unit_of_z
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.formats.height_systems import Heights, as_wkt
from geoid_plugin.formats.units import Quantity, length_symbol, unit_named
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.raster_input import RasterInput
from geoid_plugin.qgis_support.rasters import Storage, write_raster

_PIXELS_AT_ONCE = 2_000_000
_BANDS = {Heights.ELLIPSOIDAL: "ellipsoidal_height", Heights.ORTHOMETRIC: "orthometric_height"}
# What files hold for no data, often without declaring it.
_USUAL_NODATA = [-999_999, -99_999, -32_768, -32_767, -9999, 32_767, 65_535]
_NODATA_ABOVE_ALL_GROUND = 9999  # in metres; in feet it is an ordinary height
_NO_NUMBER = 1e30


class ConvertDem(GeoidAlgorithm):
    ID = "convertdem"
    PAGE = "converting"
    TITLE = "Convert the heights of a DEM"
    HELP = (
        "Turns a raster of ellipsoidal heights into orthometric heights, or back, or takes it to another height "
        "datum. It may be of any size."
    )
    TAGS = "geoid, dem, dsm, drone, lidar, orthometric, ellipsoidal, elevation, vertical datum"

    def declare(self, add: Parameters) -> None:
        add.raster("INPUT", "DEM", "Band 1 is converted.")
        declare_conversion(add)
        add.output_raster("OUTPUT", "Converted DEM", "It has the same pixels as the input.")
        add.output_text("GEOID_USED", "Geoid used")

    def execute(self, job: Job) -> None:
        dem = RasterInput(job, "INPUT")
        _warn_of_other_heights(job, dem)
        unit = unit_of_z(job, dem.name, dem.crs, _stated_unit(dem), "its heights are")
        west, south, east, north = dem.layout.edges
        x, y = np.meshgrid(np.linspace(west, east, 3), np.linspace(south, north, 3))
        conversion = read_conversion(job, dem.name, dem.system, Places(dem.crs, x.ravel(), y.ravel()))

        system = conversion.system_after(dem.system, unit)
        storage = Storage(
            as_doubles=dem.holds_doubles,
            compressed=dem.is_compressed,
            geotransform=dem.geotransform if dem.is_north_up else None,
            crs=as_wkt(system.definition(for_geotiff=True))
            if system.vertical or dem.system.has_heights
            else "",
        )
        symbol = length_symbol(unit).replace("US ft", "US survey foot")  # as GDAL knows it
        write_raster(
            job,
            dem.layout,
            dem.crs,
            {_BANDS[conversion.direction.gives]: symbol},
            _strips(job, dem, conversion, unit),
            {"GEOID": " to ".join(str(term.source.geoid) for term in conversion.terms)},
            title=conversion.title,
            storage=storage,
        )
        job.results["GEOID_USED"] = conversion.name


def _stated_unit(dem: RasterInput) -> float | None:
    unit = unit_named(dem.unit)
    return unit.size if unit and unit.quantity is Quantity.LENGTH else dem.system.unit


def _warn_of_other_heights(job: Job, dem: RasterInput) -> None:
    taken_as = Direction.of(job).takes
    if doubt := dem.system.contradiction(dem.name, taken_as):
        job.progress.warn(doubt)
    elif dem.description in _BANDS.values() and dem.description != _BANDS[taken_as]:
        job.progress.warn(
            f"The band of {dem.name} is named “{dem.description}”. It is taken as {taken_as.value} heights all the "
            "same."
        )


def _strips(
    job: Job, dem: RasterInput, conversion: Conversion, unit: float
) -> Iterator[tuple[slice, list[Array]]]:
    grid = dem.layout
    dense = DenseConversion(job, conversion, dem.crs, grid.edges, grid.values.size)
    tally = Tally(conversion, "pixels")
    undeclared = []
    for rows, northings in grid.strips(_PIXELS_AT_ONCE):
        job.progress.report(rows.start / grid.rows)
        heights = dem.read(slice(grid.rows - rows.stop, grid.rows - rows.start)).values[::-1]
        undeclared += _blank_undeclared_nodata(heights, unit)
        change, beyond = dense.at(grid.x[None, :], northings[:, None])
        tally.add(np.isfinite(heights), change, beyond)
        yield rows, [heights + change / unit]

    if undeclared:
        job.progress.warn(
            f"{dem.name} has pixels of {listing(f'{value:g}' for value in sorted(set(undeclared)))}, which is taken "
            "as nodata, though the file does not declare it."
        )
    tally.warn_of_extrapolation(job.progress)
    if tally.count and tally.uncovered == tally.count:
        raise InputError(f"The geoid covers no pixel of {dem.name}. Check both coordinate systems.")
    if tally.uncovered:
        job.progress.warn(f"{tally.uncovered} of {tally.count} pixels lie off the geoid, and are nodata.")


def _blank_undeclared_nodata(heights: Array, unit: float) -> list[float]:
    """Gives the values that it found."""
    large = np.abs(heights) >= _NODATA_ABOVE_ALL_GROUND
    values = heights[large]
    marks = [*_USUAL_NODATA, _NODATA_ABOVE_ALL_GROUND] if unit == 1 else _USUAL_NODATA
    is_nodata = np.isin(values, marks) | (np.abs(values) > _NO_NUMBER)
    heights[large] = np.where(is_nodata, np.nan, values)
    return list(np.unique(values[is_nodata]))
