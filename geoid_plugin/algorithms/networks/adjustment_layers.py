"""The layers of adjustnetwork."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from geoid_plugin.algorithms.networks import layers
from geoid_plugin.common.arrays import Array
from geoid_plugin.networks import Adjustment
from geoid_plugin.networks.local_frame import (
    Ellipses,
    ellipsoids,
    local_covariances,
    offset_positions,
    sigmas,
)
from geoid_plugin.networks.loops import Loops
from geoid_plugin.qgis_support import network_styles
from geoid_plugin.qgis_support.features import Columns, write_table
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.styles import style_on_load


def write_layers(job: Job, result: Adjustment, names: Mapping[str, str]) -> float:
    """Gives the exaggeration of the ellipses."""
    exaggeration = layers.choose_exaggeration(job, result.xyz, 2 * result.ellipses().major.max())
    columns = {
        "id": result.ids,
        **layers.named("x y z", result.xyz),
        **layers.named("sx sy sz", sigmas(result.covariances)),
        **layers.named("se sn su", sigmas(local_covariances(result.xyz, result.covariances))),
        "datum": result.datum,
        **({"name": [names.get(name, "") for name in result.ids]} if names else {}),
    }
    layers.write_layer(job, "OUTPUT", "PointZ", result.xyz[:, None], columns)
    style_on_load(job, "OUTPUT", network_styles.adjusted_stations)
    _write_ellipses(job, "ELLIPSES", result, result.xyz, result.cofactors, {"id": result.ids}, exaggeration)

    baselines = result.baselines
    ends, pairs = (
        np.column_stack(baselines.station_indices(result.ids)),
        {"from": baselines.starts, "to": baselines.ends},
    )
    _write_residuals(job, result, result.xyz[ends], pairs)
    kept = np.flatnonzero(~result.removed)
    once = np.sort(kept[np.unique(np.sort(ends[kept], axis=1), axis=0, return_index=True)[1]])
    middles, cofactors = result.xyz[ends[once]].mean(axis=1), result.checks.relative_cofactors[once]
    _write_ellipses(
        job, "RELATIVE_ELLIPSES", result, middles, cofactors, layers.rows(pairs, once), exaggeration
    )
    return exaggeration


def _write_residuals(job: Job, result: Adjustment, ends: Array, pairs: Columns) -> None:
    checks = result.checks
    columns = {
        **pairs,
        "length": result.baselines.lengths,
        **layers.named("vx vy vz", result.residuals),
        **layers.named("ve vn vu", result.local_residuals),
        "test": result.tests,
        "critical": result.critical,
        "outlier": layers.verdicts(result.tests, result.critical),
        "removed": result.removed,
        "f_vector": checks.vector_tests,
        "w": np.abs(checks.w).max(axis=1),
        "tau": np.abs(checks.tau).max(axis=1),
        **layers.named("wx wy wz we wn wu", checks.w),
        **layers.named("rx ry rz re rn ru", np.where(result.removed[:, None], np.nan, checks.redundancy)),
        **layers.named("mdb_e mdb_n mdb_u", checks.detectable),
        "mdb_shift": checks.shift,
        "bnr": checks.bias_to_noise,
    }
    layers.write_layer(job, "RESIDUALS", "LineString", ends, columns)
    style_on_load(job, "RESIDUALS", network_styles.baselines)


def _write_ellipses(
    job: Job, name: str, result: Adjustment, xyz: Array, cofactors: Array, ids: Columns, exaggeration: float
) -> None:
    if not job.given(name):
        return
    arguments = xyz, result.covariance_scale * cofactors, result.alpha, result.sigma_dof
    ellipses = Ellipses.of(*arguments)
    columns = {
        **ids,
        **layers.ellipse_columns(ellipses, result.alpha, exaggeration),
        **layers.named("axis_a axis_b axis_c a_azimuth a_tilt", ellipsoids(*arguments)),
    }
    drawn = ellipses.major > 0  # a fixed station has none
    rings = offset_positions(xyz, exaggeration * ellipses.outlines())
    layers.write_layer(job, name, "Polygon", rings[drawn], layers.rows(columns, drawn))
    style_on_load(job, name, lambda layer: network_styles.position_ellipses(layer, exaggeration))


def write_loops(job: Job, loops: Loops) -> None:
    columns = {
        "stations": [",".join(route) for route in loops.routes],
        "legs": np.array([len(route) for route in loops.routes], dtype=int),
        "length": loops.lengths,
        **layers.named("mx my mz", loops.misclosures),
        "misclosure": np.linalg.norm(loops.misclosures, axis=1),
        "ppm": loops.ppm,
        "test": loops.tests,
        "critical": np.full(len(loops.tests), loops.critical),
    }
    write_table(job, "LOOPS", columns)
