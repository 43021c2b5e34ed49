"""Station positions from a table."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.formats.columns import ELLIPSOIDAL_HEIGHT, ID, LATITUDE, LONGITUDE, Role, X, Y, Z
from geoid_plugin.formats.tables import Table
from geoid_plugin.networks import Stations
from geoid_plugin.networks.stations import select

_FIXED = Role("fixed flag", "fixed fix isfixed held")
_ANY_HEIGHT = Role("height", "h height")
_YES, _NO = ("1", "true", "yes", "y", "x", "fixed"), ("0", "false", "no", "n", "", "free")
_LAYOUT = "A station table has id, x, y, z or id, lat, lon, h (ellipsoidal), and may have fixed."


def stations_from_table(table: Table, progress: Progress = QUIET) -> Stations:
    """Rows with no coordinates at all are passed over, unless they are marked as fixed."""
    if not table.rows:
        raise InputError(f"{table.source} has no stations.")
    if not table.headers:
        table = _with_assumed_headers(table, progress)
    ids = table.texts(_column(table, ID))
    cartesian = table.find(LATITUDE) is None or all(table.find(axis) is not None for axis in (X, Y, Z))
    if cartesian:
        values = np.column_stack([table.numbers(_column(table, axis)) for axis in (X, Y, Z)])
    else:
        values = _geodetic(table, progress)
    fixed, given = _fixed(table), np.isfinite(values)
    placed = given.all(axis=1)
    for row in np.flatnonzero(given.any(axis=1) | fixed):
        if not (placed[row] and ids[row]):
            raise InputError(f"{table.where(row)}: station “{ids[row]}” lacks its id or a coordinate.")
    xyz = values[placed] if cartesian else WGS84_SHAPE.to_cartesian(*values[placed].T)
    try:
        return Stations(select(ids, placed), xyz, select(ids, fixed))
    except InputError as error:
        raise InputError(f"{table.source}: {error}") from None


def _with_assumed_headers(table: Table, progress: Progress) -> Table:
    # Earth-centred coordinates show themselves by their size; latitude and longitude could be either way.
    if len(table.rows[0]) not in (4, 5) or not any((np.abs(table.angles(i)) > 1e5).any() for i in (1, 2, 3)):
        raise InputError(f"{table.source} needs a header row. {_LAYOUT}")
    names = ("id", "x", "y", "z", "fixed")[: len(table.rows[0])]
    progress.info(f"{table.source} has no header, and is read as {', '.join(names)}.")
    return replace(table, headers=names)


def _column(table: Table, role: Role) -> int:
    if (column := table.find(role)) is None:
        raise InputError(
            f"{table.source} has no column for the {role.meaning}; it has {listing(table.headers, 20)}. "
            f"{_LAYOUT}"
        )
    return column


def _geodetic(table: Table, progress: Progress) -> Array:
    longitude, latitude = (table.angles(_column(table, role)) for role in (LONGITUDE, LATITUDE))
    if len(beyond := np.flatnonzero((np.abs(latitude) > 90) | (np.abs(longitude) > 360))):
        raise InputError(
            f"{table.where(beyond[0])}: the latitude or longitude is out of range. Are they swapped?"
        )
    if table.find(ELLIPSOIDAL_HEIGHT) is None and (height := table.find(_ANY_HEIGHT)) is not None:
        progress.warn(f"{table.source}: “{table.headers[height]}” is taken as the ellipsoidal height.")
    else:
        height = _column(table, ELLIPSOIDAL_HEIGHT)
    return np.column_stack([longitude, latitude, table.numbers(height)])


def _fixed(table: Table) -> Array:
    column = table.find(_FIXED)
    flags = [""] * len(table.rows) if column is None else [text.lower() for text in table.texts(column)]
    for row, flag in enumerate(flags):
        if flag not in _YES + _NO:
            raise InputError(
                f"{table.where(row)}: “{flag}” does not say whether the station is fixed. Write 1 or 0."
            )
    return np.isin(flags, _YES)
