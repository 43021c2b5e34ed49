"""The fields of the GNSS group."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from geoid_plugin.fields.columns import Columns, named
from geoid_plugin.fields.field import Field, Fields, components
from geoid_plugin.fields.heights import ELLIPSOIDAL_HEIGHT, GEOID_HEIGHT, ORTHOMETRIC_HEIGHT
from geoid_plugin.gnss.orbit_errors import SatelliteErrors, rms

_SATELLITE = Field("satellite", "Satellite")
_ORBIT_PARTS = ("radial", "along the track", "across the track", "3D")

ORBIT_ERRORS = Fields(
    [
        _SATELLITE,
        Field("time", "GPS time"),
        *components(
            Field("radial along cross error_3d", "Error, {}", "m", 2, "Broadcast minus precise."),
            _ORBIT_PARTS,
        ),
    ]
)
SATELLITES = Fields(
    [
        _SATELLITE,
        Field("epochs", "Epochs"),
        *components(Field("rms_radial rms_along rms_cross rms_3d", "RMS, {}", "m", 2), _ORBIT_PARTS),
        Field("max_3d", "Largest, 3D", "m", 2),
    ],
    [Field("offset", "Antenna offset applied")],
)


def satellite_columns(satellites: Sequence[SatelliteErrors]) -> Columns:
    return {
        "satellite": [one.satellite for one in satellites],
        "epochs": [len(one.times) for one in satellites],
        **named("rms_radial rms_along rms_cross rms_3d", np.array([rms([one]) for one in satellites])),
        "max_3d": [one.lengths.max() for one in satellites],
        "offset": [one.with_offset for one in satellites],
    }


_TRACK = Field("track", "Track")
FIXES = Fields(
    [
        Field("time", "Time", "UTC"),
        Field(
            "quality",
            "Quality",
            meaning="NMEA's code: 1 autonomous, 2 differential, 4 RTK fixed, 5 RTK float.",
        ),
        Field("satellites", "Satellites"),
        ELLIPSOIDAL_HEIGHT,
        Field("speed", "Speed", "m/s", 2),
    ],
    [
        *(
            replace(field, meaning="By the receiver's own geoid.")
            for field in (ORTHOMETRIC_HEIGHT, GEOID_HEIGHT)
        ),
        Field("hdop", "HDOP", "", 1),
        Field("course", "Course", "°", 1),
        Field("seconds", "Time since the first midnight", "s", 2),
        _TRACK,
    ],
)
TRACKS = Fields(
    [
        _TRACK,
        *components(Field("start end", "{}", "UTC"), ("start", "end")),
        Field("fixes", "Fixes"),
        Field("length", "Length", "m", 1),
    ]
)

DEVIATIONS = Fields(
    [Field("deviation", "Deviation", "m", 2, "Positive to the right of the direction of travel.")],
    [Field("road_fid", "Feature id of the road")],
)
DEVIATION_STATISTICS = Fields(
    [
        Field("by", "Grouped by", meaning="“all”, “group” or “satellites”."),
        Field("group", "Group"),
        Field("points", "Fixes"),
        Field("matched", "On a road"),
        *components(
            Field("mean std rms mean_abs p95 max", "{}", "m", 2),
            ("Mean", "Standard deviation", "RMS", "Mean absolute", "95% within", "Largest"),
        ),
        Field("map_scale", "Largest map scale, 1 to", "", 0),
    ]
)


class Group(NamedTuple):
    """A row of `DEVIATION_STATISTICS`."""

    by: str
    name: str
    figures: dict[str, float]


def group_columns(groups: Sequence[Group]) -> Columns:
    figures = {name: [group.figures[name] for group in groups] for name in groups[0].figures}
    return {"by": [group.by for group in groups], "group": [group.name for group in groups], **figures}
