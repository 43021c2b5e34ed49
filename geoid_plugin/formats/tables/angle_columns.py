"""The longitudes and latitudes of a table, each in the form that the table shows."""

from __future__ import annotations

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.formats.tables import angles, kinds, roles
from geoid_plugin.formats.tables.reading import Reading
from geoid_plugin.formats.tables.roles import Role
from geoid_plugin.formats.tables.stated_units import angle_unit_in_notes
from geoid_plugin.formats.units import DEGREE, GRAD_OR_DEGREE, PACKED_MINUTES, PACKED_SECONDS, Unit


def read_longitudes_and_latitudes(reading: Reading, own: Unit = DEGREE) -> tuple[Array, Array]:
    """In degrees; NaN for empty cells. Plain numbers that state no unit are in `own`."""
    units = [_unit(reading, role) for role in kinds.GEOGRAPHIC]
    longitude, latitude = (
        _degrees(reading, role, unit or own) for role, unit in zip(kinds.GEOGRAPHIC, units)
    )
    if not any(units) and own == DEGREE and angles.look_packed(np.r_[longitude, latitude]):
        reading.progress.warn(
            f"The angles of {reading.source} are read as decimal degrees, but their digits look like minutes and "
            f"seconds. If they are, {reading.advice(kinds.GEOGRAPHIC, 'dd.mmss')}."
        )
    return longitude, latitude


def _degrees(reading: Reading, role: Role, unit: Unit) -> Array:
    columns = {part: reading.use(part) for part in roles.PARTS[role] if reading.has(part)}
    columns[role] = reading.use(role, unit.name)
    return angles.read_degrees(reading.table, role, columns, unit)


def _unit(reading: Reading, role: Role) -> Unit | None:
    """None where nothing shows it."""
    table = reading.table
    if reading.has(roles.PARTS[role].minutes):
        return Unit("whole degrees", role.quantity)
    if angles.is_sexagesimal(table, reading.column(role)):
        return Unit("degrees, minutes and seconds", role.quantity)
    unit = reading.stated_unit(role)
    if unit == GRAD_OR_DEGREE:
        if table.languages == {"de"}:
            return DEGREE
        reading.warn_once(
            f"{reading.source}: “grad” is read as gon, 400 to the circle. If it is German for degrees, "
            f"{reading.advice(kinds.GEOGRAPHIC, 'deg')}."
        )
    if unit is None and (unit := angle_unit_in_notes(table) or _packing_by_size(reading)):
        reading.warn_once(
            f"The angles of {reading.source} are read as {unit.name}. If they are decimal degrees, "
            f"{reading.advice(kinds.GEOGRAPHIC, 'deg')}."
        )
    return unit


def packing_of(latitudes: Array) -> Unit | None:
    """What latitudes of over 360 would be, if they are latitudes."""
    sizes = np.abs(latitudes[np.isfinite(latitudes)])
    if not len(sizes) or sizes.min() <= 360 or sizes.max() > 900_000:
        return None
    return PACKED_MINUTES if sizes.max() <= 9000 else PACKED_SECONDS


def _packing_by_size(reading: Reading) -> Unit | None:
    """Hemispheres beside them show that large numbers are angles, as receivers write them."""
    latitudes = reading.table.sample_values(reading.column(roles.LATITUDE))
    has_hemispheres = reading.has(roles.PARTS[roles.LATITUDE].hemisphere)
    return packing_of(latitudes) if has_hemispheres and latitudes is not None else None
