"""The fields of velocities relative to a plate."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.fields.columns import Columns, named, verdicts
from geoid_plugin.fields.field import Field, Fields, components, short_length, statistic
from geoid_plugin.fields.stations import (
    AZIMUTH,
    CRITICAL,
    MARGINAL,
    SCALE,
    STATION,
    ellipse_axes,
    size_columns,
)
from geoid_plugin.networks.euler import PlateFit
from geoid_plugin.networks.local_frame import Ellipses, azimuths, sigmas

_MOVES = Field("moves", "Moves against the plate", meaning="What remains is significant.")
_OF_ARROWS = [replace(_MOVES, name="moved"), replace(MARGINAL, meaning="Never.")]
REMAINING = Fields(
    [
        *components(short_length("ve_res vn_res", "Remaining {}", "The velocity less the plate's.", "m/yr")),
        *components(
            short_length("sve_res svn_res", "σ of remaining {}", "With that of a fitted rotation.", "m/yr")
        ),
        _MOVES,
        Field("on_plate", "Gave the rotation"),
    ],
    [
        short_length("speed_res", "Remaining speed", unit="m/yr"),
        replace(AZIMUTH, name="az_res", label="Remaining azimuth", meaning="Clockwise from true north."),
        *components(short_length("ve_plate vn_plate", "Plate's velocity {}", unit="m/yr")),
        statistic("test_res", "Test statistic", "χ²/2 of what remains."),
        replace(CRITICAL, name="limit_res"),
    ],
)
ARROWS = Fields(
    [
        STATION,
        *components(short_length("ve vn", "Remaining {}", unit="m/yr")),
        short_length("horizontal", "Remaining speed", unit="m/yr"),
        AZIMUTH,
    ],
    [*_OF_ARROWS, SCALE],
)
ELLIPSES = Fields([STATION, *ellipse_axes("m/yr")], [*_OF_ARROWS, SCALE])


def remaining_columns(result: PlateFit, velocities: Array, alpha: float) -> Columns:
    critical = result.critical(alpha)
    return {
        **named("ve_res vn_res", result.residuals),
        **named("sve_res svn_res", sigmas(result.covariances)),
        "moves": verdicts(result.tests, critical),
        "on_plate": result.members,
        "speed_res": np.hypot(*result.residuals.T),
        "az_res": azimuths(result.residuals),
        **named("ve_plate vn_plate", velocities - result.residuals),
        "test_res": result.tests,
        "limit_res": np.full(len(velocities), critical),
    }


def arrow_columns(result: PlateFit, ids: Array, alpha: float) -> Columns:
    return {
        "id": ids,
        **named("ve vn", result.residuals),
        **size_columns(result.residuals),
        "moved": verdicts(result.tests, result.critical(alpha)),
        "marginal": np.zeros(len(ids), dtype=bool),
    }


def ellipses(result: PlateFit, alpha: float) -> Ellipses:
    return Ellipses.of_local(np.nan_to_num(result.covariances), alpha, result.dof)
