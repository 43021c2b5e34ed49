"""The gravity, terrain and grid that the regional algorithms take."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.grid import Bounds, Grid
from geoid_plugin.formats.bundled import bundled_model
from geoid_plugin.formats.tables import roles
from geoid_plugin.formats.units import Quantity, Unit
from geoid_plugin.gravity import GravityField
from geoid_plugin.gravity.quantities import CRUST
from geoid_plugin.qgis_support.coordinates import extent, wgs84
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.node_grids import read_nodes
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.points import PointLayer
from geoid_plugin.regional import grids
from geoid_plugin.regional.anomalies import UNITS, check_anomalies
from geoid_plugin.regional.gridding import GravityPoints, grid_for
from geoid_plugin.regional.terrain import land

_CHECKED = 300  # places at which anomalies are set against a global model


def declare_unit(add: Parameters) -> None:
    add.choice(
        "UNIT", "Unit of the anomalies", "Results are in mGal whatever it is.", list(UNITS), advanced=True
    )


def _unit(job: Job) -> Unit:
    name, size = list(UNITS.items())[job.choice("UNIT")]
    return Unit(name, Quantity.GRAVITY, size)


def declare_terrain(add: Parameters) -> None:
    more = add.advanced()
    more.number("DENSITY", "Density (kg/m³)", "Of the terrain, in kg/m³.", CRUST, decimals=0)
    more.number(
        "RADIUS",
        "Radius of the terrain (km)",
        "How far around each point it is counted, in km.",
        100.0,
        decimals=2,
    )


def read_dem(job: Job, around: Bounds | None = None, name: str = "DEM") -> Grid:
    """As far as RADIUS beyond those degrees."""
    if not 0 < job.number("RADIUS") <= 1000:
        raise InputError(f"{job.label('RADIUS')} is in km, above 0 and at most 1000.")
    if around:
        west, south, east, north = around
        margin = math.degrees(1000 * job.number("RADIUS") / grids.RADIUS) + 0.5
        across = margin / max(math.cos(math.radians(max(abs(south), abs(north)))), 0.01)
        around = west - across, south - margin, east + across, north + margin
    return land(read_nodes(job, name, heights=True, within=around), job.progress)


def declare_heights(add: Parameters, layer: str) -> None:
    add.field(
        "HEIGHT_FIELD",
        "Height above the sea (m)",
        "In metres. By default a field such as H or height, else Z.",
        layer,
    )


def read_heights(job: Job, points: PointLayer) -> Array:
    """NaN where there are none."""
    field = points.field("HEIGHT_FIELD", roles.HEIGHT_ABOVE_SEA)
    if field:
        heights = points.lengths(field)
    elif points.has_z and np.nan_to_num(points.z).any():
        heights = points.z_heights(roles.ORTHOMETRIC_HEIGHT)
    else:
        points.warn_of_unused("HEIGHT_FIELD", roles.HEIGHT_ABOVE_SEA, "No heights are used.")
        heights = np.full(len(points.features), np.nan)
    if (wrong := (heights < -500) | (heights > 9000)).any():
        job.progress.warn(
            f"Heights that are not on the ground, and are taken as missing: {listing(points.ids()[wrong])}."
        )
    return np.where(wrong, np.nan, heights)


def usable(job: Job, points: PointLayer, *values: Array) -> Array:
    """Which points have all the values."""
    complete = np.isfinite(np.column_stack(values).sum(axis=1))
    if not complete.any():
        raise InputError(f"{points.name} has no point with a position and all its values.")
    if not complete.all():
        job.progress.warn(
            f"Points of {points.name} that lack a position or a value: {listing(points.ids()[~complete])}."
        )
    return complete


def declare_gravity_points(add: Parameters, optional: bool) -> None:
    add.layer(
        "GRAVITY_POINTS",
        "Or gravity points" if optional else "Gravity points",
        "With free-air anomalies.",
        optional=optional,
    )
    add.field(
        "ANOMALY_FIELD", "Free-air anomaly", "In mGal. By default a field such as anomaly.", "GRAVITY_POINTS"
    )
    declare_heights(add, "GRAVITY_POINTS")
    declare_unit(add)


def read_gravity_points(job: Job) -> GravityPoints:
    layer = PointLayer(job, "GRAVITY_POINTS")
    if not (field := layer.field("ANOMALY_FIELD", roles.ANOMALY)):
        raise InputError(f"Choose the field of {layer.name} that holds the free-air anomaly.")
    longitude, latitude = layer.geographic()
    anomalies = layer.values(field, Quantity.GRAVITY, _unit(job))
    complete = usable(job, layer, longitude, anomalies)
    points = GravityPoints(
        *(one[complete] for one in (longitude, latitude, anomalies, read_heights(job, layer), layer.ids()))
    )
    _check(job, f"“{field}” of {layer.name}", points.longitude, points.latitude, points.anomalies)
    return points


def read_anomaly_grid(job: Job, whole: bool, within: Bounds | None = None) -> Grid:
    """`whole` anomalies, unlike residual ones, can be checked against a global model."""
    grid = read_nodes(job, "ANOMALIES", within=within)
    grid = replace(grid, values=grid.values * _unit(job).size)
    if whole:
        known = np.isfinite(grid.values)
        _check(job, grid.name, *(one[known] for one in (*grid.nodes(), grid.values)))
    else:
        check_anomalies(grid.name, grid.values, job.progress)
    return grid


def _check(job: Job, name: str, longitude: Array, latitude: Array, anomalies: Array) -> None:
    some = np.linspace(0, len(anomalies) - 1, min(len(anomalies), _CHECKED)).astype(int)
    model = np.full(len(anomalies), np.nan)
    model[some] = GravityField(bundled_model("EGM96")).at_points(
        ["gravity_anomaly"], longitude[some], latitude[some]
    )["gravity_anomaly"]
    check_anomalies(name, anomalies, job.progress, model)


def declare_grid(add: Parameters) -> None:
    more = add.advanced()
    more.extent("EXTENT", "Extent", "By default that of the data.", optional=True)
    more.number(
        "PIXEL_SIZE",
        "Pixel size (degrees)",
        "For points, in degrees. By default it follows from their spacing.",
        decimals=9,
    )


def read_extent(job: Job) -> Bounds | None:
    return extent(job, wgs84()) if job.given("EXTENT") else None


def read_grid_layout(job: Job, longitude: Array, latitude: Array) -> Grid:
    grid = grid_for(longitude, latitude, read_extent(job), job.number("PIXEL_SIZE"))
    job.progress.info(f"The grid has {len(grid.x):,} × {len(grid.y):,} cells of {3600 * grid.x_step:g}″.")
    return grid
