"""The weights of adjustnetwork."""

from __future__ import annotations

import math

from geoid_plugin.common.errors import InputError
from geoid_plugin.networks import Weighting
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import SURVEY_ERROR, Parameters, Usual

_PPM = Usual(1e-3, math.inf, "ppm", "of the length", 1e6)
_PARTS = {"H": "horizontal", "V": "vertical"}


def declare_weights(add: Parameters) -> None:
    add.choice(
        "WEIGHTS",
        "Weights",
        "Take the covariances that the baselines came with, or sigmas of a constant plus ppm of the length.",
        ["As given", "From a constant and ppm"],
    )
    for (key, part), constant, ppm in zip(_PARTS.items(), (0.003, 0.005), (0.5, 0.5)):
        add.number(
            f"SIGMA_{key}",
            f"Constant, {part} (m)",
            "This is used where the weights come from a constant and ppm.",
            constant,
            decimals=4,
            usual=SURVEY_ERROR,
        )
        add.number(
            f"PPM_{key}",
            f"By length, {part} (ppm)",
            "This is used where the weights come from a constant and ppm.",
            ppm,
            decimals=2,
            usual=_PPM,
        )
    add.number(
        "SIGMA_SCALE",
        "Scale of the sigmas",
        "Every baseline's sigmas are multiplied by this.",
        1.0,
        decimals=3,
    )
    for key, part in _PARTS.items():
        add.number(
            f"FACTOR_{key}",
            f"Variance factor, {part}",
            f"The baselines' {part} variances are multiplied by this.",
            1.0,
            decimals=4,
        )
    add.flag(
        "ESTIMATE_FACTORS",
        "Estimate both variance factors",
        "The horizontal and the vertical variances are each scaled until they fit their residuals.",
    )
    for key, part in _PARTS.items():
        add.number(
            f"CENTRING_{key}",
            f"Set-up error, {part} (m)",
            "This is the sigma of an antenna's position over its mark.",
            0.0,
            decimals=4,
            usual=SURVEY_ERROR,
        )


def _pair(job: Job, name: str) -> tuple[float, float]:
    return job.number(f"{name}_H"), job.number(f"{name}_V")


def read_weighting(job: Job) -> Weighting:
    from_length = job.choice("WEIGHTS") == 1
    scale = job.number("SIGMA_SCALE")
    constant, ppm = (_pair(job, name) if from_length else (0.0, 0.0) for name in ("SIGMA", "PPM"))
    if scale <= 0 or (from_length and not all(a + b for a, b in zip(constant, ppm))):
        raise InputError(
            "A sigma of 0 gives no weight. Give a scale above 0, and a constant or ppm for both parts."
        )
    horizontal, vertical = _pair(job, "FACTOR")
    return Weighting(constant, ppm, (scale**2 * horizontal, scale**2 * vertical), _pair(job, "CENTRING"))
