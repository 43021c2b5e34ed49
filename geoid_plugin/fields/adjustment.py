"""The fields of an adjusted network, and of two solutions compared."""

from __future__ import annotations

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.fields.columns import Columns, named, verdicts
from geoid_plugin.fields.field import EAST_NORTH_UP, XYZ, Field, Fields, components, short_length, statistic
from geoid_plugin.fields.stations import (
    CRITICAL,
    DATUM_STATION,
    ENDS,
    LENGTH,
    LOCAL_SIGMAS,
    SCALE,
    STATION,
    XYZ_COVARIANCES,
    XYZ_SIGMAS,
    ellipse_axes,
    upper_triangles,
)
from geoid_plugin.networks import Adjustment
from geoid_plugin.networks.comparison import BaselineComparison, total_sigmas
from geoid_plugin.networks.local_frame import local_covariances, local_vectors, sigmas
from geoid_plugin.networks.loops import Loops

_SIX_AXES = (*XYZ, *EAST_NORTH_UP)
_OBSERVED_MINUS_ADJUSTED = "Observed minus adjusted."
_FIRST_MINUS_SECOND = "First solution minus second."

STATIONS = Fields(
    [
        STATION,
        Field("name", "Name", meaning="Only where the ids are NGS serial numbers."),
        *components(
            Field(
                "east north", "{}", "m", 4, "In the layer's CRS and its unit. Empty unless that is projected."
            )
        ),
        Field("ellipsoidal_height", "Ellipsoidal height", "m", 4),
        Field(
            "orthometric_height",
            "Orthometric height",
            "m",
            4,
            "Only where the stations had such; by the same geoid.",
        ),
        *LOCAL_SIGMAS,
        DATUM_STATION,
    ],
    [
        *components(
            Field("latitude longitude", "{}", "°", 9, "On WGS 84's ellipsoid."), ("latitude", "longitude")
        ),
        *components(Field("x y z", "{}", "m", 4, "Earth-centred."), XYZ),
        *XYZ_SIGMAS,
        *XYZ_COVARIANCES,
    ],
)


def station_columns(result: Adjustment) -> Columns:
    """But for those that depend on a CRS or a geoid."""
    longitude, latitude, height = WGS84_SHAPE.to_geodetic(result.xyz)
    return {
        "id": result.ids,
        **named("x y z", result.xyz),
        **named("sx sy sz", sigmas(result.covariances)),
        **named("se sn su", sigmas(local_covariances(result.xyz, result.covariances))),
        "datum": result.datum,
        "ellipsoidal_height": height,
        "latitude": latitude,
        "longitude": longitude,
        **named("cxx cxy cxz cyy cyz czz", upper_triangles(result.covariances)),
    }


RESIDUALS = Fields(
    [
        *ENDS,
        LENGTH,
        *components(short_length("ve vn vu", "Residual {}", _OBSERVED_MINUS_ADJUSTED)),
        Field("outlier", "Outlier", meaning="Empty where nothing checks the baseline."),
        Field("removed", "Removed"),
    ],
    [
        statistic("test", "Test statistic", "That of the chosen outlier test."),
        CRITICAL,
        *components(short_length("vx vy vz", "Residual {}", _OBSERVED_MINUS_ADJUSTED), XYZ),
        statistic("f_vector", "F test of the vector"),
        statistic("w", "Baarda's w", "The largest of the six components."),
        statistic("tau", "Pope's τ", "The largest of the six components."),
        *components(statistic("wx wy wz we wn wu", "Baarda's w, {}"), _SIX_AXES),
        *components(
            Field(
                "rx ry rz re rn ru",
                "Redundancy {}",
                "",
                2,
                "The share of an error that shows in the residual.",
            ),
            _SIX_AXES,
        ),
        *components(
            short_length(
                "mdb_e mdb_n mdb_u",
                "Detectable blunder {}",
                "The smallest blunder that the test finds 80% of the time.",
            )
        ),
        short_length(
            "mdb_shift",
            "Shift by an undetected blunder",
            "How far such a blunder could shift the two stations relative to each other.",
        ),
        Field(
            "bnr", "Bias-to-noise ratio", "", 2, "How far it could shift any result, in that result's sigmas."
        ),
    ],
)


def residual_columns(result: Adjustment) -> Columns:
    checks = result.checks
    return {
        "from": result.baselines.starts,
        "to": result.baselines.ends,
        "length": result.baselines.lengths,
        **named("vx vy vz", result.residuals),
        **named("ve vn vu", result.local_residuals),
        "test": result.tests,
        "critical": result.critical,
        "outlier": verdicts(result.tests, result.critical),
        "removed": result.removed,
        "f_vector": checks.vector_tests,
        "w": np.abs(checks.w).max(axis=1),
        "tau": np.abs(checks.tau).max(axis=1),
        **named("wx wy wz we wn wu", checks.w),
        **named("rx ry rz re rn ru", np.where(result.removed[:, None], np.nan, checks.redundancy)),
        **named("mdb_e mdb_n mdb_u", checks.detectable),
        "mdb_shift": checks.shift,
        "bnr": checks.bias_to_noise,
    }


_ELLIPSOID = [
    SCALE,
    *components(
        short_length("axis_a axis_b axis_c", "Ellipsoid, {} semi-axis", "Of the confidence ellipsoid."),
        ("longest", "middle", "shortest"),
    ),
    *components(
        Field("a_azimuth a_tilt", "Ellipsoid, {}", "°", 1, "Of its longest axis."), ("azimuth", "tilt")
    ),
]
ELLIPSES = Fields([STATION, *ellipse_axes()], _ELLIPSOID)
RELATIVE_ELLIPSES = Fields([*ENDS, *ellipse_axes()], _ELLIPSOID)

LOOPS = Fields(
    [
        Field("stations", "Stations"),
        Field("legs", "Legs", meaning="Two legs are a repeated baseline."),
        Field("length", "Length", "m", 0),
        short_length("misclosure", "Misclosure"),
        Field("ppm", "Misclosure", "ppm", 1),
    ],
    [
        *components(short_length("mx my mz", "Misclosure {}"), XYZ),
        statistic("test", "Test statistic", "χ²/3, by the baselines' own covariances."),
        CRITICAL,
    ],
)


def loop_columns(loops: Loops) -> Columns:
    return {
        "stations": [",".join(route) for route in loops.routes],
        "legs": np.array([len(route) for route in loops.routes], dtype=int),
        "length": loops.lengths,
        **named("mx my mz", loops.misclosures),
        "misclosure": np.linalg.norm(loops.misclosures, axis=1),
        "ppm": loops.ppm,
        "test": loops.tests,
        "critical": np.full(len(loops.tests), loops.critical),
    }


_LOCAL_DIFFERENCES = components(short_length("d_e d_n d_u", "Δ {}", _FIRST_MINUS_SECOND))
_XYZ_DIFFERENCES = components(short_length("d_x d_y d_z", "Δ {}", _FIRST_MINUS_SECOND), XYZ)
STATION_DIFFERENCES = Fields([STATION, *_LOCAL_DIFFERENCES], _XYZ_DIFFERENCES)
BASELINE_DIFFERENCES = Fields(
    [
        *ENDS,
        LENGTH,
        short_length("d_length", "Δ length", _FIRST_MINUS_SECOND),
        Field("ppm", "Δ length", "ppm", 2),
        *_LOCAL_DIFFERENCES,
    ],
    [
        *_XYZ_DIFFERENCES,
        *components(short_length("sigma_1 sigma_2", "3D σ, {} solution"), ("first", "second")),
    ],
)


def baseline_difference_columns(result: BaselineComparison, xyz: Array) -> Columns:
    """`xyz` follows the first solution's stations."""
    first = result.first
    starts, _ = first.station_indices(first.station_ids)
    return {
        "from": first.starts,
        "to": first.ends,
        "length": first.lengths,
        "d_length": result.length_differences,
        **named("d_x d_y d_z", result.differences),
        **named("d_e d_n d_u", local_vectors(xyz[starts], result.differences)),
        "ppm": 1e6 * result.length_differences / np.where(first.lengths > 0, first.lengths, np.nan),
        "sigma_1": total_sigmas(first),
        "sigma_2": total_sigmas(result.second),
    }


def station_difference_columns(ids: tuple[str, ...], xyz: Array, shifts: Array) -> Columns:
    """`shifts` are Earth-centred."""
    return {"id": ids, **named("d_x d_y d_z", shifts), **named("d_e d_n d_u", local_vectors(xyz, shifts))}
