"""Station positions from a table."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.formats.cells import is_empty, parse_number
from geoid_plugin.formats.networks import covariance_columns as precision
from geoid_plugin.formats.networks.survey import Survey
from geoid_plugin.formats.tables import doubts, kinds, roles
from geoid_plugin.formats.tables.angle_columns import read_longitudes_and_latitudes
from geoid_plugin.formats.tables.instructions import paste_text, reference_to
from geoid_plugin.formats.tables.reading import Reading
from geoid_plugin.formats.tables.roles import Role
from geoid_plugin.formats.tables.table import Table
from geoid_plugin.formats.tables.vocabulary import word_means
from geoid_plugin.networks import Baselines, Stations
from geoid_plugin.networks.local_frame import diagonal_matrices, earth_centred_covariances
from geoid_plugin.networks.stations import are_on_the_ground, select


def stations_from_table(table: Table, *, weighted: bool = False, cross: Table | None = None) -> Survey:
    """Rows with no coordinates at all are passed over, unless they are marked as fixed.

    If `weighted`, the stations with sigmas or covariances are also weighted control.
    """
    if not len(table):
        raise InputError(f"{table.source} has no stations.")
    reading = Reading(table, kinds.STATIONS)
    if reading.needs_layout:
        reading = Reading(table, kinds.STATIONS, _usual_layout(table))
    reading.doubts.require([roles.ID])
    core = reading.doubts.require_one_of(reading.kind.cores)
    if core == kinds.GEOGRAPHIC:
        require_geodetic(reading)
    if weighted:
        _want_sigmas(reading)
    _find_flags(reading)
    reading.doubts.settle()

    ids, fixed = reading.texts(roles.ID), _fixed(reading)
    xyz = reading.values(kinds.XYZ) if core == kinds.XYZ else geodetic_positions(reading)
    placed = np.isfinite(xyz.sum(axis=1))
    _check_complete(reading, core, placed, fixed)
    try:
        stations = Stations(select(ids, placed), xyz[placed], select(ids, fixed))
    except InputError as error:
        raise InputError(f"{table.source}: {error}") from None
    warn_if_off_the_ground(reading, xyz)
    control = _control(reading, ids, xyz, cross) if weighted else None
    reading.report()
    return Survey(table.source, stations=stations, control=control)


def _usual_layout(table: Table) -> list[Role]:
    # Earth-centred coordinates show themselves by their size; latitude and longitude could be either way.
    samples = [table.sample_values(column) for column in range(1, min(4, table.width))]
    if table.width not in (4, 5) or not any(one is not None and (np.abs(one) > 1e5).any() for one in samples):
        raise InputError(
            f"{table.source} needs a header row, or its columns named in {table.options.parameter}, such as "
            f"“id lat lon h”. {kinds.STATIONS.layout}"
        )
    return [roles.ID, *kinds.XYZ, roles.FIXED][: table.width]


def require_geodetic(reading: Reading) -> None:
    """Tells `reading.doubts` what goes with a latitude and a longitude. A height of no stated kind will do."""
    reading.doubts.want_angle_parts()
    stand_ins = [role for role in kinds.UNSPECIFIED_HEIGHTS if reading.has(role)]
    if reading.has(roles.ORTHOMETRIC_HEIGHT):  # a header may be all capitals
        is_letter = len(reading.table.headers[reading.column(roles.ORTHOMETRIC_HEIGHT)].name) == 1
        stand_ins += [roles.ORTHOMETRIC_HEIGHT] * is_letter
    if stand_ins and not reading.has(roles.ELLIPSOIDAL_HEIGHT):
        reading.progress.warn(
            f"{reading.source}: {reading.name_of(stand_ins[0])} is taken as the ellipsoidal height."
        )
        reading.assign(roles.ELLIPSOIDAL_HEIGHT, reading.column(stand_ins[0]))
    reading.doubts.require([roles.ELLIPSOIDAL_HEIGHT])


def geodetic_positions(reading: Reading) -> Array:
    """Earth-centred, from latitude, longitude and height; NaN where one is missing."""
    longitude, latitude = read_longitudes_and_latitudes(reading)
    if (beyond := (np.abs(latitude) > 90) | (np.abs(longitude) > 360)).any():
        raise InputError(
            f"{reading.table.where(int(beyond.argmax()))}: the latitude or longitude is out of range. Are they swapped?"
        )
    return WGS84_SHAPE.to_cartesian(longitude, latitude, reading.value(roles.ELLIPSOIDAL_HEIGHT))


def warn_if_off_the_ground(reading: Reading, xyz: Array) -> None:
    """Map coordinates, taken as Earth-centred, can come near the Earth's surface by chance."""
    if (off := ~are_on_the_ground(xyz)).any():
        height = WGS84_SHAPE.to_geodetic(xyz[off][:1])[2][0]
        reading.progress.warn(
            f"{reading.table.where(int(off.argmax()))}: the position is {abs(height) / 1000:.1f} km "
            f"{'above' if height > 0 else 'below'} the ellipsoid. Are these map coordinates and not Earth-centred "
            "ones, or is the height in another unit?"
        )


def _check_complete(reading: Reading, core: Sequence[Role], placed: Array, fixed: Array) -> None:
    table, ids = reading.table, reading.texts(roles.ID)
    coordinates = [table.columns[reading.column(role)] for role in core]
    lacking = np.flatnonzero(~placed | (np.array(ids) == "")).tolist()
    for row in lacking:
        if fixed[row] or any(re.search(r"\d", cells[row]) for cells in coordinates):
            raise InputError(f"{table.where(row)}: station “{ids[row]}” lacks its id or a coordinate.")
    if lacking:
        lines = listing(table.lines[row] for row in lacking)
        table.progress.info(
            f"{table.source}, {table.row_word} {lines}: there is no position, so it is left out."
        )


def _flag(text: str) -> bool | None:
    """None for what says neither yes nor no."""
    if is_empty(text):
        return False
    if (number := parse_number(text)) is not None:
        return bool(number) if number in (0, 1, -1) else None  # Access and ArcGIS write -1 for true
    if text in ("+", "*", "✓", "✔") or word_means(text, "yes"):
        return True
    return False if word_means(text, "no") else None


def _could_be_flags(table: Table, column: int) -> bool:
    flags = {_flag(text) for text in table.sample(column)}
    return True in flags and None not in flags


def _find_flags(reading: Reading) -> None:
    """Under another header, the words "fixed" and "free" speak for themselves. Ones and zeros may be anything."""
    table = reading.table
    for column in reading.doubts.suspects(roles.FIXED, _could_be_flags, ["fixed", "description"]):
        flags = set(table.sample(column))
        if any(word_means(flag, "fixed") for flag in flags) and not reading.has(roles.FIXED):
            if not all(map(_flag, flags)) or len(table) == 1:  # else it may be the status of a GNSS solution
                reading.assign(roles.FIXED, column)
        else:
            remedy = paste_text(table, [f"{roles.FIXED.word}={reference_to(table, column)}"])
            table.progress.warn(
                f"If {table.name_of(column)} of {table.source} marks the fixed stations, {remedy}."
            )


def _fixed(reading: Reading) -> Array:
    if not reading.has(roles.FIXED):
        return np.zeros(len(reading.table), dtype=bool)
    texts = reading.texts(roles.FIXED)
    meanings = {text: _flag(text) for text in set(texts)}
    flags = [meanings[text] for text in texts]
    if None in flags:
        row = flags.index(None)
        raise InputError(
            f"{reading.table.where(row)}: “{texts[row]}” does not say whether the station is fixed. Write 1 or 0."
        )
    return np.array(flags)


def _want_sigmas(reading: Reading) -> None:
    sigma_z, sigma_up = roles.SIGMAS[2], roles.LOCAL_SIGMAS[2]
    if reading.has(sigma_z) and not reading.has_any([*roles.SIGMAS[:2], sigma_up]):
        reading.assign(sigma_up, reading.column(sigma_z))
    if reading.has_any(precision.EARTH_CENTRED):
        precision.require_precision(reading)
    elif reading.has_any(roles.LOCAL_SIGMAS[:2]):
        reading.doubts.require(roles.LOCAL_SIGMAS)
    else:
        reading.doubts.want(roles.LOCAL_SIGMAS, doubts.holds_sigmas, ["sigma"])


def _control(reading: Reading, ids: list[str], xyz: Array, cross: Table | None) -> Baselines | None:
    if reading.has(*roles.SIGMAS) or reading.has(*roles.COVARIANCES):
        covariances = precision.read_covariances(reading)
    elif reading.has(*roles.LOCAL_SIGMAS):
        sigmas = precision.read_sigmas(reading, roles.LOCAL_SIGMAS)
        covariances = earth_centred_covariances(xyz, diagonal_matrices(sigmas**2))
    else:
        return None
    weighted = (np.einsum("kii->ki", covariances) > 0).any(axis=1)
    if not weighted.any():
        return None
    control = Baselines.of_positions(select(ids, weighted), xyz[weighted], covariances[weighted])
    return precision.with_cross_covariances(control, cross, np.flatnonzero(weighted)) if cross else control
