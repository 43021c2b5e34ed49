"""Reading a point layer into arrays."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource, QgsUnitTypes, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.dates import parse_dates
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.formats.columns import Role, find_column, metres_per_unit, parse_number, unrenamed
from geoid_plugin.qgis_support.coordinates import to_geographic, unit_name
from geoid_plugin.qgis_support.features import Columns, write_extended
from geoid_plugin.qgis_support.job import Job, is_blank


def read_features(job: Job, name: str, most: float = math.inf) -> tuple[Any, list[Any]]:
    """The source of a layer parameter, and all its features."""
    source = job.algorithm.parameterAsSource(job.parameters, name, job.context)
    if source is None:
        raise InputError(f"{job.label(name)} could not be opened as a layer.")
    if source.featureCount() > most:
        raise InputError(f"{job.label(name)} has {source.featureCount():,} features; the limit is {most:,}.")
    features = []
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
        job.progress.check()
        features.append(feature)
    if getattr(job.parameters[name], "selectedFeaturesOnly", False):
        # A selection comes in any order, but a track or a profile needs the layer's. Unsaved features count from -1.
        features.sort(key=lambda one: (one.id() < 0, abs(one.id())))
    return source, features


def as_text(value: Any) -> str:
    """A field's value as a table would hold it; an id stored as 12.0 is "12"."""
    if is_blank(value):
        return ""
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return (
        str(int(value))
        if isinstance(value, float) and value.is_integer()
        else unicodedata.normalize("NFC", str(value).strip())
    )


class PointLayer:
    """The features of a layer parameter. `x`, `y` and `z` are NaN where a feature has no single point."""

    def __init__(self, job: Job, name: str, most: float = math.inf) -> None:
        self._job = job
        self.source, self.features = read_features(job, name, most)
        self.name, self.crs = self.source.sourceName(), self.source.sourceCrs()
        if QgsWkbTypes.geometryType(self.source.wkbType()) != QgsWkbTypes.GeometryType.PointGeometry:
            raise InputError(
                f"{job.label(name)} is not a point layer. Load a text file with Add Delimited Text Layer, "
                "naming its coordinate columns."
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
        names, chosen = self.source.fields().names(), self._job.text(parameter)
        if chosen:
            # QGIS's own look-up ignores case, and would give h for H.
            alike = [name for name in names if name.lower() == chosen.lower() and len(name) > 1]
            alike += [name for name in names if name != chosen == unrenamed(name, names)]
            if chosen not in names and len(alike) != 1:
                raise InputError(f"{self.name} has no field “{chosen}”; it has {listing(names, 30)}.")
            return chosen if chosen in names else alike[0]
        if role is None or (index := find_column(names, role, self.name)) is None:
            return None
        self._job.progress.info(f"The field “{names[index]}” is taken as the {role.meaning}.")
        return names[index]

    def z_heights(self, role: Role, in_metres: bool = True) -> Array:
        """Z, with a warning where it may not be the height that `role` means."""
        progress = self._job.progress
        progress.info("Heights are taken from Z.")
        in_feet = self.crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceFeet
        if in_metres and (in_feet or "feet" in unit_name(self.crs).lower()):
            progress.warn(
                f"The coordinates of {self.name} are in {unit_name(self.crs)}, but Z is taken as metres."
            )
        names = self.source.fields().names()
        rivals = [
            name for name in names if find_column([unrenamed(name, names)], role, self.name) is not None
        ]
        for name in rivals:
            values = np.array([parse_number(text) for text in self.texts(name)], dtype=float)
            if (np.abs(values * metres_per_unit(name) - self.z) > 0.001).any():
                progress.warn(
                    f"Z is used, but the field “{name}” differs. If that is the {role.meaning}, choose it."
                )
        if len(self.z) and not rivals and not self.z.any():
            progress.warn("Every Z is 0. If the heights are in a field, choose it.")
        return self.z

    def texts(self, field: str) -> list[str]:
        index = self.source.fields().names().index(field)
        return [as_text(feature.attribute(index)) for feature in self._job.progress.watched(self.features)]

    def numbers(self, field: str) -> Array:
        """NaN where the field is empty."""
        index = self.source.fields().names().index(field)
        values = [feature.attribute(index) for feature in self._job.progress.watched(self.features)]
        parsed = [value if isinstance(value, float) else parse_number(as_text(value)) for value in values]
        if None in parsed:
            bad = parsed.index(None)
            raise InputError(
                f"{self.name}, feature {self.features[bad].id()}: “{values[bad]}” in “{field}” is not a number."
            )
        return np.array(parsed, dtype=float)

    def seconds(self, field: str) -> Array:
        """A field of times, or of numbers, as seconds from some origin; NaN where it is empty."""
        index = self.source.fields().names().index(field)
        values = [feature.attribute(index) for feature in self._job.progress.watched(self.features)]
        if any(isinstance(value, QDateTime) for value in values):
            return np.array(
                [
                    v.toMSecsSinceEpoch() / 1000 if isinstance(v, QDateTime) and v.isValid() else np.nan
                    for v in values
                ]
            )
        texts = list(map(as_text, values))
        if all(parse_number(text) is not None for text in texts[:100]):
            return self.numbers(field)
        known, seconds = [k for k, text in enumerate(texts) if text], np.full(len(texts), np.nan)
        if all(
            re.fullmatch(r"\d\d?:\d\d:\d\d(\.\d*)?", texts[k]) for k in known
        ):  # times of day, across midnight
            clock = np.array([texts[k].split(":") for k in known], dtype=float) @ [3600, 60, 1]
            seconds[known] = np.unwrap(clock, period=86_400)
        else:
            years = parse_dates(
                [texts[k] for k in known], lambda k: f"{self.name}, feature {self.features[known[k]].id()}"
            )
            seconds[known] = np.array(years) * 365.25 * 86_400
        return seconds

    def lengths(self, field: str) -> Array:
        """A field in metres, by the unit in its name if it has one."""
        if not math.isclose(scale := metres_per_unit(field), 1):
            self._job.progress.info(f"“{field}” is multiplied by {scale:g} to give metres.")
        return scale * self.numbers(field)

    def write_with(self, output: str, columns: Columns, z: Array | None = None) -> dict[str, str]:
        """Write the features with more fields, and `z` if given. Gives the name that each new field got."""
        return write_extended(self._job, output, self.source, self.features, columns, z)
