"""The unit of the heights that a run is given, and doubts about their fields."""

from __future__ import annotations

import math
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from geoid_plugin.formats.tables.roles import Role
from geoid_plugin.formats.units import INTERNATIONAL_FOOT, METRE, SURVEY_FOOT, length_symbol
from geoid_plugin.qgis_support.coordinates import is_in_feet
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.points import PointLayer, other_height

# A name, and the metres in one.
UNITS = {
    "Metres": METRE.size,
    "International feet": INTERNATIONAL_FOOT.size,
    "US survey feet": SURVEY_FOOT.size,
}
# In a field's alias. A plain "m" proves nothing: a list that states no unit is imported as metres.
FROM_FEET = "m, from feet"


class FieldUnit(NamedTuple):
    """The metres in the unit of a field's values, and in that of the results. `symbol` is the results' own."""

    given: float
    results: float
    symbol: str

    @classmethod
    def of(cls, size: float) -> FieldUnit:
        return cls(size, size, length_symbol(size))

    @property
    def is_a_default(self) -> bool:
        """Whether it may only have been assumed."""
        return self.symbol == length_symbol(1)


def declare_height_unit(add: Parameters, help: str, **more: bool) -> None:
    add.choice("HEIGHT_UNIT", "Unit of the heights", help, list(UNITS), **more)


def chosen_unit(job: Job) -> float:
    return list(UNITS.values())[job.choice("HEIGHT_UNIT")]


def unit_in_alias(layer: PointLayer, field: str) -> FieldUnit | None:
    """As this plugin's own layers state it."""
    known = [FieldUnit(1.0, 1.0, FROM_FEET), *map(FieldUnit.of, UNITS.values())]
    return next((unit for unit in known if layer.aliases.get(field, "").endswith(f"({unit.symbol})")), None)


def unit_of_field(job: Job, layer: PointLayer, field: str) -> FieldUnit:
    """One in the field's name goes first, then one in its alias, and then HEIGHT_UNIT."""
    if stated := layer.unit(field):
        return FieldUnit.of(stated.size)
    chosen = chosen_unit(job)
    labelled = unit_in_alias(layer, field)
    if labelled and not labelled.is_a_default:
        if chosen == 1:
            return labelled
        return FieldUnit.of(chosen)._replace(given=labelled.given)
    if chosen == 1:
        _warn_if_in_feet(job, layer.name, layer.crs, f"“{field}” is")
    return FieldUnit.of(chosen)


def unit_of_z(
    job: Job, name: str, crs: QgsCoordinateReferenceSystem, stated: float | None, what: str
) -> float:
    """The metres in a unit of Z or of a pixel. `stated` is the data's own; `what` is such as "Z is"."""
    chosen = chosen_unit(job)
    if stated is None:
        if chosen == 1:
            _warn_if_in_feet(job, name, crs, what)
        return chosen
    if not math.isclose(stated, 1):
        job.progress.info(f"{name} states the unit of its heights, {length_symbol(stated)}, which is used.")
        return stated
    if chosen != 1:
        job.progress.warn(
            f"{name} states that its heights are in metres, but {job.label('HEIGHT_UNIT')} is used."
        )
    return chosen


def _warn_if_in_feet(job: Job, name: str, crs: QgsCoordinateReferenceSystem, what: str) -> None:
    if is_in_feet(crs):
        job.progress.warn(
            f"The coordinates of {name} are in feet, but {what} taken as metres. If the heights are in feet too, say "
            f"so in {job.label('HEIGHT_UNIT')}."
        )


def warn_if_misnamed(job: Job, layer: PointLayer, field: str, role: Role) -> None:
    """Where a field that is taken as one kind of height has the name of the other."""
    other = other_height(role)
    if layer.is_named_as(field, other) and not layer.is_named_as(field, role):
        job.progress.warn(
            f"By its name, the field “{field}” holds the {other.meaning}. It is taken as the {role.meaning} all the "
            "same."
        )
