"""What a coordinate system says of its heights: their kind, unit, datum and reference frame.

Systems are passed as text, a code such as EPSG:7415 or WKT. They go through GDAL, which is safe in QGIS's worker
threads and, unlike QGIS before 3.38, keeps their vertical part.
"""

from __future__ import annotations

import functools
import math
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from enum import Enum

import numpy as np
from osgeo import gdal, osr

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.grid import Datums
from geoid_plugin.common.text import folded
from geoid_plugin.formats.units import INTERNATIONAL_FOOT, SURVEY_FOOT

GLOBAL_FRAME = "EPSG:7912"  # ITRF2014; the frames of the global models agree with it to a centimetre or two
WGS84_FRAME = "EPSG:4979"  # an ensemble that is good to 2 m, and the label that users give to any GNSS result
MODEL_DATUMS = {"EGM2008": Datums(GLOBAL_FRAME, "EPSG:3855"), "EGM96": Datums(GLOBAL_FRAME, "EPSG:5773")}

_SAME_DATUM = 70  # PROJ's confidence in a system that differs in its name alone
_AXIS_OF_A_FRAME = 1.1  # metres from WGS 84's; classical datums have other ellipsoids
# EPSG's name of each, and what it adds to the name of a vertical system in it.
_UNITS = {
    1.0: ("metre", ""),
    INTERNATIONAL_FOOT.size: ("foot", " (ft)"),
    SURVEY_FOOT.size: ("US survey foot", " (ftUS)"),
}


class Heights(Enum):
    UNSTATED = "unstated"
    ELLIPSOIDAL = "ellipsoidal"
    ORTHOMETRIC = "orthometric"  # or of any other kind that rests on gravity
    DEPTHS = "depths"


@dataclass(frozen=True)
class HeightSystem:
    """`plan` is the system without heights, and `vertical` its part for orthometric heights or depths.

    `unit` is the metres in one of the heights, where that is stated. `epoch` is the coordinates' decimal year.
    """

    plan: str = ""
    kind: Heights = Heights.UNSTATED
    vertical: str = ""
    unit: float | None = None
    epoch: float | None = None
    is_geocentric: bool = False

    @classmethod
    def of(cls, definition: str, epoch: float | None = None) -> HeightSystem:
        """The `plan` of an Earth-centred system is latitude and longitude on its datum.

        >>> system = HeightSystem.of("EPSG:6457+6360")
        >>> system.kind.value, name_of(system.vertical), round(system.unit, 7), system.frame
        ('orthometric', 'NAVD88 height (ftUS)', 0.3048006, 'EPSG:6319')
        """
        if (system := _parsed(definition)) is None:
            return cls()
        if system.IsGeocentric():
            return cls(
                _as_text(_geographic(system)), Heights.ELLIPSOIDAL, unit=1.0, epoch=epoch, is_geocentric=True
            )
        if system.IsVertical():  # alone, or as a part
            vertical = _vertical_part(system)
            kind = _kind_of(vertical)
            stated = _code_or_text(vertical) if kind in (Heights.ORTHOMETRIC, Heights.DEPTHS) else ""
            plan = _flattened(system) if system.IsCompound() else ""
            return cls(plan, kind, stated, vertical.GetLinearUnits(), epoch)
        if system.GetAxesCount() == 3 and not system.IsLocal():
            return cls(_flattened(system), Heights.ELLIPSOIDAL, epoch=epoch)
        return cls(_as_text(system), epoch=epoch)

    @property
    def frame(self) -> str:
        return frame_of(self.plan)

    @property
    def has_heights(self) -> bool:
        """Whether it says anything of them."""
        return self.kind is not Heights.UNSTATED or self.unit is not None

    def contradiction(self, name: str, taken_as: Heights) -> str:
        """A warning if the layer of that name is stated to hold another kind of height; or else nothing."""
        if self.kind in (Heights.UNSTATED, taken_as):
            return ""
        stated = {
            Heights.ELLIPSOIDAL: "its heights are ellipsoidal",
            Heights.ORTHOMETRIC: f"its heights are already orthometric ({name_of(self.vertical)})",
            Heights.DEPTHS: f"it holds depths, which count downwards ({name_of(self.vertical)})",
        }[self.kind]
        return (
            f"The coordinate system of {name} says that {stated}. They are taken as {taken_as.value} heights all the "
            "same. If the system is right, the result is wrong."
        )

    def definition(self, *, for_geotiff: bool = False) -> str:
        """As one CRS. Where none can state such heights, it is just the `plan`."""
        plan = _parsed(self.plan)
        if plan is None or plan.IsLocal():
            return self.plan
        if self.kind is Heights.ELLIPSOIDAL and plan.IsGeographic() and self.unit == 1:
            return self.frame or self.plan
        if (vertical := _parsed(self.vertical)) is None:
            return self.plan
        if self.unit and not math.isclose(vertical.GetLinearUnits(), self.unit):
            vertical = _in_unit(vertical, self.unit)
        if for_geotiff and not _code(vertical) and vertical.GetLinearUnits() != 1:
            return self.plan  # GDAL would read it back as metres
        compound = osr.SpatialReference()
        with suppress(RuntimeError):
            compound.SetCompoundCS(f"{plan.GetName()} + {vertical.GetName()}", plan, vertical)
        return _as_text(compound) if compound.IsCompound() else self.plan


@contextmanager
def _quietly() -> Iterator[None]:
    """For calls that may well fail. GDAL then prints or raises, as the host has set it."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        with suppress(RuntimeError):
            yield
    finally:
        gdal.PopErrorHandler()


def _parsed(definition: str) -> osr.SpatialReference | None:
    # GDAL would take any other text for the name of a file or a web address, and open that.
    if not re.match(r"[A-Z]+:[\w+]+$|[A-Z_]+\[", definition.strip()):
        return None
    system = osr.SpatialReference()
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    with _quietly():
        if system.SetFromUserInput(definition.strip()) == 0:
            return system
    return None


def _code(system: osr.SpatialReference) -> str:
    return f"EPSG:{system.GetAuthorityCode(None)}" if system.GetAuthorityName(None) == "EPSG" else ""


def _as_text(system: osr.SpatialReference) -> str:
    return str(system.ExportToWkt(["FORMAT=WKT2"]))


def _code_or_text(system: osr.SpatialReference) -> str:
    return _code(system) or _code(_identified(system) or system) or _as_text(system)


def _flattened(system: osr.SpatialReference) -> str:
    plan = system.Clone()
    plan.DemoteTo2D(None)
    return _as_text(plan)


def as_wkt(definition: str) -> str:
    """In version 1, which most programs and the LAS format need; in version 2 where that cannot express it."""
    if system := _parsed(definition):
        for form in "WKT1", "WKT2":
            with _quietly():
                if text := system.ExportToWkt([f"FORMAT={form}"]):
                    return str(text)
    return ""


def name_of(definition: str) -> str:
    system = _parsed(definition)
    return str(system.GetName()) if system else definition


def _vertical_part(compound: osr.SpatialReference) -> osr.SpatialReference:
    # GDAL has no call for it. It is the last part, and ends where its bracket closes.
    text = compound.ExportToWkt(["FORMAT=WKT2"])
    start = text.find("VERTCRS[")
    depth = 0
    for mark in re.finditer(r'"[^"]*"|[][]', text[start:]):
        depth += {"[": 1, "]": -1}.get(mark[0], 0)
        if depth == 0 and (vertical := _parsed(text[start : start + mark.end()])):
            return vertical
    return osr.SpatialReference('VERT_CS["unknown",VERT_DATUM["unknown",2005],UNIT["metre",1]]')


def _kind_of(vertical: osr.SpatialReference) -> Heights:
    names = f"{vertical.GetName()} {vertical.GetAttrValue('VERT_DATUM')}".lower()
    if "ellipsoid" in names:  # older files state ellipsoidal heights in this way
        return Heights.ELLIPSOIDAL
    if re.fullmatch(r"((unknown|unnamed|unspecified|none)\s*)*", names):
        return Heights.UNSTATED
    return (
        Heights.DEPTHS if vertical.GetAxisOrientation("VERT_CS", 0) == osr.OAO_Down else Heights.ORTHOMETRIC
    )


def _in_unit(vertical: osr.SpatialReference, metres: float) -> osr.SpatialReference:
    """Heights above the same datum, by EPSG's code where it has one."""
    unit, suffix = next(
        (names for size, names in _UNITS.items() if math.isclose(size, metres)), ("unknown", "")
    )
    changed = vertical.Clone()
    changed.SetLinearUnits(unit, metres)
    changed.SetAttrValue("VERT_CS", re.sub(r" \((ft|ftUS|m)\)$", "", vertical.GetName()) + suffix)
    return _identified(changed) or changed


def _identified(system: osr.SpatialReference) -> osr.SpatialReference | None:
    with _quietly():
        for match, confidence in system.FindMatches():
            if confidence >= _SAME_DATUM and _code(match):
                return _parsed(_code(match))
    return None


def _geographic(system: osr.SpatialReference) -> osr.SpatialReference:
    geographic = system.CloneGeogCS()
    geographic.DemoteTo2D(None)
    return geographic if _code(geographic) else _identified(geographic) or geographic


def geographic_of(definition: str) -> str:
    """Latitude and longitude on a system's own datum."""
    system = _parsed(definition)
    return _as_text(_geographic(system)) if system else ""


@functools.lru_cache(64)
def frame_of(definition: str) -> str:
    """The code of latitude, longitude and h on a system's datum. Empty unless that is a known frame in space.

    >>> frame_of("EPSG:26913"), frame_of("EPSG:23036"), frame_of("EPSG:7789")  # NAD83, ED50, ITRF2014
    ('', '', 'EPSG:7912')
    """
    system = _parsed(definition)
    if system is None or not (system.IsGeographic() or system.IsProjected() or system.IsGeocentric()):
        return ""
    if abs(system.GetSemiMajor() - WGS84_SHAPE.semimajor_axis) > _AXIS_OF_A_FRAME:
        return ""
    geographic = _geographic(system)
    geographic.PromoteTo3D(None)  # it gets a code only if EPSG has such a system
    return _code(geographic)


def is_same_datum(vertical: str, other: str) -> bool:
    """Of two vertical systems, whatever their units."""
    first, second = (
        folded((system and system.GetAttrValue("VERT_DATUM")) or "")
        for system in map(_parsed, (vertical, other))
    )
    return bool(first) and first == second


def from_geocentric(definition: str, x: Array, y: Array, z: Array) -> Array:
    """[longitude latitude and h, point] on the system's own ellipsoid, in degrees and metres."""
    geographic = _parsed(HeightSystem.of(definition).plan)
    if geographic:
        geographic.PromoteTo3D(None)
    return _transformed(_parsed(definition), geographic, np.column_stack([x, y, z, np.zeros(len(x))]))


def unprojected(definition: str, x: Array, y: Array) -> Array:
    """[longitude and latitude, point] in degrees, on the system's own datum."""
    places = np.column_stack([x, y, np.zeros((len(x), 2))])
    return _transformed(_parsed(definition), _parsed(geographic_of(definition)), places)[:2]


def frame_shift(source: str, target: str, epoch: float | None, longitude: Array, latitude: Array) -> Array:
    """What h gains from one frame to the other, in metres. It is NaN where PROJ knows no way between them."""
    # An infinite epoch is PROJ's word for that of the transformation itself. Left out, it would be the year 0.
    years = np.full(len(longitude), epoch or math.inf)
    places = np.column_stack([longitude, latitude, np.zeros(len(years)), years])
    *_, shift = _transformed(_parsed(source), _parsed(target), places)
    if np.isnan(shift).all() and GLOBAL_FRAME in (source, target):  # many frames are tied to WGS 84 alone
        source, target = (WGS84_FRAME if frame == GLOBAL_FRAME else frame for frame in (source, target))
        *_, shift = _transformed(_parsed(source), _parsed(target), places)
    return shift


def _transformed(
    source: osr.SpatialReference | None, target: osr.SpatialReference | None, places: Array
) -> Array:
    """[axis, point] from [point, the three axes and the epoch]; NaN where it fails."""
    result = np.full((len(places), 3), np.nan)
    known = np.isfinite(places[:, :3]).all(axis=1)
    options = osr.CoordinateTransformationOptions()
    options.SetBallparkAllowed(False)
    with _quietly():
        if known.any() and (operation := osr.CreateCoordinateTransformation(source, target, options)):
            result[known] = np.array(operation.TransformPoints(places[known].tolist()))[:, :3]
    result[~np.isfinite(result).all(axis=1)] = np.nan
    return result.T
