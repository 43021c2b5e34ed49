"""The layers of adjustnetwork."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from geoid_plugin.algorithms.networks import layers
from geoid_plugin.algorithms.networks.map_frame import MapFrame
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.fields.adjustment import residual_columns, station_columns
from geoid_plugin.fields.columns import Columns, named, rows
from geoid_plugin.fields.stations import ellipse_columns
from geoid_plugin.formats.networks.survey import Survey
from geoid_plugin.networks import Adjustment
from geoid_plugin.networks.local_frame import (
    Ellipses,
    ellipsoids,
    offset_positions,
)
from geoid_plugin.qgis_support import network_styles
from geoid_plugin.qgis_support.coordinates import unit_symbol
from geoid_plugin.qgis_support.job import Job


def placed_stations(job: Job, result: Adjustment, surveys: Sequence[Survey], frame: MapFrame) -> Columns:
    """All the columns of the adjusted stations. `surveys` are what gave the baselines and the positions."""
    columns = dict(station_columns(result))
    if names := {number: name for survey in surveys for number, name in survey.names.items()}:
        columns["name"] = [names.get(name, "") for name in result.ids]
    columns |= named("east north", frame.in_grid(job, result.xyz))
    if geoid := next((survey.geoid for survey in reversed(surveys) if survey.geoid), None):
        longitude, latitude, height = WGS84_SHAPE.to_geodetic(result.xyz)
        columns["orthometric_height"] = height - geoid(longitude, latitude)
    return columns


def write_layers(job: Job, result: Adjustment, stations: Columns, frame: MapFrame) -> None:
    exaggeration = layers.choose_exaggeration(job, result.xyz, 2 * result.ellipses().major.max())
    write_ellipses = partial(_write_ellipses, job, result, frame, exaggeration)
    layers.write_layer(job, "OUTPUT", "PointZ", result.xyz[:, None], stations, frame)
    if not (crs := frame.crs(job)).isGeographic():
        job.presentation.set_units("OUTPUT", dict.fromkeys(("east", "north"), unit_symbol(crs)))
    job.show("OUTPUT", network_styles.adjusted_stations)
    write_ellipses("ELLIPSES", result.xyz, result.cofactors, {"id": result.ids})

    baselines = result.baselines
    ends = np.column_stack(baselines.station_indices(result.ids))
    layers.write_layer(job, "RESIDUALS", "LineString", result.xyz[ends], residual_columns(result), frame)
    job.show("RESIDUALS", network_styles.baselines)

    kept = np.flatnonzero(~result.removed)
    _, first_of_pair = np.unique(np.sort(ends[kept], axis=1), axis=0, return_index=True)
    once = np.sort(kept[first_of_pair])
    pairs = rows({"from": baselines.starts, "to": baselines.ends}, once)
    middles = result.xyz[ends[once]].mean(axis=1)
    cofactors = result.checks.relative_cofactors[once]
    write_ellipses("RELATIVE_ELLIPSES", middles, cofactors, pairs)


def _write_ellipses(
    job: Job,
    result: Adjustment,
    frame: MapFrame,
    exaggeration: float,
    name: str,
    xyz: Array,
    cofactors: Array,
    ids: Columns,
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
    layers.write_layer(job, name, "Polygon", rings[drawn], rows(columns, drawn), frame)
    job.show(name, network_styles.position_ellipses, scale=layers.enlargement(exaggeration))
