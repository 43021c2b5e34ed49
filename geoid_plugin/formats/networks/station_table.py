"""Station positions from a table."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.formats.columns import ELLIPSOIDAL_HEIGHT, ID, LATITUDE, LONGITUDE, Role, X, Y, Z
from geoid_plugin.formats.networks import covariance_columns as precision
from geoid_plugin.formats.networks.survey import Survey
from geoid_plugin.formats.tables import Table
from geoid_plugin.networks import Baselines, Stations
from geoid_plugin.networks.local_frame import diagonal_matrices, earth_centred_covariances
from geoid_plugin.networks.stations import select

_FIXED = Role("fixed flag", "fixed fix isfixed held")
_ANY_HEIGHT = Role("height", "h height")
_YES, _NO = ("1", "true", "yes", "y", "x", "fixed"), ("0", "false", "no", "n", "", "free")
_LAYOUT = (
    "A station table has id, x, y, z or id, lat, lon, h (ellipsoidal), and may have fixed. Weighted control also "
    f"has se, sn, su, or {precision.PRECISION_LAYOUT}."
)


def stations_from_table(table: Table, progress: Progress = QUIET) -> Survey:
    """Rows with no coordinates at all are passed over, unless they are marked as fixed."""
    if not table.rows:
        raise InputError(f"{table.source} has no stations.")
    if not table.headers:
        table = _with_assumed_headers(table, progress)
    ids, xyz, fixed = table.texts(_column(table, ID)), earth_centred_positions(table, progress), _fixed(table)
    placed = np.isfinite(xyz.sum(axis=1))
    axes = [column for column in map(table.find, (X, Y, Z, LATITUDE, LONGITUDE)) if column is not None]
    for row, cells in enumerate(table.rows):
        if not (placed[row] and ids[row]) and (fixed[row] or any(re.search(r"\d", cells[k]) for k in axes)):
            raise InputError(f"{table.where(row)}: station “{ids[row]}” lacks its id or a coordinate.")
    try:
        stations = Stations(select(ids, placed), xyz[placed], select(ids, fixed))
    except InputError as error:
        raise InputError(f"{table.source}: {error}") from None
    return Survey(table.source, stations=stations)


def control_from_table(table: Table, progress: Progress = QUIET, *, cross: Table | None = None) -> Survey:
    """The stations, of which those with sigmas or covariances are also weighted control."""
    survey = stations_from_table(table, progress)
    if not (stations := survey.stations) or not table.has_any(
        precision.COVARIANCES + precision.SIGMAS + precision.LOCAL_SIGMAS
    ):
        return survey
    ids = table.texts(_column(table, ID))
    xyz = stations.positions_of(ids)
    if table.has_any(precision.COVARIANCES + precision.SIGMAS):
        covariances = precision.read_covariances(table, _LAYOUT, progress)
    else:
        sigmas = np.maximum(table.matrix(precision.LOCAL_SIGMAS, _LAYOUT), 0)
        covariances = earth_centred_covariances(xyz, diagonal_matrices(sigmas**2))
    weighted = (np.einsum("kii->ki", covariances) > 0).any(axis=1)
    if not weighted.any():
        return survey
    control = Baselines.of_positions(select(ids, weighted), xyz[weighted], covariances[weighted])
    if cross:
        control = precision.with_cross_covariances(control, cross, np.flatnonzero(weighted))
    return replace(survey, control=control)


def earth_centred_positions(table: Table, progress: Progress) -> Array:
    """From x, y, z or from latitude, longitude and height; NaN where one is missing."""
    if table.find(LATITUDE) is None or all(table.find(axis) is not None for axis in (X, Y, Z)):
        return np.column_stack([table.numbers(_column(table, axis)) for axis in (X, Y, Z)])
    return WGS84_SHAPE.to_cartesian(*_geodetic(table, progress).T)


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
