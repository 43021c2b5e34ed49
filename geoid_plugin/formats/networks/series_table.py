"""Series of positions from a table of ids, dates and coordinates."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.formats.networks import covariance_columns as precision
from geoid_plugin.formats.networks.places import is_x_north
from geoid_plugin.formats.networks.station_table import (
    geodetic_positions,
    require_geodetic,
    warn_if_off_the_ground,
)
from geoid_plugin.formats.tables import doubts, kinds, roles
from geoid_plugin.formats.tables.date_columns import read_years, require_dates
from geoid_plugin.formats.tables.instructions import paste_text, reference_to
from geoid_plugin.formats.tables.map_system import MapSystem, map_coordinates, warn_if_outside
from geoid_plugin.formats.tables.reading import Reading
from geoid_plugin.formats.tables.roles import Role
from geoid_plugin.formats.tables.table import Table
from geoid_plugin.formats.tables.tidying import filled_down
from geoid_plugin.networks import Series, Stations
from geoid_plugin.networks.local_frame import diagonal_matrices, local_covariances

_HEIGHTS = (roles.ELLIPSOIDAL_HEIGHT, roles.ORTHOMETRIC_HEIGHT, *kinds.UNSPECIFIED_HEIGHTS)
_FARTHEST_FROM_SURFACE = 20_000  # metres
_LEAST_SITE = 2.0  # metres across; offsets from each station's own mark are smaller
# A station that moves this far, and this fast or this unsteadily, is more often a slip of units than a glacier.
_FAR, _FAST, _UNSTEADY = 0.5, 2.0, 0.2  # m, m a year, m from one date to the next


class _Components(NamedTuple):
    """The roles that hold a series' coordinates. With `system`, they are map coordinates."""

    plan: Sequence[Role]
    vertical: Role | None
    system: MapSystem | None = None

    @property
    def roles(self) -> list[Role]:
        return [*self.plan, *filter(None, [self.vertical])]

    @property
    def are_offsets(self) -> bool:
        return self.plan == kinds.OFFSETS and self.system is None

    @property
    def are_earth_centred(self) -> bool:
        return self.plan != kinds.OFFSETS and self.system is None


def series_from_table(table: Table, stations: Stations | None, system: MapSystem | None) -> list[Series]:
    """`system` says that east and north, or x and y, are map coordinates."""
    kinds.SERIES.check_rows(table.source, len(table))
    reading = Reading(table, kinds.SERIES)
    if reading.needs_layout or not len(table):
        raise InputError(
            f"{table.source} needs rows under a header, or its columns named in {table.options.parameter}, such as "
            f"“id date east north up”. {reading.kind.layout}"
        )
    for role in filter(reading.has_one, (roles.ID, roles.DATE)):
        table = filled_down(table, reading.column(role))
    reading = reading if table is reading.table else Reading(table, kinds.SERIES)
    require_dates(reading)
    _want_ids(reading)
    _orient_x_and_y(reading, system)
    components = _require_components(reading, system)
    _want_sigmas(reading, components)
    reading.doubts.settle()

    years, ids = read_years(reading), np.array(_ids(reading, stations))
    values = _coordinates(reading, components)
    complete = np.isfinite(values).all(axis=1) & (ids != "")
    if not complete.all():
        lines = listing(np.array(table.lines)[~complete])
        table.progress.warn(
            f"{table.source}, {table.row_word} {lines}: an id or a coordinate is missing, so it is left out."
        )
    if not complete.any():
        raise InputError(f"{table.source} has no row with an id and all its coordinates.")
    covariances = _covariances(reading, components, values, complete)
    by_station = _rows_by_station(ids, complete)
    starts = values[[rows[0] for rows in by_station.values()], :2]
    is_local_grid = components.are_offsets and not stations and np.ptp(starts, axis=0).max() > _LEAST_SITE
    series = []
    for name, rows in by_station.items():
        table.progress.check()
        rows = rows[np.argsort(years[rows], kind="stable")]
        if not np.diff(years[rows]).all():
            table.progress.warn(f"{table.source} has several positions of {name} at one date; all are used.")
        if is_local_grid:
            xyz = np.r_[values[rows[0]], 0][:3]
            one = Series(name, xyz, years[rows], values[rows] - values[rows[0]], on_earth=False)
        elif components.are_offsets:
            xyz = stations.positions_of([name])[0] if stations else np.full(3, np.nan)
            one = Series(name, xyz, years[rows], values[rows] - values[rows[0]])
        else:
            one = Series.of_positions(name, years[rows], values[rows])
        offsets = one.offsets[:, : len(components.roles)]
        series.append(
            replace(one, offsets=offsets, covariances=None if covariances is None else covariances[rows])
        )
    reading.report()
    _warn_of_absurd_motion(reading, components, series)
    return series


def _rows_by_station(ids: Array, complete: Array) -> dict[str, Array]:
    """The rows that are `complete`, with the stations in the order of the table."""
    found: dict[str, list[int]] = {}
    for row, name in zip(np.flatnonzero(complete).tolist(), ids[complete].tolist()):
        found.setdefault(name, []).append(row)
    return {name: np.array(rows) for name, rows in found.items()}


def _want_ids(reading: Reading) -> None:
    """A column that counts the rows is no id, and one that never changes may not be the only one."""
    table = reading.table
    if reading.has_one(roles.ID) and not reading.is_told(roles.ID):
        column = reading.column(roles.ID)
        sample = table.sample(column)
        counts_rows = len(set(sample)) == len(sample) > 2 and table.headers[column].says("number", "index")
        if counts_rows or len(set(sample)) == 1:
            reading.release(roles.ID)
            if not counts_rows and not reading.doubts.suspects(roles.ID, _could_be_ids):
                reading.assign(roles.ID, column)
    reading.doubts.want([roles.ID], _could_be_ids)
    reading.doubts.want(
        [roles.ID], lambda _, column: column == 0 and _could_be_ids(table, 0), ["description"]
    )


def _could_be_ids(table: Table, column: int) -> bool:
    """Several names, each of which comes again."""
    return doubts.holds_labels(table, column) and 1 < len(set(table.columns[column])) <= len(table) / 2


def _ids(reading: Reading, stations: Stations | None) -> list[str]:
    if reading.has(roles.ID):
        return reading.texts(roles.ID)
    if reading.table.has_sections:
        raise InputError(
            f"{reading.source} has headings between its rows, but no ids. Give each row its station's id."
        )
    known = stations.ids if stations else ()
    in_name = [name for name in known if name.lower() in re.split(r"[\W_]+", reading.source.lower())]
    choices = in_name or known
    name = choices[0] if len(choices) == 1 else reading.source.rsplit(".", 1)[0]
    reading.progress.info(f"{reading.source} has no ids, and is taken as the one station {name}.")
    return [name] * len(reading.table)


def _orient_x_and_y(reading: Reading, system: MapSystem | None) -> None:
    """Makes X the northing where the system's area shows that, or else the custom of the header's language."""
    table = reading.table
    pair = kinds.XY if reading.has(*kinds.XY) else kinds.XY_CHANGES
    if reading.has_any(kinds.OFFSETS) or not reading.has(*pair) or any(map(reading.is_told, pair)):
        return
    # With a Z and no system, they may be Earth-centred.
    has_z = any(header.says("z") for header in table.headers)
    system = system if pair == kinds.XY else None
    if (has_z and not system) or not is_x_north(reading, pair, system):
        return
    sigma_x, sigma_y, _ = roles.SIGMAS
    sigma_east, sigma_north, _ = roles.LOCAL_SIGMAS
    for old, new in zip((*pair, sigma_x, sigma_y), (roles.NORTH, roles.EAST, sigma_north, sigma_east)):
        if reading.has(old):
            reading.assign(new, reading.column(old))


def _require_components(reading: Reading, system: MapSystem | None) -> _Components:
    cores = list(reading.kind.cores)
    if system is None and reading.has(*kinds.GEOGRAPHIC) and not reading.has(roles.Z):
        cores.remove(kinds.XY)
    if not reading.has(*kinds.XY_CHANGES):
        cores.remove(kinds.XY_CHANGES)
    plan = reading.doubts.require_one_of(cores)
    if plan == kinds.GEOGRAPHIC:
        require_geodetic(reading)
        return _Components(plan, roles.ELLIPSOIDAL_HEIGHT)
    if plan == kinds.XY_CHANGES:
        raise _axes_in_doubt(reading, plan)
    if plan == kinds.XY and system is None:
        if reading.has(*plan) and not reading.has(roles.Z):
            raise _axes_in_doubt(reading, kinds.XY)
        reading.doubts.require([roles.Z])
        return _Components(plan, roles.Z)
    has_changes = reading.has(plan[0]) and reading.table.headers[reading.column(plan[0])].says(
        "delta", "cumulative"
    )
    in_order = (roles.HEIGHT_CHANGE, *_HEIGHTS) if has_changes else (*_HEIGHTS, roles.HEIGHT_CHANGE)
    verticals = [roles.Z] * (plan == kinds.XY) + [roles.UP, roles.DOWN, *in_order, roles.SETTLEMENT]
    if reading.doubts.is_declined(roles.UP):
        verticals = [role for role in verticals if reading.is_told(role)]
    if (vertical := reading.first(verticals)) is None:
        reading.doubts.want([roles.UP], doubts.holds_numbers, ["up", "down", "settlement"])
    return _Components(plan, vertical, system)


def _axes_in_doubt(reading: Reading, pair: Sequence[Role]) -> InputError:
    table = reading.table
    x, y = (reference_to(table, reading.column(role)) for role in pair)
    return InputError(
        f"{reading.name_of(pair[0])} and {reading.name_of(pair[1])} of {table.source} are not Earth-centred "
        "coordinates. If they are map coordinates, give their CRS. If they are local, with X to the east, "
        f"{paste_text(table, [f'east={x}', f'north={y}'])}; with X to the north, swap the two."
    )


def _upwards(reading: Reading, vertical: Role | None, values: Array) -> Array:
    """A settlement is counted down by some and up by others; but what settles, sinks."""
    if vertical != roles.SETTLEMENT:
        return -values if vertical == roles.DOWN else values
    counts_down = np.nanmax(values) > -np.nanmin(values)
    other = f"{'up' if counts_down else 'down'}={reference_to(reading.table, reading.column(vertical))}"
    reading.progress.warn(
        f"{reading.source}: {'positive' if counts_down else 'negative'} values in {reading.name_of(vertical)} are "
        f"taken as sinking. If they are a rise, {paste_text(reading.table, [other])}."
    )
    return -values if counts_down else values


def _coordinates(reading: Reading, components: _Components) -> Array:
    """Offsets in metres, or else Earth-centred positions."""
    if components.system:
        return _from_map(reading, components, components.system)
    if components.are_offsets:
        values = reading.values(components.roles)
        if components.vertical:
            values[:, 2] = _upwards(reading, components.vertical, values[:, 2])
        if (np.abs(values[:, :2]) > 1e4).any():
            reading.progress.warn(
                f"{reading.source} seems to hold map coordinates. Without their CRS, north is the grid's north."
            )
        return values
    xyz = geodetic_positions(reading) if components.plan == kinds.GEOGRAPHIC else reading.values(kinds.XYZ)
    if (
        components.plan == kinds.XY
        and (np.abs(WGS84_SHAPE.to_geodetic(xyz)[2]) > _FARTHEST_FROM_SURFACE).any()
    ):
        raise _axes_in_doubt(reading, kinds.XY)
    warn_if_off_the_ground(reading, xyz)
    return xyz


def _from_map(reading: Reading, components: _Components, system: MapSystem) -> Array:
    if system.to_geographic is None:
        raise InputError(f"{system.name} has no position on Earth. For a local grid, give no CRS.")
    east, north = map_coordinates(reading, components.plan, system)
    warn_if_outside(reading, system, east, north)
    heights = reading.value(components.vertical) if components.vertical else 0 * east
    heights = _upwards(reading, components.vertical, heights)
    return WGS84_SHAPE.to_cartesian(*system.to_geographic(east, north), heights)


def _want_sigmas(reading: Reading, components: _Components) -> None:
    local = roles.LOCAL_SIGMAS[: len(components.roles)]
    if components.are_earth_centred and not reading.has_any(local[:2]):
        if reading.has_any(precision.EARTH_CENTRED):
            precision.require_precision(reading)
        else:
            wanted = roles.SIGMAS if components.plan == kinds.XY else local
            reading.doubts.want(wanted, doubts.holds_sigmas, ["sigma"])
        return
    # Beside map coordinates x and y, the sigmas of x and y are east and north.
    for axis, own, sigma in zip(kinds.XYZ, roles.SIGMAS, roles.LOCAL_SIGMAS):
        if reading.has(own) and not reading.has(sigma) and (axis == roles.Z or components.plan == kinds.XY):
            reading.assign(sigma, reading.column(own))
        reading.release(own)
    if reading.has_any(local[:2]):
        reading.doubts.require(local)
    else:
        reading.doubts.want(local, doubts.holds_sigmas, ["sigma"])


def _covariances(reading: Reading, components: _Components, values: Array, complete: Array) -> Array | None:
    """East, north and perhaps up."""
    local = roles.LOCAL_SIGMAS[: len(components.roles)]
    if reading.has(*local):
        covariances = diagonal_matrices(precision.read_sigmas(reading, local) ** 2)
    elif components.are_earth_centred and reading.has_any(precision.EARTH_CENTRED):
        covariances = local_covariances(values, precision.read_covariances(reading))
    else:
        reading.progress.info(
            f"{reading.source} has no sigmas se, sn, su, so they are estimated from the scatter."
        )
        return None
    sound = np.linalg.eigvalsh(np.nan_to_num(covariances))[:, 0] > 0
    if (faulty := complete & ~sound).any():
        raise InputError(
            f"{reading.table.where(int(faulty.argmax()))}: a sigma is missing, zero or negative. Correct or remove "
            "the row."
        )
    return covariances


def _warn_of_absurd_motion(reading: Reading, components: _Components, series: list[Series]) -> None:
    for one in series:
        distance, span = np.ptp(one.offsets, axis=0).max(), np.ptp(one.years)
        if distance < _FAR or not span:
            continue
        speed = np.linalg.norm(one.offsets[-1] - one.offsets[0]) / span
        jumps = np.abs(np.diff(one.offsets, 2, axis=0))
        scatter = np.median(jumps, axis=0).max() if len(jumps) else 0
        if speed > _FAST or scatter > _UNSTEADY:
            motion = (
                f"moves {speed:.3g} m a year" if speed > _FAST else f"jumps by {scatter:.2g} m between dates"
            )
            advice = (
                f"If the values are in millimetres, {reading.advice(components.roles, 'mm')}."
                if components.are_offsets
                else "Check the units, the dates, and that the rows are of one station."
            )
            reading.progress.warn(f"In {reading.source}, {one.id} {motion}. {advice}")
            return
