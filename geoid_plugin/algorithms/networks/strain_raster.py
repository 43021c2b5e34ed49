"""geoid:strainraster"""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from geoid_plugin.algorithms.networks import layers, movements
from geoid_plugin.algorithms.networks.map_frame import MapFrame
from geoid_plugin.algorithms.networks.movements import Movements
from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Bounds, Grid
from geoid_plugin.common.longitudes import wrapped
from geoid_plugin.common.rounding import round_above
from geoid_plugin.fields import strain as fields
from geoid_plugin.networks.strain import PrincipalAxes, require_an_area
from geoid_plugin.networks.strain_field import USUAL_WEIGHT, StrainField, strain_at
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.coordinates import extent, map_system, to_geographic, unit_name, wkt
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.points import PointLayer
from geoid_plugin.qgis_support.rasters import write_raster
from geoid_plugin.reports.strain_field import Sampled, write_strain_field_report

_USUAL_PIXELS = 250  # at most, along the longer side
_MOST_PIXELS = 2_000_000
_AXES_ACROSS = 18  # along the longer side
_MARGIN = 0.03  # of the stations' extent


class StrainRaster(GeoidAlgorithm):
    ID = "strainraster"
    PAGE = "velocities"
    TITLE = "Strain rate raster"
    TAGS = "gnss, velocity field, strain rate, dilatation, shear, rotation, second invariant, tectonics, shen, visr"
    HELP = (
        "Makes a raster of the horizontal strain rate from station velocities: dilatation, shear, rotation and the "
        "second invariant, each with its sigma. Every pixel is a least-squares fit to the stations around it, weighted "
        "by distance and by direction.\n"
        "Strain is a pure number per year: 0.000000001 is 1 nanostrain a year. Displacements give strain itself."
    )

    def declare(self, add: Parameters) -> None:
        add.layer(
            "INPUT",
            "Velocities",
            "Give points with the fields ve and vn, or de and dn, and perhaps their sigmas.",
        )
        movements.declare_fields(add, movements.BY_SIZE)
        add.extent("EXTENT", "Extent", "By default it is that of the stations.", optional=True)
        add.number(
            "PIXEL_SIZE",
            "Pixel size (units of the CRS)",
            "By default it is a round size that gives 100 to 250 pixels along the longer side.",
            decimals=6,
        )
        add.number(
            "SMOOTHING",
            "Smoothing (stations)",
            "This is the total weight of the stations in each fit, from 3 to 100. Less shows more detail and "
            "more noise.",
            USUAL_WEIGHT,
            decimals=1,
        )
        add.advanced().crs("CRS", "Output CRS", "By default it is that of the input.")
        add.output_raster(
            "OUTPUT", "Strain raster", "It is a GeoTIFF with a band for each quantity and for its sigma."
        )
        add.output_layer(
            "AXES",
            "Principal axes",
            "They stand on a coarser grid, and their lengths show the size of the strain.",
            fields.FIELD_AXES,
            "line",
        )
        declare_report(add, "It gives maps of the dilatation and the shear, and the range of each quantity.")
        add.output_number("LARGEST", "Largest second invariant")

    def execute(self, job: Job) -> None:
        given = movements.read_movements(
            job, PointLayer(job, "INPUT"), "their scatter gives those of the strain"
        )
        require_an_area(given.xyz, given.frame.on_earth)
        crs = given.frame.crs(job)
        grid = _grid(job, given, crs)
        places = _places(job, given.frame, crs, *np.meshgrid(grid.x, grid.y[::-1]))
        field = _field(job, given, places)

        per_year = "/yr" * given.is_rate
        bands = fields.field_bands(field, per_year)
        strips = [
            (slice(0, grid.rows), [band.values.reshape(grid.rows, grid.columns) for band in bands.values()])
        ]
        units = {name: band.unit for name, band in bands.items()}
        metadata = {"SMOOTHING": f"{job.number('SMOOTHING'):g}", "STATIONS": str(len(given.ids))}
        title = f"Dilatation{' rate' * given.is_rate}"
        write_raster(job, grid, crs, units, strips, metadata, title=title, around_zero=True)
        axes = _axes(field, places, grid)
        layers.write_principal_axes(job, axes, fields.axis_columns(axes), given.frame, given.is_rate)
        job.results["LARGEST"] = float(np.nanmax(field.values["second_invariant"]))
        if request := report_request(job):
            sampled = Sampled(field, places, (grid.rows, grid.columns), given.frame.on_earth)
            write_strain_field_report(request, sampled, axes, given.xyz, given.is_rate)


def _grid(job: Job, given: Movements, crs: QgsCoordinateReferenceSystem) -> Grid:
    bounds = extent(job, crs) if job.given("EXTENT") else _around_stations(job, given, crs)
    west, south, east, north = bounds
    size = job.number("PIXEL_SIZE")
    if size is None:
        longer = max(east - west, north - south)
        size = round_above(longer / _USUAL_PIXELS) if 0 < longer < math.inf else 1.0
    if not job.given("EXTENT") and size > 0:
        bounds = size * math.floor(west / size), south, east, size * math.ceil(north / size)
    grid = Grid.covering(bounds, size, unit_name(crs), wkt(crs))
    if grid.rows * grid.columns > _MOST_PIXELS:
        raise InputError(
            f"A pixel size of {size:g} {unit_name(crs)} makes {grid.columns:,} × {grid.rows:,} pixels; the limit for "
            f"strain is {_MOST_PIXELS:,} in all. Give a larger size, or a smaller extent."
        )
    return grid


def _around_stations(job: Job, given: Movements, crs: QgsCoordinateReferenceSystem) -> Bounds:
    x, y, _ = (one[:, 0] for one in given.frame.on_map(job, given.xyz[:, None]))
    if crs.isGeographic() and np.ptp(wrapped(x, around=180)) < np.ptp(x) - 1:
        x = wrapped(x, around=180)  # a network across 180° must not go round the world
    margin = _MARGIN * max(np.ptp(x), np.ptp(y))
    return x.min() - margin, y.min() - margin, x.max() + margin, y.max() + margin


def _places(job: Job, frame: MapFrame, crs: QgsCoordinateReferenceSystem, x: Array, y: Array) -> Array:
    """(pixels, 3), as the stations are; NaN off the Earth."""
    if not frame.on_earth:
        return map_system(job, crs).unit.size * np.column_stack([x.ravel(), y.ravel(), np.zeros(x.size)])
    return WGS84_SHAPE.to_cartesian(*to_geographic(job, crs, x.ravel(), y.ravel()), 0.0)


def _field(job: Job, given: Movements, places: Array) -> StrainField:
    field = strain_at(
        places,
        given.space,
        given.xyz,
        given.vectors,
        given.covariances,
        job.number("SMOOTHING"),
        job.progress.part(0, 0.9),
    )
    if np.isnan(field.distances).all():
        raise InputError(
            f"No pixel of {job.label('EXTENT')} lies among the stations. Check its coordinate system."
        )
    return field


def _axes(field: StrainField, places: Array, grid: Grid) -> PrincipalAxes:
    """At every few pixels."""
    step = math.ceil(max(grid.rows, grid.columns) / _AXES_ACROSS)
    pixels = np.arange(len(places)).reshape(grid.rows, grid.columns)
    coarse = pixels[min(step, grid.rows) // 2 :: step, min(step, grid.columns) // 2 :: step].ravel()
    known = np.flatnonzero(np.isfinite(field.distances))
    chosen = np.intersect1d(coarse, known) if np.isin(coarse, known).any() else known[:1]
    spacing = (
        step * np.nanmedian(np.linalg.norm(np.diff(places, axis=0), axis=1))
        if len(places) > 1
        else field.distances[0]
    )
    values, sigmas = (
        {name: one[chosen] for name, one in part.items()} for part in (field.values, field.sigmas)
    )
    return PrincipalAxes.of(values, sigmas, places[chosen], 0.9 * spacing)
