"""Station positions from a table."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.formats.bundled import bundled_geoid_height
from geoid_plugin.formats.cells import is_empty, parse_number
from geoid_plugin.formats.height_systems import Heights
from geoid_plugin.formats.networks import covariance_columns as precision
from geoid_plugin.formats.networks.collector import NO_PLACING
from geoid_plugin.formats.networks.places import (
    GeoidHeights,
    Layout,
    Placing,
    find_layout,
    geographic_degrees,
    read_places,
)
from geoid_plugin.formats.networks.survey import Survey
from geoid_plugin.formats.tables import doubts, kinds, roles
from geoid_plugin.formats.tables.date_columns import stated_years
from geoid_plugin.formats.tables.instructions import paste_text, reference_to
from geoid_plugin.formats.tables.map_system import LOCAL_GRID, WGS84
from geoid_plugin.formats.tables.reading import Reading
from geoid_plugin.formats.tables.roles import Role
from geoid_plugin.formats.tables.table import Table
from geoid_plugin.formats.tables.vocabulary import word_means
from geoid_plugin.networks import Baselines, Stations
from geoid_plugin.networks.local_frame import diagonal_matrices, earth_centred_covariances, turned_covariances
from geoid_plugin.networks.stations import are_on_the_ground, select


def stations_from_table(
    table: Table, placing: Placing = NO_PLACING, *, weighted: bool = False, cross: Table | None = None
) -> Survey:
    """Rows with no coordinates at all are passed over, unless they are marked as fixed.

    If `weighted`, the stations with sigmas or covariances are also weighted control.
    """
    if not len(table):
        raise InputError(f"{table.source} has no stations.")
    reading = Reading(table, kinds.STATIONS)
    if reading.needs_layout:
        reading = Reading(table, kinds.STATIONS, _usual_layout(table))
    reading.doubts.require([roles.ID])
    layout = _require_layout(reading, placing)
    if weighted:
        _want_sigmas(reading, layout)
    find_flags(reading)
    reading.doubts.settle()

    ids = reading.texts(roles.ID)
    fixed = fixed_flags(reading)
    if layout.is_earth_centred:
        xyz = reading.values(kinds.XYZ)
        geoid = None
        axes = None
    else:
        xyz, geoid, axes = _from_map(reading, layout, placing)
    placed = np.isfinite(xyz.sum(axis=1))
    _check_complete(reading, layout.plan, placed, fixed)
    try:
        stations = Stations(select(ids, placed), xyz[placed], select(ids, fixed))
    except InputError as error:
        raise InputError(f"{table.source}: {error}") from None
    warn_if_off_the_ground(reading, xyz)
    control = _control(reading, ids, xyz, axes, cross) if weighted else None
    years = stated_years(reading) or tuple(filter(None, [placing.points and placing.points.year]))
    reading.report()
    return Survey(
        table.source, stations=stations, control=control, years=years, geoid=geoid, system=layout.system
    )


def _usual_layout(table: Table) -> list[Role]:
    # Earth-centred and map coordinates show themselves by their size; latitude and longitude could be either way.
    samples = [table.sample_values(column) for column in range(1, min(4, table.width))]
    if table.width not in (4, 5) or not any(one is not None and (np.abs(one) > 1e5).any() for one in samples):
        raise InputError(
            f"{table.source} needs a header row, or its columns named in {table.options.parameter}, such as "
            f"“id lat lon h”. {kinds.STATIONS.layout}"
        )
    return [roles.ID, *kinds.XYZ, roles.FIXED][: table.width]


def _require_layout(reading: Reading, placing: Placing) -> Layout:
    has_a_plan = reading.has_any(kinds.OFFSETS) or reading.has(*kinds.GEOGRAPHIC) or reading.has(*kinds.XY)
    if not (has_a_plan or placing.system or placing.points):
        reading.doubts.require_one_of([kinds.XYZ, kinds.GEOGRAPHIC])
        reading.doubts.settle()
    layout = find_layout(reading, placing, fields_first=True)
    if layout.system is LOCAL_GRID and reading.has(*kinds.XYZ) and not reading.is_filled(roles.Z):
        return Layout(kinds.XYZ, None, WGS84)  # so that the rows are named for what they lack
    if not layout.has_plan:
        reading.doubts.require_one_of(reading.kind.cores)
    elif layout.system.to_geographic is None:
        has_heights = layout.has_heights or layout.plan != kinds.XY
        reading.doubts.require([] if has_heights else [roles.Z])
        reading.doubts.settle()
        raise InputError(
            f"The positions of {reading.source} are not Earth-centred X, Y, Z in metres, since they are not near the "
            f"Earth's surface. If they are map coordinates, give {placing.parameter}."
        )
    is_doubtful = layout.vertical == roles.ORTHOMETRIC_HEIGHT and not reading.is_told(
        roles.ORTHOMETRIC_HEIGHT
    )
    if is_doubtful and layout.plan == kinds.GEOGRAPHIC and placing.heights is not Heights.ORTHOMETRIC:
        # A second height beside it is likely the ellipsoidal one.
        layout = layout._replace(vertical=reading.first(kinds.UNSPECIFIED_HEIGHTS) or layout.vertical)
    if not layout.has_heights:
        reading.doubts.require([roles.ELLIPSOIDAL_HEIGHT])
    return layout


def _from_map(reading: Reading, layout: Layout, placing: Placing) -> tuple[Array, GeoidHeights | None, Array]:
    """Earth-centred positions, the geoid if it took one, and the turns from the grid's axes to the true ones."""
    places = read_places(reading, layout, placing)
    geoid = None
    if _are_orthometric(reading, layout, places.kind, placing):
        geoid = placing.geoid or partial(bundled_geoid_height, "EGM2008")
        if placing.geoid is None:
            reading.progress.warn(
                f"The heights of {reading.source} are taken as orthometric, and are made ellipsoidal with EGM2008. "
                "That can be some decimetres off, and its slope some centimetres; a local geoid does better."
            )
        raised = places.heights + geoid(*places.degrees())
        if (lost := np.isnan(raised) & np.isfinite(places.heights + places.x)).any():
            raise InputError(
                f"{reading.table.where(int(lost.argmax()))}: the station lies outside the geoid."
            )
        places = replace(places, heights=raised)
    xyz = np.where(np.isnan(places.heights)[:, None], np.nan, places.xyz())
    return xyz, geoid, places.to_true()


def _are_orthometric(reading: Reading, layout: Layout, kind: Heights, placing: Placing) -> bool:
    """Beside a latitude, or in a header of capitals, a bare H is more often the ellipsoidal height."""
    vertical = layout.vertical
    if placing.heights is not Heights.UNSTATED or kind is Heights.ELLIPSOIDAL:
        return kind is Heights.ORTHOMETRIC
    if kind is Heights.ORTHOMETRIC:
        is_letter = vertical and not reading.is_told(vertical) and _is_one_letter(reading, vertical)
        may_be_either = layout.plan == kinds.GEOGRAPHIC or "".join(reading.table.names).isupper()
        if not (is_letter and may_be_either and placing.geoid is None):
            return True
    name = reading.name_of(vertical) if vertical else "Z"
    reading.progress.warn(f"{reading.source}: {name} is taken as the ellipsoidal height.")
    return False


def _is_one_letter(reading: Reading, role: Role) -> bool:
    return len(reading.table.headers[reading.column(role)].name) == 1


def require_geodetic(reading: Reading) -> None:
    """Tells `reading.doubts` what goes with a latitude and a longitude. A height of no stated kind will do."""
    reading.doubts.want_angle_parts()
    stand_ins = [role for role in kinds.UNSPECIFIED_HEIGHTS if reading.has(role)]
    if reading.has(roles.ORTHOMETRIC_HEIGHT):  # a header may be all capitals
        stand_ins += [roles.ORTHOMETRIC_HEIGHT] * _is_one_letter(reading, roles.ORTHOMETRIC_HEIGHT)
    if stand_ins and not reading.has(roles.ELLIPSOIDAL_HEIGHT):
        reading.progress.warn(
            f"{reading.source}: {reading.name_of(stand_ins[0])} is taken as the ellipsoidal height."
        )
        reading.assign(roles.ELLIPSOIDAL_HEIGHT, reading.column(stand_ins[0]))
    reading.doubts.require([roles.ELLIPSOIDAL_HEIGHT])


def geodetic_positions(reading: Reading) -> Array:
    """Earth-centred, from latitude, longitude and height; NaN where one is missing."""
    return WGS84_SHAPE.to_cartesian(*geographic_degrees(reading), reading.value(roles.ELLIPSOIDAL_HEIGHT))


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
    table = reading.table
    ids = reading.texts(roles.ID)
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


def find_flags(reading: Reading) -> None:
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


def fixed_flags(reading: Reading) -> Array:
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


def _take_sigmas_as_local(reading: Reading, x_is_north: bool) -> None:
    """Beside map coordinates, the sigmas of x and y are along the grid."""
    east, north, up = roles.LOCAL_SIGMAS
    for own, local in zip(roles.SIGMAS, (north, east, up) if x_is_north else (east, north, up)):
        if reading.has(own) and not reading.has(local):
            reading.assign(local, reading.column(own))
        reading.release(own)


def _want_sigmas(reading: Reading, layout: Layout) -> None:
    if not layout.system.is_geographic:
        _take_sigmas_as_local(reading, layout.x_is_north)
    sigma_z, sigma_up = roles.SIGMAS[2], roles.LOCAL_SIGMAS[2]
    if reading.has(sigma_z) and not reading.has_any([*roles.SIGMAS[:2], sigma_up]):
        reading.assign(sigma_up, reading.column(sigma_z))
    if reading.has_any(precision.EARTH_CENTRED):
        precision.require_precision(reading)
    elif reading.has_any(roles.LOCAL_SIGMAS[:2]):
        reading.doubts.require(roles.LOCAL_SIGMAS)
    else:
        reading.doubts.want(roles.LOCAL_SIGMAS, doubts.holds_sigmas, ["sigma"])


def _control(
    reading: Reading, ids: list[str], xyz: Array, axes: Array | None, cross: Table | None
) -> Baselines | None:
    if reading.has(*roles.SIGMAS) or reading.has(*roles.COVARIANCES):
        covariances = precision.read_covariances(reading)
    elif reading.has(*roles.LOCAL_SIGMAS):
        sigmas = precision.read_sigmas(reading, roles.LOCAL_SIGMAS)
        local = diagonal_matrices(sigmas**2)
        covariances = earth_centred_covariances(
            xyz, local if axes is None else turned_covariances(axes, local)
        )
    else:
        return None
    weighted = (np.einsum("kii->ki", covariances) > 0).any(axis=1)
    if not weighted.any():
        return None
    control = Baselines.of_positions(select(ids, weighted), xyz[weighted], covariances[weighted])
    return precision.with_cross_covariances(control, cross, np.flatnonzero(weighted)) if cross else control
