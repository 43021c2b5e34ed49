"""Writing a geoid as a grid in degrees, as field controllers and PROJ take it."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from geoid_plugin.algorithms.heights.geoids import Geoid, Named, evaluate
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.longitudes import wrapped
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.grids.files import check_grid_name
from geoid_plugin.qgis_support.coordinates import to_geographic, wgs84
from geoid_plugin.qgis_support.destinations import place_of_output
from geoid_plugin.qgis_support.job import Job

_MOST_NODES = 25_000_000


def check_grid_output(job: Job, name: str) -> None:
    """Before the work, since its format goes by its name."""
    if job.given(name) and (place := place_of_output(job, name)):
        check_grid_name(place.path)


def in_degrees(
    job: Job,
    geoid: Geoid,
    name: str,
    crs: QgsCoordinateReferenceSystem,
    x: Array,
    y: Array,
    progress: Progress,
) -> Grid:
    """The geoid on nodes about as dense as `x` by `y` of `crs`, around them, and on whole arcseconds."""
    rim = np.meshgrid(np.linspace(x[0], x[-1], 21), np.linspace(y[0], y[-1], 21))
    longitude, latitude = to_geographic(job, crs, *rim)
    if np.isnan(latitude).any():
        raise InputError("Part of the extent is not on Earth, so it cannot be written as a grid in degrees.")
    axes = []
    for values, count in (unwrapped(longitude), len(x)), (latitude, len(y)):
        step = max(1, round(3600 * np.ptp(values) / max(1, count - 1)))
        first, last = math.floor(3600 * values.min() / step), math.ceil(3600 * values.max() / step)
        axes.append(np.arange(first, max(last, first + 1) + 1) * step / 3600)
    if len(axes[0]) * len(axes[1]) > _MOST_NODES:
        raise InputError(f"The grid would have over {_MOST_NODES:,} nodes. Give a larger pixel size.")
    columns, rows = np.meshgrid(*axes)
    heights = evaluate(job, geoid, wgs84(), columns.ravel(), rows.ravel(), progress).height.reshape(
        rows.shape
    )
    steps = (float(np.ptp(axis)) / (len(axis) - 1) for axis in axes)
    west, south = (float(axis[0]) for axis in axes)
    return Grid(
        name, heights, west, south, next(steps), next(steps), datums=Named(geoid, name).datums
    ).checked()


def unwrapped(longitude: Array) -> Array:
    """Without the jump at 180°, or at 0° in 0 to 360, if there is one among them."""
    return min(
        (longitude, wrapped(longitude), wrapped(longitude, around=180)), key=lambda one: round(np.ptp(one), 6)
    )
