"""The weights and the control of adjustnetwork."""

from __future__ import annotations

import math

import numpy as np

from geoid_plugin.algorithms.networks import inputs
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.networks.survey import Survey, warn_of_frames
from geoid_plugin.networks import Baselines, Weighting
from geoid_plugin.networks.local_frame import earth_centred_covariances
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import SURVEY_ERROR, Parameters, Usual

_PPM = Usual(1e-3, math.inf, "ppm", "of the length", 1e6)
_PARTS = {"H": "horizontal", "V": "vertical"}


def declare_weights(add: Parameters) -> None:
    add.choice(
        "WEIGHTS",
        "Weights",
        "The covariances that the baselines came with, or sigmas of a constant plus ppm of the length.",
        ["As given", "From a constant and ppm"],
    )
    for (key, part), constant, ppm in zip(_PARTS.items(), (0.003, 0.005), (0.5, 0.5)):
        add.number(
            f"SIGMA_{key}",
            f"Constant, {part} (m)",
            "For weights from a constant and ppm, in metres.",
            constant,
            decimals=4,
            usual=SURVEY_ERROR,
        )
        add.number(
            f"PPM_{key}",
            f"By length, {part} (ppm)",
            "For weights from a constant and ppm, in mm a km.",
            ppm,
            decimals=2,
            usual=_PPM,
        )
    add.number("SIGMA_SCALE", "Scale of the sigmas", "Multiplies every baseline's sigmas.", 1.0, decimals=3)
    for key, part in _PARTS.items():
        add.number(
            f"FACTOR_{key}",
            f"Variance factor, {part}",
            f"Multiplies the baselines' {part} variances.",
            1.0,
            decimals=4,
        )
    add.flag("ESTIMATE_FACTORS", "Estimate both variance factors", "Scales each until it fits its residuals.")
    for key, part in _PARTS.items():
        add.number(
            f"CENTRING_{key}",
            f"Set-up error, {part} (m)",
            "The sigma of an antenna over its mark, in metres.",
            0.0,
            decimals=4,
            usual=SURVEY_ERROR,
        )


def _pair(job: Job, name: str) -> tuple[float, float]:
    return job.number(f"{name}_H"), job.number(f"{name}_V")


def read_weighting(job: Job) -> Weighting:
    from_length, scale = job.choice("WEIGHTS") == 1, job.number("SIGMA_SCALE")
    constant, ppm = (_pair(job, name) if from_length else (0.0, 0.0) for name in ("SIGMA", "PPM"))
    if scale <= 0 or (from_length and not all(a + b for a, b in zip(constant, ppm))):
        raise InputError(
            "A sigma of 0 gives no weight. Give a scale above 0, and a constant or ppm for both parts."
        )
    horizontal, vertical = _pair(job, "FACTOR")
    return Weighting(constant, ppm, (scale**2 * horizontal, scale**2 * vertical), _pair(job, "CENTRING"))


def declare_control(add: Parameters) -> None:
    add.file(
        "CONTROL",
        "Weighted control",
        "Positions with sigmas or covariances, as a table or SINEX. By default those of the stations or "
        "the baseline file.",
        optional=True,
    )
    inputs.declare_station_columns(add, "CONTROL_COLUMNS", "Columns of the control")
    add.file(
        "CONTROL_CROSS", "Covariances between control", "A table like that for the baselines.", optional=True
    )
    for key, part in _PARTS.items():
        add.number(
            f"CONTROL_SIGMA_{key}",
            f"Control sigma, {part} (m)",
            "In metres, for weighted control that has no sigmas of its own: the datum stations, or those "
            "marked as fixed.",
            decimals=4,
            usual=SURVEY_ERROR._replace(high=1),
        )


def read_control(job: Job, measured: Survey, positions: Survey) -> Baselines:
    """`positions` is what STATIONS gave, or else the baseline file."""
    cross = inputs.cross_table(job, "CONTROL_CROSS")
    name = "CONTROL" if job.given("CONTROL") else "STATIONS"
    survey = inputs.read_positions(job, name, weighted=True, cross=cross) or measured
    if survey is not measured:
        warn_of_frames(measured.frames[:1] + survey.frames, "The baselines and the control", job.progress)
    control = survey.control_among(measured.require_baselines().station_ids) or measured.control
    sigmas, stations = _pair(job, "CONTROL_SIGMA"), survey.stations or positions.stations
    if any(sigma is not None for sigma in sigmas) and stations:
        if not all(sigma and sigma > 0 for sigma in sigmas):
            raise InputError(
                f"Give both {job.label('CONTROL_SIGMA_H')} and {job.label('CONTROL_SIGMA_V')}, above 0."
            )
        wanted = job.ids("DATUM_STATIONS") or (stations.ids if job.given("CONTROL") else stations.fixed)
        if ids := tuple(
            name for name in stations.ids if name in wanted and not (control and name in control.ends)
        ):
            xyz = stations.positions_of(ids)
            more = Baselines.of_positions(
                ids, xyz, earth_centred_covariances(xyz, np.diag(np.square(sigmas)[[0, 0, 1]]))
            )
            control = Baselines.joined([control, more]) if control else more
    if not control:
        raise InputError(
            "Weighted control needs sigmas. Add the columns se, sn, su or cxx … czz to the stations, or name the "
            f"datum stations and give {job.label('CONTROL_SIGMA_H')} and {job.label('CONTROL_SIGMA_V')}."
        )
    return control
