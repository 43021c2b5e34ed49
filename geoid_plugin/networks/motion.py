"""The kinematic single-point model: static, linear or quadratic, as one station's tests demand."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.progress import Progress
from geoid_plugin.networks.congruence import f_tests
from geoid_plugin.networks.kalman import ProcessNoise, Smoothed, smooth
from geoid_plugin.networks.local_frame import Space, sigmas
from geoid_plugin.networks.series import Series
from geoid_plugin.networks.significance import f_critical

MODELS = ("static", "linear", "quadratic")
_LEAST_SCATTER = 1e-7  # m; less is rounding


@dataclass(frozen=True)
class Test:
    """NaN where there is too little to test."""

    value: float = math.nan
    critical: float = math.nan

    @property
    def significant(self) -> bool:
        return self.value > self.critical


@dataclass(frozen=True, eq=False)
class Estimate:
    """East, north and up, with their covariance; NaN where the model or the series lacks one."""

    value: Array
    covariance: Array

    @property
    def sigma(self) -> Array:
        return sigmas(self.covariance[None])[0]


_UNKNOWN, _UNTESTED = Estimate(np.full(3, np.nan), np.full((3, 3), np.nan)), Test()


@dataclass(frozen=True, eq=False)
class Motion:
    """Lengths are in metres and times in years. Positions count from the modelled one at the first date."""

    series: Series
    model: str  # one of MODELS; empty if nothing could be fitted
    year: float  # of `velocity`
    track: Array  # (k, 3): the smoothed positions
    track_sigmas: Array
    track_velocities: Array
    velocity: Estimate = _UNKNOWN  # for a static station, that of the linear model
    last_velocity: Estimate = _UNKNOWN
    acceleration: Estimate = _UNKNOWN
    prediction: Estimate = _UNKNOWN
    velocity_test: Test = _UNTESTED
    acceleration_test: Test = _UNTESTED
    fit_tests: tuple[Test, ...] = (
        _UNTESTED,
    ) * 3  # of each of MODELS: whether the positions are too far from it
    ends_test: Test = _UNTESTED  # of the last position against the first alone
    dof: float = math.inf
    marginal: bool = False  # it moves, but not if ordinary errors of a station are allowed for
    overturning: tuple[float, float] = (math.nan, math.nan)  # about the errors that would make it not move

    @property
    def observed(self) -> Array:
        """The series' offsets, with NaN for an axis that it lacks."""
        return self.series.space.padded(self.series.offsets)

    @property
    def displacement(self) -> Array:
        """East, north and up from the first date to the last: as modelled, or as measured if the model does not fit."""
        positions = self.observed if self.fit_test.significant or not self.model else self.track
        return positions[-1] - positions[0]

    @property
    def excess(self) -> float:
        """The greatest of the statistics that decide on `moved`, each over its critical value."""
        tests = self.velocity_test, self.acceleration_test, self.fit_tests[0]
        return max((test.value / test.critical for test in tests if math.isfinite(test.value)), default=0.0)

    @property
    def moved(self) -> bool:
        return self.excess > 1

    @property
    def fit_test(self) -> Test:
        return self.fit_tests[MODELS.index(self.model)] if self.model else Test()

    @property
    def trend(self) -> str:
        """Either "faster" or "slower", where the acceleration is significant."""
        if self.model != MODELS[2] or not self.acceleration_test.significant:
            return ""
        return "faster" if np.nansum(self.last_velocity.value * self.acceleration.value) > 0 else "slower"


@dataclass(frozen=True, eq=False)
class _Fit:
    smoothed: Smoothed
    fit_test: Test
    dof: float

    def estimate(self, time: int, order: int) -> Estimate:
        """Sigmas grow with the misfit where the model does not fit."""
        value, covariance = np.full(3, np.nan), np.full((3, 3), np.nan)
        if order < self.smoothed.states.shape[1]:
            axes = Space(self.smoothed.states.shape[2]).axes
            value[axes] = self.smoothed.states[time, order]
            covariance[axes, axes] = self.enlargement * self.smoothed.covariances[time, order]
        return Estimate(value, covariance)

    @property
    def enlargement(self) -> float:
        return self.fit_test.value if self.fit_test.significant else 1.0

    def test(self, time: int, order: int, level: float) -> Test:
        values, covariances = self.smoothed.states[[time], order], self.smoothed.covariances[[time], order]
        return Test(float(f_tests(values, covariances)[0]), f_critical(level, values.shape[1], self.dof))


def fit_motion(
    series: Series,
    order: int | None,
    noise: ProcessNoise,
    level: float,
    year: float | None,
    prediction_year: float | None,
    progress: Progress,
) -> Motion:
    """`order` None lets tests of size `level` choose. `year` defaults to the mean of the station's dates."""
    middle = float(series.years.mean())
    year = middle if year is None else year
    times = np.r_[series.years, middle, year, middle if prediction_year is None else prediction_year]
    ordering = np.argsort(times, kind="stable")
    *observed, at_middle, at_year, at_prediction = np.argsort(ordering).tolist()
    fits = [
        fit
        for degree in range(3)
        if (fit := _fit(series, times[ordering] - middle, np.array(observed), degree, noise, level, progress))
    ]
    tests = [fits[k].test(at_middle, k, level) if k < len(fits) else Test() for k in (1, 2)]
    if len(fits) < 2:
        unknown = np.full((len(observed), 3), np.nan)
        return Motion(series, "", year, unknown, unknown, unknown)
    if order is None:
        order = 2 if tests[1].significant else int(tests[0].significant)
    order = min(order, len(fits) - 1)
    chosen, moving, space = fits[order], fits[max(order, 1)], series.space
    track = space.padded(chosen.smoothed.states[observed, 0])
    start, prediction = track[0], chosen.estimate(at_prediction, 0)
    xyz = series.xyz + np.nan_to_num(start) @ space.rotations(series.xyz[None])[0]
    return Motion(
        series=replace(series, xyz=xyz, offsets=series.offsets - start[space.axes]),
        model=MODELS[order],
        year=year,
        velocity=moving.estimate(at_year, 1),
        last_velocity=moving.estimate(observed[-1], 1),
        acceleration=chosen.estimate(at_year, 2),
        prediction=_UNKNOWN
        if prediction_year is None
        else replace(prediction, value=prediction.value - start),
        track=track - start,
        track_sigmas=space.padded(sigmas(chosen.enlargement * chosen.smoothed.covariances[observed, 0])),
        track_velocities=space.padded(moving.smoothed.states[observed, 1]),
        velocity_test=tests[0],
        acceleration_test=tests[1],
        fit_tests=tuple(fits[k].fit_test if k < len(fits) else Test() for k in range(3)),
        ends_test=_ends_test(series, level),
        dof=moving.dof,
    )


def _ends_test(series: Series, level: float) -> Test:
    if (
        series.covariances is None
        or np.linalg.eigvalsh(both := series.covariances[[0, -1]].sum(axis=0))[0] <= 0
    ):
        return Test()
    difference = series.offsets[-1] - series.offsets[0]
    return Test(
        float(f_tests(difference[None], both[None])[0]), f_critical(level, len(difference), series.dof)
    )


def _fit(
    series: Series,
    times: Array,
    observed: Array,
    order: int,
    noise: ProcessNoise,
    level: float,
    progress: Progress,
) -> _Fit | None:
    """None where the series is too short for the order."""
    offsets, given = series.offsets, series.covariances
    axes = offsets.shape[1]
    if (
        given is not None
    ):  # in an epoch whose datum is this station alone, it has no variance and tells nothing
        usable = np.linalg.eigvalsh(given)[:, 0] > _LEAST_SCATTER**2
        offsets, given, observed = offsets[usable], given[usable], observed[usable]
    spare = len(offsets) - order - 1
    if len(np.unique(times[observed])) <= order or (given is None and not (spare and offsets.any())):
        return None
    positions, covariances = np.full((len(times), axes), np.nan), np.zeros((len(times), axes, axes))
    positions[observed] = offsets
    if given is not None:
        covariances[observed] = given
        smoothed, rank = smooth(times, positions, covariances, order, noise, progress), spare * axes
        return _Fit(
            smoothed,
            Test(smoothed.vtpv / rank, f_critical(level, rank, series.dof)) if rank else Test(),
            series.dof,
        )

    # The scatter about the polynomial is the answer without process noise, and a start with it.
    design = np.vander(times[observed], order + 1)
    residuals = offsets - design @ np.linalg.lstsq(design, offsets, rcond=None)[0]
    variances = np.maximum(np.sum(residuals**2, axis=0) / spare, _LEAST_SCATTER**2)
    for _ in range(20):
        covariances[observed] = np.diag(variances)
        smoothed = smooth(times, positions, covariances, order, noise, progress)
        absorbed = np.sum(sigmas(smoothed.covariances[observed, 0]) ** 2, axis=0) / variances
        squares = np.sum((offsets - smoothed.states[observed, 0]) ** 2, axis=0)
        before, variances = (
            variances,
            np.maximum(squares / np.maximum(len(offsets) - absorbed, 1), _LEAST_SCATTER**2),
        )
        if np.abs(variances / before - 1).max() < 0.02:
            break
    return _Fit(smoothed, Test(), spare)
