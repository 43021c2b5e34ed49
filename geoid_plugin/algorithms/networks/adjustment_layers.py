"""The layers of adjustnetwork."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from geoid_plugin.algorithms.networks import layers
from geoid_plugin.common.arrays import Array
from geoid_plugin.fields.adjustment import residual_columns, station_columns
from geoid_plugin.fields.columns import Columns, named, rows
from geoid_plugin.fields.stations import ellipse_columns
from geoid_plugin.networks import Adjustment
from geoid_plugin.networks.local_frame import (
    Ellipses,
    ellipsoids,
    offset_positions,
)
from geoid_plugin.qgis_support import network_styles
from geoid_plugin.qgis_support.job import Job


def write_layers(job: Job, result: Adjustment, names: Mapping[str, str]) -> None:
    exaggeration = layers.choose_exaggeration(job, result.xyz, 2 * result.ellipses().major.max())
    own_names = {"name": [names.get(name, "") for name in result.ids]} if names else {}
    layers.write_layer(job, "OUTPUT", "PointZ", result.xyz[:, None], {**station_columns(result), **own_names})
    job.show("OUTPUT", network_styles.adjusted_stations)
    _write_ellipses(job, "ELLIPSES", result, result.xyz, result.cofactors, {"id": result.ids}, exaggeration)

    baselines = result.baselines
    ends = np.column_stack(baselines.station_indices(result.ids))
    layers.write_layer(job, "RESIDUALS", "LineString", result.xyz[ends], residual_columns(result))
    job.show("RESIDUALS", network_styles.baselines)

    kept = np.flatnonzero(~result.removed)
    _, first_of_pair = np.unique(np.sort(ends[kept], axis=1), axis=0, return_index=True)
    once = np.sort(kept[first_of_pair])
    pairs = rows({"from": baselines.starts, "to": baselines.ends}, once)
    middles = result.xyz[ends[once]].mean(axis=1)
    cofactors = result.checks.relative_cofactors[once]
    _write_ellipses(job, "RELATIVE_ELLIPSES", result, middles, cofactors, pairs, exaggeration)


def _write_ellipses(
    job: Job, name: str, result: Adjustment, xyz: Array, cofactors: Array, ids: Columns, exaggeration: float
) -> None:
    if not job.given(name):
        return
    arguments = xyz, result.covariance_scale * cofactors, result.alpha, result.sigma_dof
    ellipses = Ellipses.of(*arguments)
    columns = {
        **ids,
        **ellipse_columns(ellipses, result.alpha, exaggeration),
        **named("axis_a axis_b axis_c a_azimuth a_tilt", ellipsoids(*arguments)),
    }
    drawn = ellipses.major > 0  # a fixed station has none
    rings = offset_positions(xyz, exaggeration * ellipses.outlines())
    layers.write_layer(job, name, "Polygon", rings[drawn], rows(columns, drawn))
    job.show(name, network_styles.position_ellipses, scale=layers.enlargement(exaggeration))
