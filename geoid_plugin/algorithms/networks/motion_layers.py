"""The layers of kinematicdeformation."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geoid_plugin.algorithms.networks import layers
from geoid_plugin.common.arrays import ArrayLike
from geoid_plugin.common.dates import iso_date, moment_of
from geoid_plugin.common.errors import listing
from geoid_plugin.networks import Kinematics
from geoid_plugin.networks.local_frame import (
    Ellipses,
    fitting_exaggeration,
    horizontal_correlations,
    offset_positions,
)
from geoid_plugin.networks.motion import Estimate, Motion, Test
from geoid_plugin.qgis_support import network_styles
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.styles import style_on_load


def write_layers(job: Job, result: Kinematics) -> None:
    motions, alpha = result.motions, result.options.alpha
    xyz = np.array([motion.series.xyz for motion in motions])
    if unplaced := [motion.series.id for motion in motions if np.isnan(motion.series.xyz[0])]:
        job.progress.warn(
            f"Not on the map, for want of a position: {listing(unplaced)}. Give {job.label('STATIONS')}."
        )
    covariances = np.array([motion.velocity.covariance for motion in motions])
    columns = {
        "id": [motion.series.id for motion in motions],
        **_estimates("v{}", [motion.velocity for motion in motions]),
        **_estimates("a{}", [motion.acceleration for motion in motions]),
        "model": [motion.model for motion in motions],
        "moved": np.ma.array(
            [motion.moved for motion in motions], mask=[not motion.model for motion in motions]
        ),
        "trend": [motion.trend for motion in motions],
        "stable": [motion.series.id in result.stable for motion in motions],
        "epochs": [len(motion.series.years) for motion in motions],
        "date": [iso_date(motion.year) for motion in motions],
        **_tests("v", [motion.velocity_test for motion in motions]),
        **_tests("a", [motion.acceleration_test for motion in motions]),
        **_tests("m", [motion.fit_test for motion in motions]),
        **_estimates("v{}_last", [motion.last_velocity for motion in motions]),
        **_estimates("p{}", [motion.prediction for motion in motions]),
        "ren": horizontal_correlations(covariances),
    }
    layers.write_layer(job, "OUTPUT", "PointZ", xyz[:, None], columns)
    style_on_load(job, "OUTPUT", network_styles.moving_stations)
    ellipses = Ellipses.of_local(np.nan_to_num(covariances), alpha, min(motion.dof for motion in motions))
    layers.write_arrows(
        job, xyz, np.array([motion.velocity.value for motion in motions]), ellipses, alpha, columns
    )
    if job.given("TRACKS"):
        _write_tracks(job, [motion for motion in motions if motion.model])


def _estimates(pattern: str, estimates: Sequence[Estimate]) -> dict[str, ArrayLike]:
    names = [pattern.format(axis) for axis in "enu"]
    values = np.array([[*one.value, *one.sigma] for one in estimates])
    return layers.named(" ".join(names + [f"s{name}" for name in names]), values)


def _tests(suffix: str, tests: Sequence[Test]) -> dict[str, ArrayLike]:
    return {
        f"test_{suffix}": [one.value for one in tests],
        f"critical_{suffix}": [one.critical for one in tests],
    }


def _write_tracks(job: Job, motions: Sequence[Motion]) -> None:
    counts = [len(motion.track) for motion in motions]
    xyz = np.array([motion.series.xyz for motion in motions])
    paths = [motion.track[:, :2] for motion in motions]
    longest = max(np.linalg.norm(path, axis=1).max() for path in paths)
    exaggeration = job.number("EXAGGERATION") or fitting_exaggeration(xyz[np.isfinite(xyz[:, 0])], longest)
    pieces = np.concatenate([np.stack([np.r_[path[:1], path[:-1]], path], axis=1) for path in paths])
    columns = {
        "id": np.repeat([motion.series.id for motion in motions], counts),
        "time": np.array(
            [moment_of(year) for m in motions for year in m.series.years.tolist()], "datetime64[s]"
        ),
        **layers.named("de dn du", np.concatenate([motion.track for motion in motions])),
        **layers.named("se sn su", np.concatenate([motion.track_sigmas for motion in motions])),
        **layers.named("ve vn vu", np.concatenate([motion.track_velocities for motion in motions])),
        **layers.named("obs_e obs_n obs_u", np.concatenate([motion.observed for motion in motions])),
        "moved": np.repeat([motion.moved for motion in motions], counts),
        "scale": np.full(sum(counts), exaggeration),
    }
    vertices = offset_positions(xyz.repeat(counts, axis=0), exaggeration * pieces)
    layers.write_layer(job, "TRACKS", "LineString", vertices, columns)
    style_on_load(job, "TRACKS", lambda layer: network_styles.tracks(layer, exaggeration))
