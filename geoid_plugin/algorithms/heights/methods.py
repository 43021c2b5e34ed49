"""The option METHOD, and the settings of each method."""

from __future__ import annotations

import math
from collections.abc import Callable

from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters, Usual
from geoid_plugin.surfaces import Fuzzy, InverseDistance, Kriging, Multiquadric, Polynomial, Samples
from geoid_plugin.surfaces.base import Surface
from geoid_plugin.surfaces.collocation import Collocation
from geoid_plugin.surfaces.covariance import CORRELATIONS
from geoid_plugin.surfaces.patchwork import solved
from geoid_plugin.surfaces.plane import Plane
from geoid_plugin.surfaces.polynomial import DatumShift
from geoid_plugin.surfaces.priors import Prior
from geoid_plugin.surfaces.selection import choose_surface

_METHODS = [
    "Automatic",
    "Inverse distance",
    "Polynomial",
    "Bi-polynomial",
    "Multiquadric",
    "Ordinary kriging",
    "Universal kriging",
    "Fuzzy (ANFIS)",
    "Datum shift",
    "Collocation with a prior",
]
DATUM_SHIFT = 8
_COLLOCATION = 9
_VARIANCE = Usual(0, 0.5, "m²", "cm²", 1e-4)
_DISTANCE = Usual(50, math.inf, "m", "km", 1000)
_VARIOGRAMS = ["The likeliest", "Exponential", "Spherical", "Gaussian", "Linear", "Matérn 3/2", "Matérn 5/2"]


def declare_degree(add: Parameters, help: str) -> None:
    add.integer("DEGREE", "Degree", help, 1, minValue=0, maxValue=10, advanced=True)


def declare_parameter_count(add: Parameters) -> None:
    add.integer("PARAMETER_COUNT", "Parameters of the datum shift", "Give 1, 4, 5 or 7.", 4, advanced=True)


def declare_method(add: Parameters) -> None:
    add.choice(
        "METHOD",
        "Method",
        "For few benchmarks, Automatic uses what is known of the base's errors. For many, it takes the simplest of the "
        "methods that predict best.",
        _METHODS,
    )
    declare_degree(
        add,
        "This is the degree of the polynomial, or of the trend of a multiquadric or of universal kriging.",
    )
    more = add.advanced()
    more.number("POWER", "Inverse distance: power", "It must be above 0.", 2.0, decimals=2)
    more.number(
        "DELTA",
        "Multiquadric: δ (m)",
        "This length sets how smooth the surface is. By default the rule below chooses it.",
        decimals=1,
        minValue=0,
    )
    rules = ["By cross-validation", "From the mean squared distance"]
    more.choice(
        "DELTA_RULE", "Multiquadric: δ where empty", "The second rule suits only a few benchmarks.", rules
    )
    more.choice(
        "VARIOGRAM",
        "Kriging: variogram",
        "The likeliest is chosen among the exponential and the Matérn models.",
        _VARIOGRAMS,
    )
    more.number(
        "SILL",
        "Kriging: sill (m²)",
        "Give it without the nugget. By default it is fitted.",
        decimals=8,
        minValue=0,
        usual=_VARIANCE._replace(high=25),
    )
    more.number(
        "RANGE",
        "Kriging: range (m)",
        "By default it is fitted.",
        decimals=3,
        minValue=0.001,
        usual=_DISTANCE,
    )
    more.number(
        "NUGGET",
        "Kriging: nugget (m²)",
        "By default it is fitted.",
        decimals=8,
        minValue=0,
        usual=_VARIANCE,
    )
    more.integer(
        "SUBSETS",
        "Fuzzy: subsets",
        "This is their number along each axis. By default it is chosen by cross-validation.",
        minValue=2,
        maxValue=8,
    )
    more.integer("SEED", "Fuzzy: seed", "The same seed gives the same surface.", 0, minValue=0)
    declare_parameter_count(add)


def read_method(job: Job, plane: Plane, prior: Prior) -> Callable[[Samples, Progress], Surface]:
    method, degree = job.choice("METHOD"), job.integer("DEGREE")

    def build(samples: Samples, progress: Progress) -> Surface:
        if method == 0:
            return choose_surface(samples, prior, progress)
        if method == _COLLOCATION:
            return Collocation.with_prior(samples, prior, progress)
        if method == 1:
            return InverseDistance(samples, power=job.number("POWER"), progress=progress)
        if method in (2, 3):
            return Polynomial(samples, degree=degree, each_axis=method == 3)
        if method == 4:
            if not (job.given("DELTA") or job.choice("DELTA_RULE")):
                return Multiquadric.cross_validated(samples, degree=degree, progress=progress)
            delta = job.number("DELTA") if job.given("DELTA") else samples.rms_distance
            return solved(Multiquadric, samples, {"degree": degree, "delta": delta}, progress)
        if method in (5, 6):
            given = {
                name.lower(): job.number(name) for name in ("SILL", "RANGE", "NUGGET") if job.given(name)
            }
            model = [None, *CORRELATIONS][job.choice("VARIOGRAM")]
            return Kriging.fitted(
                samples, degree=degree * (method == 6), model=model, progress=progress, **given
            )
        if method == DATUM_SHIFT:
            return datum_shift(job, samples, plane)
        if job.given("SUBSETS"):
            return Fuzzy(samples, subsets=job.integer("SUBSETS"), seed=job.integer("SEED"), progress=progress)
        return Fuzzy.cross_validated(samples, seed=job.integer("SEED"), progress=progress)

    return build


def datum_shift(job: Job, samples: Samples, plane: Plane) -> DatumShift:
    if plane.centre is None:
        raise InputError(
            "A datum shift needs benchmarks with a position on Earth. Assign their coordinate system."
        )
    if len(samples) < job.integer("PARAMETER_COUNT"):
        raise InputError(f"There are only {len(samples)} benchmarks. Lower {job.label('PARAMETER_COUNT')}.")
    return DatumShift(samples, parameters=job.integer("PARAMETER_COUNT"), centre=plane.centre)
