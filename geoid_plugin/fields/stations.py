"""The fields that the layers of all network algorithms share."""

from __future__ import annotations

import numpy as np

from geoid_plugin.fields.columns import Columns
from geoid_plugin.fields.field import XYZ, Field, components, short_length, statistic
from geoid_plugin.networks.local_frame import Ellipses

STATION = Field("id", "Station")
ENDS = [Field("from", "From"), Field("to", "To")]
LENGTH = Field("length", "Length", "m", 3)
LOCAL_SIGMAS = components(short_length("se sn su", "σ {}"))
XYZ_SIGMAS = components(short_length("sx sy sz", "σ {}"), XYZ)
CRITICAL = statistic("critical", "Critical value", "A larger test statistic is significant.")
CORRELATION = Field("ren", "Correlation of east and north", "", 3)
SCALE = Field("scale", "Enlargement on the map", "", 0)


def ellipse_axes(unit: str = "m") -> list[Field]:
    return [
        short_length("major", "Semi-major axis", unit=unit),
        short_length("minor", "Semi-minor axis", unit=unit),
        Field("azimuth", "Azimuth of the major axis", "°", 1, "Clockwise from true north."),
        Field("confidence", "Confidence", "", 3, "1 minus the significance level."),
    ]


def ellipse_columns(ellipses: Ellipses, alpha: float, exaggeration: float) -> Columns:
    return {
        "major": ellipses.major,
        "minor": ellipses.minor,
        "azimuth": ellipses.azimuth,
        "confidence": np.full(len(ellipses.major), 1 - alpha),
        "scale": np.full(len(ellipses.major), exaggeration),
    }
