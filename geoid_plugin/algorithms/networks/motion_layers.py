"""The layers of kinematicdeformation."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geoid_plugin.algorithms.networks import layers
from geoid_plugin.common.errors import listing
from geoid_plugin.fields.motion import motion_columns, track_columns, velocity_ellipses
from geoid_plugin.networks import Kinematics
from geoid_plugin.networks.local_frame import (
    fitting_exaggeration,
    offset_positions,
)
from geoid_plugin.networks.motion import Motion
from geoid_plugin.qgis_support import network_styles
from geoid_plugin.qgis_support.job import Job


def write_layers(job: Job, result: Kinematics) -> None:
    motions, alpha = result.motions, result.options.alpha
    xyz = np.array([motion.series.xyz for motion in motions])
    if unplaced := [motion.series.id for motion in motions if np.isnan(motion.series.xyz[0])]:
        job.progress.warn(
            f"Not on the map, for want of a position: {listing(unplaced)}. Give {job.label('STATIONS')}."
        )
    columns = motion_columns(result)
    layers.write_layer(job, "OUTPUT", "PointZ", xyz[:, None], columns)
    job.show("OUTPUT", network_styles.moving_stations)
    velocities = np.array([motion.velocity.value for motion in motions])
    layers.write_arrows(job, xyz, velocities, velocity_ellipses(result), alpha, columns)
    if job.given("TRACKS"):
        _write_tracks(job, [motion for motion in motions if motion.model])


def _write_tracks(job: Job, motions: Sequence[Motion]) -> None:
    counts = [len(motion.track) for motion in motions]
    xyz = np.array([motion.series.xyz for motion in motions])
    paths = [motion.track[:, :2] for motion in motions]
    longest = max(np.linalg.norm(path, axis=1).max() for path in paths)
    exaggeration = job.number("EXAGGERATION") or fitting_exaggeration(xyz[np.isfinite(xyz[:, 0])], longest)
    pieces = np.concatenate([np.stack([np.r_[path[:1], path[:-1]], path], axis=1) for path in paths])
    vertices = offset_positions(xyz.repeat(counts, axis=0), exaggeration * pieces)
    layers.write_layer(job, "TRACKS", "LineString", vertices, track_columns(motions, exaggeration))
    job.show("TRACKS", network_styles.tracks, scale=layers.enlargement(exaggeration))
