"""Reading a point layer into arrays."""

from __future__ import annotations

import math
import re

import numpy as np
from qgis.core import QgsUnitTypes, QgsWkbTypes
from qgis.PyQt.QtCore import QDateTime

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.dates import parse_dates
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.fields.columns import Columns
from geoid_plugin.formats.cells import parse_angle, parse_number
from geoid_plugin.formats.tables import roles
from geoid_plugin.formats.tables.doubts import holds_decimals, is_known_as_other
from geoid_plugin.formats.tables.footers import count_summaries, warn_of_summaries
from geoid_plugin.formats.tables.kinds import Kind
from geoid_plugin.formats.tables.matching import best_columns
from geoid_plugin.formats.tables.reading import Reading
from geoid_plugin.formats.tables.roles import Role
from geoid_plugin.formats.units import Quantity, Unit
from geoid_plugin.qgis_support.coordinates import stated_crs, to_geographic, unit_name
from geoid_plugin.qgis_support.features import read_features, write_extended
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.table_inputs import attribute_table

_DAY = 86_400  # seconds


class PointLayer:
    """The features of a layer parameter. `x`, `y` and `z` are NaN where a feature has no single point."""

    def __init__(self, job: Job, name: str, most: float = math.inf) -> None:
        self._job = job
        self.source, self.features = read_features(job, name, most)
        self.name = self.source.sourceName() or "the layer"
        self.crs = stated_crs(self.source.sourceCrs())
        self.table = attribute_table(self.source, self.features, job.progress)
        self._used: set[str] = set()
        job.afterwards.append(self._name_unused_fields)
        if QgsWkbTypes.geometryType(self.source.wkbType()) != QgsWkbTypes.GeometryType.PointGeometry:
            raise InputError(
                f"{job.label(name)} is not a point layer. Read a text file with Import a list of points."
            )
        self.geometry_type = QgsWkbTypes.displayString(self.source.wkbType())
        self.has_z = QgsWkbTypes.hasZ(self.source.wkbType())
        xyz, several = np.full((len(self.features), 3), np.nan), []
        for index, feature in enumerate(job.progress.watched(self.features)):
            vertices = list(feature.geometry().vertices())
            if len(vertices) == 1:
                xyz[index] = vertices[0].x(), vertices[0].y(), vertices[0].z()
            elif vertices:
                several.append(feature.id())
        if several:
            job.progress.warn(
                f"Features {listing(several)} hold several points each and are passed over. "
                "Split them with Multipart to Singleparts."
            )
        self.x, self.y, self.z = xyz.T
        placed = xyz[np.isfinite(self.x), :2]
        # No site's grid is this small, and degrees taken for metres would put every point in one place.
        if (
            not self.crs.isValid()
            and len(placed) > 1
            and (np.abs(placed) <= (360, 90)).all()
            and np.ptp(placed, axis=0).max() < 20
        ):
            raise InputError(
                f"{self.name} has no coordinate system, and seems to be in degrees. Assign it one."
            )

    def geographic(self) -> tuple[Array, Array]:
        """WGS 84 longitude and latitude."""
        if not self.crs.isValid():
            raise InputError(f"{self.name} has no coordinate system. Assign it one.")
        return to_geographic(self._job, self.crs, self.x, self.y)

    def field(self, parameter: str, role: Role | None = None) -> str | None:
        """The field that a parameter names; where it is empty, the one with a usual name for `role`."""
        if chosen := self._job.text(parameter):
            return self._field_called(chosen)
        found = [self.table.names[column] for column in best_columns(self.table, role)] if role else []
        if role is None or not found:
            return None
        if len(found) > 1 and role != roles.ID:  # no number depends on which is the id
            raise InputError(
                f"{self.name}: {listing(f'“{name}”' for name in found)} could each be the {role.meaning}. "
                f"Choose one in {self._job.label(parameter)}."
            )
        self._job.progress.info(f"The field “{found[0]}” is taken as the {role.meaning}.")
        return found[0]

    def _field_called(self, chosen: str) -> str:
        names = self.table.names
        if chosen in names:
            return chosen
        # QGIS's own look-up ignores case, and would give h for H.
        alike = [
            name
            for name, header in zip(names, self.table.headers)
            if header.text == chosen or (name.lower() == chosen.lower() and len(name) > 1)
        ]
        if len(alike) != 1:
            raise InputError(f"{self.name} has no field “{chosen}”; it has {listing(names, 30)}.")
        return alike[0]

    def warn_of_unused(self, parameter: str, role: Role, outcome: str) -> None:
        """For a role that is left empty, of the fields that might fill it. `outcome` says what is done without."""
        suspects = [
            f"“{name}”"
            for column, (name, header) in enumerate(zip(self.table.names, self.table.headers))
            if name not in self._used and (role.rank(header) is not None or not is_known_as_other(header))
            if holds_decimals(self.table, column) or role.rank(header) is not None
        ]
        if suspects:
            self._job.progress.warn(
                f"{outcome} If {listing(suspects)} of {self.name} holds the {role.meaning}, choose it in "
                f"{self._job.label(parameter)}."
            )

    def summary_rows(self) -> Array:
        """Which features are the totals or means at the foot of the file that the layer was loaded from."""
        count = count_summaries(self.table) if self.table.width else 0
        if count:
            warn_of_summaries(self.table, count)
        return np.arange(len(self.features)) >= len(self.features) - count

    @property
    def is_in_feet(self) -> bool:
        return (
            self.crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceFeet
            or "feet" in unit_name(self.crs).lower()
        )

    def z_heights(self, role: Role, in_metres: bool = True) -> Array:
        """Z, with a warning where it may not be the height that `role` means."""
        progress = self._job.progress
        progress.info("Heights are taken from Z.")
        if in_metres and self.is_in_feet:
            progress.warn(
                f"The coordinates of {self.name} are in {unit_name(self.crs)}, but Z is taken as metres."
            )
        rivals = [column for column, header in enumerate(self.table.headers) if role.rank(header) is not None]
        for column in rivals:
            name, unit = self.table.names[column], self.table.headers[column].unit
            values = np.array([parse_number(text) for text in self.table.columns[column]], dtype=float)
            if (np.abs(values * (unit.size if unit else 1) - self.z) > 0.001).any():
                progress.warn(
                    f"Z is used, but the field “{name}” differs. If that is the {role.meaning}, choose it."
                )
        if len(self.z) and not rivals and not self.z.any():
            progress.warn("Every Z is 0. If the heights are in a field, choose it.")
        return self.z

    def _column(self, field: str) -> int:
        self._used.add(field)
        return self.table.names.index(field)

    def texts(self, field: str) -> list[str]:
        return list(self.table.columns[self._column(field)])

    def ids(self, field: str | None = None) -> Array:
        """For messages: from the field, or else one with a usual name, or else the features' own numbers."""
        field = field or self._usual_id_field()
        return np.array(self.texts(field) if field else list(map(str, self.table.lines)), dtype=str)

    def _usual_id_field(self) -> str:
        return next((self.table.names[column] for column in best_columns(self.table, roles.ID)), "")

    def numbers(self, field: str) -> Array:
        """As they are stored; NaN where the field is empty."""
        return self.table.numbers(self._column(field))

    def angles(self, field: str) -> Array:
        """In degrees, from those or from degrees, minutes and seconds."""
        column = self._column(field)
        if self.table.plain_numbers(column) is None:
            return self.table.parsed(column, self.texts(field), parse_angle, "an angle")
        return self.values(field, Quantity.ANGLE)

    def unit(self, field: str, quantity: Quantity = Quantity.LENGTH) -> Unit | None:
        """The one in the field's name. One that is not known is refused."""
        role = Role("value", "value", quantity, "")
        reading = Reading(self.table, Kind((), (), ""))
        reading.assign(role, self._column(field))
        return reading.stated_unit(role)

    def values(self, field: str, quantity: Quantity, default: Unit | None = None) -> Array:
        """In the quantity's own unit, from the one in the field's name or else from `default`."""
        unit = self.unit(field, quantity) or default or Unit(quantity.value, quantity)
        self._job.progress.info(f"“{field}” is read in {unit.name}.")
        return self.numbers(field) * unit.size

    def lengths(self, field: str) -> Array:
        """In metres."""
        return self.values(field, Quantity.LENGTH)

    def seconds(self, field: str) -> Array:
        """A field of times, or of numbers, as seconds from some origin; NaN where it is empty."""
        index = self._column(field)
        values = [feature.attribute(index) for feature in self._job.progress.watched(self.features)]
        if any(isinstance(value, QDateTime) for value in values):
            return np.array(
                [
                    v.toMSecsSinceEpoch() / 1000 if isinstance(v, QDateTime) and v.isValid() else np.nan
                    for v in values
                ]
            )
        texts = self.texts(field)
        if all(parse_number(text) is not None for text in texts[:100]):
            return self.numbers(field)
        known, seconds = [k for k, text in enumerate(texts) if text], np.full(len(texts), np.nan)
        if all(
            re.fullmatch(r"\d\d?:\d\d:\d\d(\.\d*)?", texts[k]) for k in known
        ):  # times of day, across midnight
            clock = np.array([texts[k].split(":") for k in known], dtype=float) @ [3600, 60, 1]
            midnights = np.cumsum(np.round(-np.diff(clock, prepend=clock[0]) / _DAY))
            seconds[known] = clock + _DAY * midnights
        else:
            years = parse_dates(
                [texts[k] for k in known], lambda k: f"{self.name}, feature {self.features[known[k]].id()}"
            )
            seconds[known] = np.array(years) * 365.25 * _DAY
        return seconds

    def _name_unused_fields(self) -> None:
        if unused := [f"“{name}”" for name in self.table.names if name not in self._used]:
            self._job.progress.info(f"These fields of {self.name} were not used: {listing(unused, 100)}.")

    def write_with(self, output: str, columns: Columns, z: Array | None = None) -> dict[str, str]:
        """Write the features with more fields, and `z` if given. Gives the name that each new field got."""
        return write_extended(
            self._job, output, self.source, self.features, columns, z, self._usual_id_field()
        )
