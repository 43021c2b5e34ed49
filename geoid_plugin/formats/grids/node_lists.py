"""Geoid grids that are lists of latitude, longitude and N."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Datums, Grid
from geoid_plugin.formats.cells import parse_angle
from geoid_plugin.formats.height_systems import frame_of
from geoid_plugin.formats.tables import kinds, roles
from geoid_plugin.formats.tables.angle_columns import read_longitudes_and_latitudes
from geoid_plugin.formats.tables.reading import Reading
from geoid_plugin.formats.tables.table import Table

WHERE_TO_GET = "Most national geoids are at https://cdn.proj.org as GeoTIFF, which is read."


def grid_from_table(table: Table) -> Grid:
    """Without a header the columns are latitude, longitude and N, unless the first cannot be a latitude."""
    reading = Reading(table, kinds.GRID_NODES)
    has_places = not table.names or reading.has(*kinds.GEOGRAPHIC)
    if not (has_places and (table.width == 3 or reading.has(roles.GEOID_HEIGHT))):
        raise InputError(
            f"{table.source} is no geoid grid of a known format, nor a list of lat, lon and N. {WHERE_TO_GET}"
        )
    if not table.names:
        first = table.parsed(0, table.texts(0), parse_angle, "an angle")
        order = kinds.GEOGRAPHIC if (np.abs(first) > 90).any() else kinds.GEOGRAPHIC[::-1]
        reading = Reading(table, kinds.GRID_NODES, [*order, roles.GEOID_HEIGHT])
        table.progress.warn(
            f"{table.source} has no header; {reading.name_of(roles.LATITUDE)} is taken as the latitude."
        )
    if table.width == 3:
        (third,) = {0, 1, 2} - set(map(reading.column, kinds.GEOGRAPHIC))
        reading.assign(roles.GEOID_HEIGHT, third)
    longitude, latitude = read_longitudes_and_latitudes(reading)
    if (unplaced := np.isnan(longitude + latitude)).any():
        raise InputError(f"{table.where(int(unplaced.argmax()))}: this node has no position.")
    grid = grid_from_points(table.source, longitude, latitude, reading.value(roles.GEOID_HEIGHT))
    reading.report()
    return replace(grid, datums=Datums(frame=_stated_frame(table)))


def _stated_frame(table: Table) -> str:
    """Austria's lists give its EPSG code in every row."""
    for column, name in enumerate(table.names):
        if name.upper().startswith("EPSG") and len(codes := set(table.sample(column))) == 1:
            (code,) = codes
            return frame_of(f"EPSG:{code}") if code.isdecimal() else ""
    return ""


def grid_from_points(name: str, x: Array, y: Array, values: Array, tide_system: str = "unknown") -> Grid:
    refusal = InputError(
        f"The points of {name} are not the nodes of one grid. Fit a surface to them instead."
    )
    if not np.isfinite(x + y).all() or min(np.ptp(x), np.ptp(y)) == 0:
        raise refusal
    places = []
    steps = []
    for axis in y, x:
        gaps = np.diff(np.unique(axis))
        steps.append(np.ptp(axis) / np.round(gaps / gaps.min()).sum())
        places.append((axis - axis.min()) / steps[-1])
    index = np.rint(places).astype(np.int64)
    shape = index.max(axis=1) + 1
    if np.abs(places - index).max() > 0.02 or shape.astype(float).prod() > 20 * len(values):
        raise refusal
    if len(np.unique(index[0] * shape[1] + index[1])) < len(values):
        raise refusal
    nodes = np.full(shape, np.nan)
    nodes[index[0], index[1]] = values
    return Grid(name, nodes, float(x.min()), float(y.min()), steps[1], steps[0], tide_system=tide_system)
