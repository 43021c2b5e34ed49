"""The motion of a station with a dense series, whose noise is estimated and not taken as white."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.dates import DAYS_A_YEAR, decimal_years, julian_days
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.networks.local_frame import sigmas
from geoid_plugin.networks.motion import MODELS, Estimate, Motion, MotionOptions, Test
from geoid_plugin.networks.record import Record, SizedStep
from geoid_plugin.networks.series import Series, counted_from, measured_axes
from geoid_plugin.networks.significance import f_critical
from geoid_plugin.timeseries import monitoring
from geoid_plugin.timeseries.analysis import FEWEST_DATES, Analysis, Fit, Values, analyse, is_plain
from geoid_plugin.timeseries.covariance import Sampling
from geoid_plugin.timeseries.midas import midas
from geoid_plugin.timeseries.noise import NoiseModel
from geoid_plugin.timeseries.search import SHORTEST_LEVEL
from geoid_plugin.timeseries.trajectory import ACCELERATION, VELOCITY, Cause, Step

MOST_DATES = 20_000


@dataclass(frozen=True)
class SeriesOptions:
    """`window` is the time in days over which the recent rate is taken; by default one that suits the series."""

    noise_model: NoiseModel = NoiseModel.BY_TEST
    finds_steps: bool = True
    window: float | None = None

    def __post_init__(self) -> None:
        if self.window is not None and not self.window > 0:
            raise InputError("The recent window must be longer than 0 days, or left empty.")


def can_be_followed(series: Series, fewest_dates: int = FEWEST_DATES) -> bool:
    """The only reference station cannot: all its offsets are zero."""
    return len(np.unique(series.years)) >= fewest_dates and bool(np.nan_to_num(series.offsets).any())


def follow(
    series: Series,
    steps: Sequence[Step],
    options: MotionOptions,
    series_options: SeriesOptions,
    level: float,
    progress: Progress,
) -> Motion:
    """Each test has the size `level`. The series must be one that `can_be_followed`."""
    series = _thinned(series)
    axes = measured_axes(series)
    days = julian_days(series.years)
    spread = None if series.covariances is None else series.space.padded(sigmas(series.covariances))[:, axes]
    analysed = partial(
        analyse,
        days,
        series.space.padded(series.offsets)[:, axes],
        spread if spread is not None and np.isfinite(spread).all() else None,
        steps=steps,
        noise_model=series_options.noise_model,
        degree=options.order,
        level=level,
        progress=progress,
    )
    follower = _Follower(series, analysed(finds_steps=series_options.finds_steps), level)
    if follower.has_mistaken_surges_for_steps():
        follower = _Follower(series, analysed(finds_steps=False), level)
    return follower.motion(options, series_options.window)


def _thinned(series: Series) -> Series:
    """Medians over equal times, where there are over `MOST_DATES`. A rate loses nothing by that."""
    if len(series.years) <= MOST_DATES:
        return series
    days = julian_days(series.years)
    interval = Sampling(days).interval
    width = interval * math.ceil(len(days) / MOST_DATES)
    bins = ((days - days[0] + interval / 2) // width).astype(np.int64)
    _, starts, counts = np.unique(bins, return_index=True, return_counts=True)

    def medians(values: Array) -> Array:
        ordered = values[np.lexsort([values, bins])]
        return (ordered[starts + (counts - 1) // 2] + ordered[starts + counts // 2]) / 2

    offsets = np.column_stack([medians(one) for one in series.offsets.T])
    return replace(series, years=medians(series.years), offsets=offsets, covariances=None)


class _Follower:
    """Turns an analysis, which knows only the measured components, into east, north and up."""

    def __init__(self, series: Series, analysis: Analysis, level: float) -> None:
        self._series = series
        self._analysis = analysis
        self._level = level
        self._fit = analysis.fit
        self._days = analysis.fit.sampling.days
        self._coloured = analysis.fit.coloured_residuals()
        self._unsteadiness = monitoring.unsteadiness(analysis.fit, self._coloured)

    def has_mistaken_surges_for_steps(self) -> bool:
        """Where the speed changes, a step that is smaller than the changes is only the fastest of them."""
        found = [self._sized(step) for step in self._fit.trajectory.steps if step.cause is Cause.FOUND]
        wander = np.linalg.norm(np.ptp(self._coloured, axis=0))
        are_small = all(np.linalg.norm(np.nan_to_num(one.size.value)) < wander for one in found)
        return bool(found) and self._unsteadiness > 1 and are_small

    def motion(self, options: MotionOptions, window: float | None) -> Motion:
        fit = self._fit
        series = self._series
        year = float(series.years.mean()) if options.velocity_year is None else options.velocity_year
        record = self._record(window or monitoring.usual_window(self._days))
        track, track_velocities = self._track(record.is_unsteady)
        start = track.value[0]
        ratios = fit.parameter(VELOCITY).ratios
        velocity_test = self._test(float(fit.long_term.statistic(ratios)), self._level)
        acceleration_test = self._test(float(fit.chorus.of_deviates(self._analysis.curving)), self._level)

        deciding = [
            velocity_test,
            *(Test(one.test, one.critical) for one in record.steps if one.step.is_movement),
        ]
        if options.order != 1:
            deciding.append(acceleration_test)
        if options.order != 1 or not acceleration_test.significant:
            deciding.append(Test(self._unsteadiness, 1.0))
        is_static = options.order is None and fit.trajectory.degree == 1 and not velocity_test.significant
        first_velocity, last_velocity = self._velocities_at_the_ends()
        motion = Motion(
            series=counted_from(series, start),
            model=MODELS[0 if is_static else fit.trajectory.degree],
            year=year,
            track=track.value - start,
            track_sigmas=track.sigma,
            track_velocities=track_velocities,
            velocity=self._estimate(fit.trajectory.trend_rates(julian_days([year]))),
            first_velocity=first_velocity,
            last_velocity=last_velocity,
            velocity_test=velocity_test,
            acceleration_test=acceleration_test,
            deciding_tests=tuple(deciding),
            velocity_ratios=self._padded(fit.long_term.normalised(ratios)),
            acceleration_ratios=self._padded(self._analysis.curving),
            critical_ratio=math.sqrt(f_critical(self._level / len(ratios), 1, math.inf)),
            record=record,
        )
        if fit.trajectory.degree == 2:
            motion = replace(motion, acceleration=self._estimate(np.eye(fit.trajectory.size)[[ACCELERATION]]))
        if options.prediction_year is not None:
            ahead = self._both(monitoring.prediction(fit, float(julian_days(options.prediction_year))))
            motion = replace(motion, prediction=Estimate(ahead.value - start, np.diag(ahead.sigma**2)))
        return motion

    def _padded(self, values: Array | Sequence[float]) -> Array:
        whole = np.full((*np.shape(values)[:-1], 3), np.nan)
        whole[..., measured_axes(self._series)] = values
        return whole

    def _both(self, values: tuple[Array, Array]) -> Values:
        return Values(*map(self._padded, values))

    def _test(self, statistic: float, level: float) -> Test:
        """A χ² over its number of components, as the tests of the filter are."""
        width = len(self._fit.components)
        return Test(statistic / width, f_critical(level, width, math.inf))

    def _estimate(self, row: Array) -> Estimate:
        """Of the combination (1, parameters). The components are correlated as the residuals are."""
        (value,), (sigma,) = self._fit.of(row)
        covariance = self._fit.chorus.correlations * np.outer(sigma, sigma)
        return Estimate(self._padded(value), self._padded(self._padded(covariance).T))

    def _velocities_at_the_ends(self) -> list[Estimate]:
        return [self._estimate(self._fit.trajectory.rates(self._days[[end]])) for end in (0, -1)]

    def _track(self, is_unsteady: bool) -> tuple[Values, Array]:
        """The modelled positions, and their velocities."""
        fit = self._fit
        design = fit.trajectory.design(self._days)
        positions = fit.of(design).value
        if not is_unsteady:
            rates = fit.of(fit.trajectory.rates(self._days)).value
            return self._both((positions, fit.of(design - design[0]).sigma)), self._padded(rates)
        spread = np.broadcast_to([noise.white for noise in fit.noises], positions.shape)
        rates = monitoring.running_rates(self._days, self._smoothed_ground())
        return self._both((positions + self._coloured, spread)), self._padded(rates)

    def _smoothed_ground(self) -> Array:
        return monitoring.ground_positions(self._fit) - self._fit.residuals + self._coloured

    def _record(self, window: float) -> Record:
        fit = self._fit
        trajectory = self._fit.trajectory
        ground = self._smoothed_ground()
        listed_days = [step.day for step in trajectory.steps if step.cause is not Cause.FOUND]
        return Record(
            kept=fit.kept,
            steps=tuple(map(self._sized, trajectory.steps)),
            periods=trajectory.periods,
            annual=self._padded(_annual_amplitudes(fit)),
            white=self._padded([noise.white for noise in fit.noises]),
            amplitude=self._padded([noise.amplitude for noise in fit.noises]),
            index=self._padded([noise.index for noise in fit.noises]),
            midas=self._both(midas(self._days, fit.values, listed_days)),
            window=window,
            recent=self._both(monitoring.recent_rate(fit, window)),
            displacement=self._padded(ground[-1] - ground[0]),
            is_unsteady=self._unsteadiness > 1,
            is_plain=is_plain(fit),
        )

    def _sized(self, step: Step) -> SizedStep:
        fit = self._fit
        days = self._days
        first = step.first_after(days)
        # A jump and a quick decay cannot be told apart, but their sum is well known.
        settled = min(days[first] + (SHORTEST_LEVEL - 1) * fit.sampling.interval, days[-1])
        (size, total), (sigma, _) = fit.of(fit.trajectory.design_of(step, np.array([settled, days[-1]])))
        day = step.day
        level = self._level / len(fit.trajectory.steps)
        if step.cause is Cause.FOUND:
            level = self._level / len(days)  # it is the best of all dates
            # The solution of the day itself lies between the two levels.
            if not fit.kept[first - 1] and days[first] - days[first - 1] < 1.5 * fit.sampling.interval:
                first -= 1
                day = days[first]
        test = self._test(float(fit.chorus.statistic(size / sigma)), level)
        year, last_before = decimal_years([day, days[first - 1]]).tolist()
        return SizedStep(
            step, year, last_before, self._both((size, sigma)), self._padded(total), test.value, test.critical
        )


def _annual_amplitudes(fit: Fit) -> Array:
    if DAYS_A_YEAR not in fit.trajectory.periods:
        return np.full(len(fit.components), np.nan)
    cosine = fit.trajectory.periodic.start + 2 * fit.trajectory.periods.index(DAYS_A_YEAR)
    return np.hypot(fit.parameter(cosine).value, fit.parameter(cosine + 1).value)
