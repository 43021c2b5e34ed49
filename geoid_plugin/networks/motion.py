"""The kinematic single-point model: static, linear or quadratic, as one station's tests demand."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.networks.congruence import f_tests
from geoid_plugin.networks.kalman import ProcessNoise, Smoothed, smooth
from geoid_plugin.networks.local_frame import Space, sigmas
from geoid_plugin.networks.record import Record
from geoid_plugin.networks.series import Series, counted_from
from geoid_plugin.networks.significance import check_alpha, f_critical

MODELS = ("static", "linear", "quadratic")
_LEAST_SCATTER = 1e-7  # m; less is rounding
_MOST_NOISE = 1000.0
_CHANGE_OF_SPEED = 2  # sigmas


@dataclass(frozen=True)
class MotionOptions:
    """`order` is 1 (linear), 2 (quadratic) or None (by test). Dates are decimal years.

    `position_noise` and `velocity_noise` are the sigmas that random walks reach in a year, in m and m/yr.
    `alpha` is the chance that any station is called moved when none has.
    """

    order: int | None = None
    position_noise: float = 0.0
    velocity_noise: float = 0.0
    velocity_year: float | None = None
    prediction_year: float | None = None
    alpha: float = 0.05

    def __post_init__(self) -> None:
        check_alpha(self.alpha)
        if not all(0 <= noise <= _MOST_NOISE for noise in (self.position_noise, self.velocity_noise)):
            raise InputError(f"Process noise is in metres, or metres a year, from 0 to {_MOST_NOISE:g}.")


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

    @property
    def length(self) -> float:
        return float(np.linalg.norm(np.nan_to_num(self.value)))

    @property
    def sigma_of_length(self) -> float:
        direction = np.nan_to_num(self.value) / (self.length or 1)
        return math.sqrt(max(direction @ np.nan_to_num(self.covariance) @ direction, 0))


def _no_ratios() -> Array:
    return np.full(3, np.nan)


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
    # Of each of MODELS: whether the positions are too far from it.
    fit_tests: tuple[Test, ...] = (_UNTESTED,) * 3
    ends_test: Test = _UNTESTED  # of the last position against the first alone
    dof: float = math.inf
    marginal: bool = False  # it moves, but not if ordinary errors of a station are allowed for
    overturning: tuple[float, float] = (math.nan, math.nan)  # about the errors that would make it not move
    first_velocity: Estimate = _UNKNOWN
    deciding_tests: tuple[Test, ...] = ()  # it has moved if any is significant
    # The tests for each axis: estimate over sigma, with the size beyond which that is significant.
    velocity_ratios: Array = field(default_factory=_no_ratios)
    acceleration_ratios: Array = field(default_factory=_no_ratios)
    critical_ratio: float = math.nan
    record: Record | None = None  # of a dense series

    @classmethod
    def unknown(cls, series: Series, year: float = math.nan) -> Motion:
        """Of a station that has no velocity."""
        nothing = np.full((len(series.years), 3), np.nan)
        return cls(
            series, "", float(series.years.mean()) if math.isnan(year) else year, nothing, nothing, nothing
        )

    @property
    def observed(self) -> Array:
        """The series' offsets, with NaN for an axis that it lacks."""
        return self.series.space.padded(self.series.offsets)

    @property
    def displacement(self) -> Array:
        """East, north and up from the first date to the last: as modelled, or as measured if the model does not fit."""
        if self.record:
            return self.record.displacement
        positions = self.observed if self.fit_test.significant or not self.model else self.track
        return positions[-1] - positions[0]

    @property
    def excess(self) -> float:
        """The greatest of the statistics that decide on `moved`, each over its critical value."""
        tests = self.deciding_tests
        return max((test.value / test.critical for test in tests if math.isfinite(test.value)), default=0.0)

    @property
    def moved(self) -> bool:
        return self.excess > 1

    @property
    def fit_test(self) -> Test:
        return self.fit_tests[MODELS.index(self.model)] if self.model else Test()

    @property
    def trend(self) -> str:
        """Either "faster" or "slower", where the acceleration is significant and has changed the speed."""
        if self.model != MODELS[2] or not self.acceleration_test.significant:
            return ""
        slower, faster = sorted([self.first_velocity, self.last_velocity], key=lambda one: one.length)
        if faster.length - slower.length < _CHANGE_OF_SPEED * faster.sigma_of_length:
            return ""
        return "faster" if faster is self.last_velocity else "slower"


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

    def ratios(self, time: int, order: int) -> Array:
        """Estimate over sigma, in east, north and up. Like `test`, it takes the sigmas as they are given."""
        estimate = self.estimate(time, order)
        return estimate.value / estimate.sigma * math.sqrt(self.enlargement)


class _Times(NamedTuple):
    """The years, from the middle one, at which the filter gives its state; and where each that matters stands."""

    years: Array
    observed: Array
    middle: int
    velocity: int
    prediction: int

    @classmethod
    def of(cls, series: Series, velocity_year: float, prediction_year: float | None) -> _Times:
        middle = float(series.years.mean())
        years = np.r_[
            series.years, middle, velocity_year, middle if prediction_year is None else prediction_year
        ]
        ordering = np.argsort(years, kind="stable")
        places = np.argsort(ordering)
        return cls(years[ordering] - middle, places[:-3], *places[-3:].tolist())


def fit_motion(series: Series, options: MotionOptions, level: float, progress: Progress) -> Motion:
    """Each test has the size `level`."""
    year = float(series.years.mean()) if options.velocity_year is None else options.velocity_year
    times = _Times.of(series, year, options.prediction_year)
    noise = ProcessNoise(options.position_noise, options.velocity_noise)
    static, linear, quadratic = (
        _fit(series, times.years, times.observed, degree, noise, level, progress) for degree in range(3)
    )
    if static is None or linear is None:
        return Motion.unknown(series, year)

    velocity_test = linear.test(times.middle, 1, level)
    acceleration_test = quadratic.test(times.middle, 2, level) if quadratic else _UNTESTED
    fit_tests = static.fit_test, linear.fit_test, quadratic.fit_test if quadratic else _UNTESTED
    order = options.order
    if order is None:
        order = 2 if acceleration_test.significant else int(velocity_test.significant)
    moving = quadratic if quadratic and order == 2 else linear
    chosen = moving if order else static
    deciding: tuple[Test, ...] = velocity_test, acceleration_test, static.fit_test
    if options.order == 1:
        # Nor may the acceleration come in through the static model, which it keeps from fitting.
        is_only_curved = acceleration_test.significant and not fit_tests[2].significant
        deciding = (velocity_test,) if is_only_curved else (velocity_test, static.fit_test)

    space = series.space
    track = space.padded(chosen.smoothed.states[times.observed, 0])
    start = track[0]
    prediction = _UNKNOWN if options.prediction_year is None else chosen.estimate(times.prediction, 0)
    return Motion(
        series=counted_from(series, start),
        model=MODELS[[static, linear, quadratic].index(chosen)],
        year=year,
        velocity=moving.estimate(times.velocity, 1),
        first_velocity=moving.estimate(times.observed[0], 1),
        last_velocity=moving.estimate(times.observed[-1], 1),
        acceleration=chosen.estimate(times.velocity, 2),
        prediction=replace(prediction, value=prediction.value - start),
        track=track - start,
        track_sigmas=space.padded(
            sigmas(chosen.enlargement * chosen.smoothed.covariances[times.observed, 0])
        ),
        track_velocities=space.padded(moving.smoothed.states[times.observed, 1]),
        velocity_test=velocity_test,
        acceleration_test=acceleration_test,
        fit_tests=fit_tests,
        deciding_tests=deciding,
        ends_test=_ends_test(series, level),
        velocity_ratios=linear.ratios(times.middle, 1),
        acceleration_ratios=quadratic.ratios(times.middle, 2) if quadratic else _no_ratios(),
        critical_ratio=math.sqrt(f_critical(level / space.dimension, 1, linear.dof)),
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
