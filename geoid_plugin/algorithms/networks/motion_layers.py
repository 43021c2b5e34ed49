"""The layers of kinematicdeformation."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geoid_plugin.algorithms.networks import layers
from geoid_plugin.algorithms.networks.map_frame import MapFrame
from geoid_plugin.fields.columns import Columns
from geoid_plugin.fields.motion import track_columns, velocity_ellipses
from geoid_plugin.fields.stations import grid_columns
from geoid_plugin.networks import Kinematics
from geoid_plugin.networks.local_frame import (
    fitting_exaggeration,
    offset_positions,
)
from geoid_plugin.networks.motion import Motion
from geoid_plugin.qgis_support import network_styles
from geoid_plugin.qgis_support.job import Job


def write_layers(job: Job, result: Kinematics, columns: Columns, frame: MapFrame) -> None:
    motions, alpha = result.motions, result.options.alpha
    xyz = np.array([motion.series.xyz for motion in motions])
    layers.warn_of_unplaced(job, [motion.series.id for motion in motions], xyz)
    velocities = np.array([motion.velocity.value for motion in motions])
    columns = {**columns, **grid_columns("ve_proj vn_proj", frame.along_grid(job, xyz, velocities[:, :2]))}
    layers.write_layer(job, "OUTPUT", "PointZ", xyz[:, None], columns, frame)
    job.show("OUTPUT", network_styles.moving_stations)
    layers.write_arrows(job, xyz, velocities, velocity_ellipses(result), alpha, columns, frame)
    if job.given("TRACKS"):
        _write_tracks(job, [motion for motion in motions if motion.model], frame)


def _write_tracks(job: Job, motions: Sequence[Motion], frame: MapFrame) -> None:
    counts = [len(motion.track) for motion in motions]
    xyz = np.array([motion.series.xyz for motion in motions])
    paths = [np.nan_to_num(motion.track[:, :2]) for motion in motions]
    longest = max(np.linalg.norm(path, axis=1).max() for path in paths)
    exaggeration = job.number("EXAGGERATION") or fitting_exaggeration(xyz[np.isfinite(xyz[:, 0])], longest)
    pieces = np.concatenate([np.stack([np.r_[path[:1], path[:-1]], path], axis=1) for path in paths])
    vertices = offset_positions(xyz.repeat(counts, axis=0), exaggeration * pieces, frame.on_earth)
    layers.write_layer(job, "TRACKS", "LineString", vertices, track_columns(motions, exaggeration), frame)
    job.show("TRACKS", network_styles.tracks, scale=layers.enlargement(exaggeration))
