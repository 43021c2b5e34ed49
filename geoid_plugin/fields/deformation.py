"""The fields of displacements between two epochs."""

from __future__ import annotations

import numpy as np

from geoid_plugin.fields.columns import Columns, named, verdicts
from geoid_plugin.fields.field import XYZ, Field, Fields, components, short_length, statistic
from geoid_plugin.fields.stations import (
    CORRELATION,
    CRITICAL,
    LOCAL_SIGMAS,
    SCALE,
    STATION,
    XYZ_SIGMAS,
    ellipse_axes,
)
from geoid_plugin.networks import Deformation
from geoid_plugin.networks.local_frame import (
    horizontal_correlations,
    local_covariances,
    local_vectors,
    sigmas,
)

_LATER_MINUS_EARLIER = "Later minus earlier, relative to the mean of the stable stations."
_PARTS = ("horizontal", "vertical")
_MOVED = Field("moved", "Moved", meaning="By the 3D test. Empty where there is none.")

DISPLACEMENTS = Fields(
    [STATION, _MOVED, *components(short_length("de dn du", "Δ {}", _LATER_MINUS_EARLIER)), *LOCAL_SIGMAS],
    [
        Field("stable", "In the stable group"),
        *components(
            Field("moved_h moved_v", "Moved {}ly", meaning="These say what kind of movement it is."), _PARTS
        ),
        statistic("test", "Test statistic, 3D", "F, against the other stable stations."),
        CRITICAL,
        *components(statistic("test_h test_v", "Test statistic, {}"), _PARTS),
        *components(statistic("critical_h critical_v", "Critical value, {}"), _PARTS),
        *components(
            short_length(
                "mdd mdd_h mdd_v",
                "Detectable movement, {}",
                "The smallest that the 3D test finds 80% of the time, in the worst direction.",
            ),
            ("3D", *_PARTS),
        ),
        *components(short_length("dx dy dz", "Δ {}", "The displacement on Earth-centred axes."), XYZ),
        *XYZ_SIGMAS,
        CORRELATION,
        *components(
            Field("cee cen ceu cnn cnu cuu", "Covariance {}", "m²", 10), ("EE", "EN", "EU", "NN", "NU", "UU")
        ),
        *components(
            Field("cxx cxy cxz cyy cyz czz", "Covariance {}", "m²", 10), ("XX", "XY", "XZ", "YY", "YZ", "ZZ")
        ),
    ],
)
ARROWS = DISPLACEMENTS.plus(SCALE)
ELLIPSES = Fields([STATION, _MOVED, *ellipse_axes()], [SCALE])


def displacement_columns(result: Deformation) -> Columns:
    count = len(result.ids)
    covariances = local_covariances(result.xyz, result.covariances)
    columns = {
        "id": result.ids,
        **named("dx dy dz", result.displacements),
        **named("de dn du", local_vectors(result.xyz, result.displacements)),
        **named("se sn su", sigmas(covariances)),
        "test": result.tests,
        "critical": np.full(count, result.critical),
        "moved": verdicts(result.tests, result.critical),
        "stable": result.stable,
    }
    for part, tests, critical in zip("hv", result.part_tests.T, result.part_critical):
        columns[f"test_{part}"] = tests
        columns[f"critical_{part}"] = np.full(count, critical)
        columns[f"moved_{part}"] = verdicts(tests, critical)
    upper_rows, upper_columns = np.triu_indices(3)
    return {
        **columns,
        **named("mdd mdd_h mdd_v", result.detectable),
        **named("sx sy sz", sigmas(result.covariances)),
        **named("cxx cxy cxz cyy cyz czz", result.covariances[:, upper_rows, upper_columns]),
        **named("cee cen ceu cnn cnu cuu", covariances[:, upper_rows, upper_columns]),
        "ren": horizontal_correlations(covariances),
    }
