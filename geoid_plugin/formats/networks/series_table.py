"""Series of positions from a table of ids, dates and coordinates."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.columns import DATE, ID, LATITUDE, Role, X, Y, Z
from geoid_plugin.formats.networks import covariance_columns as precision
from geoid_plugin.formats.networks.station_table import earth_centred_positions
from geoid_plugin.formats.tables import Table
from geoid_plugin.networks import Series, Stations
from geoid_plugin.networks.local_frame import diagonal_matrices, local_covariances

ToGeographic = Callable[[Array, Array], tuple[Array, Array]]
_LOCAL = [
    Role("east", "e east easting de deast"),
    Role("north", "n north northing dn dnorth"),
    Role("up", "u up du dup vertical h height elevation"),
]
_LAYOUT = "A series has id, date, and x, y, z (Earth-centred) or lat, lon, h or east, north and perhaps up."


def series_from_table(
    table: Table, stations: Stations | None, to_geographic: ToGeographic | None, progress: Progress
) -> list[Series]:
    """`to_geographic` says that east and north are map coordinates, and converts them."""
    if not table.headers:
        raise InputError(f"{table.source} needs a header row. {_LAYOUT}")
    years = table.years(table.require([DATE], _LAYOUT)[0])
    ids = np.array(_ids(table, stations))
    values, earth_centred = _coordinates(table, to_geographic, progress)
    axes = 2 + table.has_any([_LOCAL[2], Z]) if to_geographic else values.shape[1]
    complete = np.isfinite(values).all(axis=1) & (ids != "")
    if not complete.all():
        lines = listing(np.array(table.lines)[~complete])
        progress.warn(
            f"{table.source}, {table.row_word} {lines}: an id or a coordinate is missing, so it is left out."
        )
    covariances = _covariances(
        table, values if earth_centred and not to_geographic else None, axes, complete, progress
    )
    series = []
    for name in dict.fromkeys(ids[complete].tolist()):
        rows = np.flatnonzero(complete & (ids == name))
        rows = rows[np.argsort(years[rows], kind="stable")]
        if not np.diff(years[rows]).all():
            progress.warn(f"{table.source} has several positions of {name} at one date; all are used.")
        if earth_centred:
            one = Series.of_positions(name, years[rows], values[rows])
        else:
            xyz = stations.positions_of([name])[0] if stations else np.full(3, np.nan)
            one = Series(name, xyz, years[rows], values[rows] - values[rows[0]])
        series.append(
            replace(
                one,
                offsets=one.offsets[:, :axes],
                covariances=None if covariances is None else covariances[rows],
            )
        )
    return series


def _ids(table: Table, stations: Stations | None) -> list[str]:
    if (column := table.find(ID)) is not None:
        return table.texts(column)
    known = stations.ids if stations else ()
    in_name = [name for name in known if name.lower() in re.split(r"[\W_]+", table.source.lower())]
    choices = in_name or known
    return [choices[0] if len(choices) == 1 else table.source.rsplit(".", 1)[0]] * len(table.rows)


def _coordinates(table: Table, to_geographic: ToGeographic | None, progress: Progress) -> tuple[Array, bool]:
    """And whether they are Earth-centred."""
    if to_geographic:
        roles = _LOCAL if table.has_any(_LOCAL[:1]) else [X, Y, Z if table.has_any([Z]) else _LOCAL[2]]
        east, north = (table.plain_numbers(column) for column in table.require(roles[:2], _LAYOUT))
        heights = table.matrix(roles[2:], _LAYOUT)[:, 0] if table.has_any(roles[2:]) else 0.0
        return WGS84_SHAPE.to_cartesian(*to_geographic(east, north), heights), True
    if not all(table.has_any([role]) for role in _LOCAL[:2]) and table.has_any([LATITUDE, X]):
        xyz = earth_centred_positions(table, progress)
        if (np.abs(WGS84_SHAPE.to_geodetic(xyz)[2]) > 20_000).any():
            raise InputError(
                f"The x, y, z of {table.source} are not Earth-centred. If they are map coordinates, give their CRS."
            )
        return xyz, True
    values = table.matrix(_LOCAL[: 2 + table.has_any(_LOCAL[2:])], _LAYOUT)
    if (np.abs(values[:, :2]) > 1e4).any():
        progress.warn(
            f"{table.source} seems to hold map coordinates. Without their CRS, north is the grid's north."
        )
    return values, False


def _covariances(
    table: Table, xyz: Array | None, axes: int, complete: Array, progress: Progress
) -> Array | None:
    if table.has_any(precision.LOCAL_SIGMAS):
        covariances = diagonal_matrices(
            np.maximum(table.matrix(precision.LOCAL_SIGMAS[:axes], _LAYOUT), 0) ** 2
        )
    elif xyz is not None and table.has_any(precision.COVARIANCES + precision.SIGMAS):
        covariances = local_covariances(xyz, precision.read_covariances(table, _LAYOUT, progress))
    else:
        progress.info(f"{table.source} has no sigmas se, sn, su, so they are estimated from the scatter.")
        return None
    sound = np.linalg.eigvalsh(np.nan_to_num(covariances))[:, 0] > 0
    if len(faulty := np.flatnonzero(complete & ~sound)):
        raise InputError(
            f"{table.where(faulty[0])}: a sigma is missing, zero or negative. Correct or remove the row."
        )
    return covariances
