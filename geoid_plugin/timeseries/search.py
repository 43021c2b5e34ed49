"""The search for steps, decays and outliers, in all components together and under a given noise.

A further column g of the design would get the estimate gᵀC⁻¹v / w with the weight w = gᵀC⁻¹g − gᵀC⁻¹A N⁻¹ AᵀC⁻¹g,
where v are the residuals and N the normal matrix. For a step, each product with g is a sum over the later dates, so
one cumulative sum tests every date.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.dates import DAYS_A_YEAR
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import Progress
from geoid_plugin.timeseries.covariance import Covariance
from geoid_plugin.timeseries.noise import Component, Noise, inverse_of_normals
from geoid_plugin.timeseries.statistics import Chorus, robust_sigmas
from geoid_plugin.timeseries.trajectory import Cause, Step, Trajectory

SHORTEST_LEVEL = 3  # positions on each side of a step; fewer are outliers
_MOST_STEPS = 40
_FALSE_STEPS = 0.04  # a series, if all dates were independent
_LEVEL_OF_A_DATE = 1.5e-5  # at most; for three components that is χ² = 25
_LEVEL_OF_A_DECAY = 1e-3
_LEAST_BEFORE_A_BEND = 0.9 * DAYS_A_YEAR  # to give the velocity by itself
_LARGE_STEP = 4  # times the critical χ²
_LEAST_DATES_OF_A_DECAY = 20
_MEDIAN_WINDOW = 11  # positions
_SPIKE = 5.0  # sigmas


def spikes(components: Sequence[Component]) -> Array:
    """Which dates stand out from a running median, which follows steps. It needs no model of the noise."""
    found = np.zeros(len(components[0].values), dtype=bool)
    for component in components:
        days = component.sampling.days
        values = component.values
        gaps = np.diff(days)
        level = values - np.median(np.diff(values)[gaps > 0] / gaps[gaps > 0]) * (days - days[0])
        # The noise of the daily rates must not become a trend, at which the median would see nothing.
        level = min(values, level, key=lambda one: np.abs(np.diff(one, _MEDIAN_WINDOW // 2)).sum())
        sigma = max(float(robust_sigmas(np.diff(level))) / math.sqrt(2), component.least_sigma)
        running = scipy.ndimage.median_filter(level, _MEDIAN_WINDOW, mode="mirror")
        found |= np.abs(level - running) > _SPIKE * sigma * np.sqrt(np.maximum(component.relative, 1))
    return found


class _Fitted(NamedTuple):
    """One component under one trajectory. The weighted arrays are multiplied by C⁻¹."""

    covariance: Covariance
    scale: float
    parameters: Array
    cofactors: Array
    residuals: Array
    weighted_residuals: Array
    weighted_design: Array

    def ratios(self, with_residuals: Array, with_design: Array, with_itself: Array) -> Array:
        """Estimate over sigma of further columns, from their products under C⁻¹."""
        weights = with_itself - np.sum(with_design @ self.cofactors * with_design, axis=1)
        is_new = weights > 1e-7 * np.abs(with_itself)
        return np.where(is_new, with_residuals, 0) / np.sqrt(self.scale * np.where(is_new, weights, 1))

    def step_ratios(self) -> Array:
        def later(values: Array) -> Array:
            return np.cumsum(values[::-1], axis=0)[::-1]

        return self.ratios(
            later(self.weighted_residuals), later(self.weighted_design), self.covariance.step_weights
        )

    def column_ratios(self, columns: Array) -> Array:
        return self.ratios(
            self.weighted_residuals @ columns,
            columns.T @ self.weighted_design,
            np.diag(self.covariance.gram(columns)),
        )

    def outlier_ratios(self) -> Array:
        """Each position against what all the others predict of it."""
        covariance = self.covariance
        errors = self.residuals - covariance.coloured_part(self.residuals[:, None])[:, 0]
        variances = covariance.white + np.where(covariance.kept, -1, 1) * covariance.coloured_variances
        return errors / np.sqrt(self.scale * np.maximum(variances, 1e-9 * covariance.white))

    def parameter_ratio(self, place: int) -> float:
        return float(self.parameters[place] / math.sqrt(self.scale * self.cofactors[place, place]))


class _Fitter:
    """Fits one component again and again. Most columns of the design stay, so each is multiplied by C⁻¹ only once."""

    def __init__(self, component: Component, noise: Noise, kept: Array) -> None:
        self._covariance = component.covariance(noise.shape, kept)
        self._scale = noise.scale
        # Without the trend, the products keep their digits.
        days = component.sampling.days - component.sampling.days.mean()
        self._values = component.values - np.polyval(np.polyfit(days[kept], component.values[kept], 1), days)
        self._known: dict[bytes, Array] = {}

    def fit(self, design: Array) -> _Fitted:
        columns = {column.tobytes(): column for column in (self._values, *design.T)}
        if new := [key for key in columns if key not in self._known]:
            self._known.update(zip(new, self._covariance.solve(np.array([columns[key] for key in new]).T).T))
        weighted_values = self._known[self._values.tobytes()]
        weighted = np.array([self._known[column.tobytes()] for column in design.T]).T
        cofactors = inverse_of_normals(design.T @ weighted)
        parameters = cofactors @ (weighted_values @ design)
        residuals = self._values - design @ parameters
        weighted_residuals = weighted_values - weighted @ parameters
        return _Fitted(
            self._covariance, self._scale, parameters, cofactors, residuals, weighted_residuals, weighted
        )


class Search:
    """Among the `kept` dates."""

    def __init__(
        self,
        components: Sequence[Component],
        noises: Sequence[Noise],
        kept: Array,
        chorus: Chorus,
        progress: Progress,
    ) -> None:
        self._fitters = [_Fitter(one, noise, kept) for one, noise in zip(components, noises)]
        self._sampling = components[0].sampling
        self._kept = kept
        self._chorus = chorus
        self._progress = progress
        self._critical = chorus.critical(min(_FALSE_STEPS / len(kept), _LEVEL_OF_A_DATE))

    def completed(self, listed: Trajectory, finds_steps: bool) -> Trajectory:
        """With the steps and the decays that the positions demand."""
        trajectory = listed
        open_decays = [step for step in listed.steps if not step.decay and step.cause is not Cause.EQUIPMENT]
        for step in sorted(open_decays, key=lambda one: -self._size_test(listed, one)):
            trajectory = self._with_best_decay(trajectory, step)
        while finds_steps and (step_found := self._best_step(trajectory)):
            trajectory = self._with_best_decay(trajectory.with_step(step_found), step_found)

        # Each was chosen while later ones were still missing.
        if len(trajectory.steps) > 1:
            fixed = set(listed.steps) - set(open_decays)
            for step in trajectory.steps:
                trajectory = trajectory if step in fixed else self._reconsidered(trajectory, step)
        for step in trajectory.steps:
            is_doubtful = step.cause is Cause.FOUND and not step.decay
            if is_doubtful and self._size_test(trajectory, step) < self._critical:
                trajectory = trajectory.without(step)
        return trajectory

    def outliers(self, trajectory: Trajectory) -> Array:
        """Which dates to set aside. Those that were, and now fit, come back."""
        ratios = np.array([fit.outlier_ratios() for fit in self._fitted(trajectory)])
        tests = self._chorus.statistic(ratios.T)
        # An outlier also makes its neighbours look wrong.
        is_worst = tests >= scipy.ndimage.maximum_filter1d(tests * self._kept, 5)
        return (tests > self._critical) & (is_worst | ~self._kept)

    def _fitted(self, trajectory: Trajectory) -> list[_Fitted]:
        self._progress.check()
        design = trajectory.design(self._sampling.days)
        return [fitter.fit(design) for fitter in self._fitters]

    def _size_test(self, trajectory: Trajectory, step: Step) -> float:
        place = trajectory.place_of_step(step)
        ratios = np.array([fit.parameter_ratio(place) for fit in self._fitted(trajectory)])
        return float(self._chorus.statistic(ratios))

    def _best_step(self, trajectory: Trajectory) -> Step | None:
        """The most significant one that is missing, if any is significant."""
        days = self._sampling.days
        count = int(self._kept.sum())
        found = sum(step.cause is Cause.FOUND for step in trajectory.steps)
        if found >= _MOST_STEPS or 4 * trajectory.size > count:
            return None
        kept_before = np.cumsum(self._kept) - self._kept
        borders = [0, count, *(kept_before[step.first_after(days)] for step in trajectory.steps)]
        is_free = np.abs(np.subtract.outer(kept_before, borders)).min(axis=1) >= SHORTEST_LEVEL
        is_free &= self._kept & (np.diff(days, prepend=days[0]) > 0)
        ratios = np.array([fit.step_ratios() for fit in self._fitted(trajectory)])
        tests = self._chorus.statistic(ratios.T) * is_free
        return Step(float(days[tests.argmax()]), Cause.FOUND) if tests.max() > self._critical else None

    def _with_best_decay(self, trajectory: Trajectory, step: Step) -> Trajectory:
        """Where the step, which has none yet, is large and the decay is significant."""
        days = self._sampling.days
        interval = self._sampling.interval
        # The next decay would take over what is left of this one.
        end = min([days[-1], *(other.day for other, _ in trajectory.decaying if other.day > step.day)])
        dates_after = np.sum(self._kept & (days >= step.day) & (days <= end))
        is_large = self._size_test(trajectory, step) > _LARGE_STEP * self._critical
        if dates_after < _LEAST_DATES_OF_A_DECAY or end - step.day < interval or not is_large:
            return trajectory
        # A decay much slower than that is only a change of velocity.
        times = interval * 10 ** np.arange(-1.5, math.log10((end - step.day) / interval) - 0.5, 0.25)
        relaxations = np.array([step.relaxation(days, time) for time in times]).T
        tests = self._column_tests(trajectory, relaxations)
        # A step that is dated a little early looks like a quick decay.
        later = days[step.first_after(days) :][1:_LEAST_DATES_OF_A_DECAY]
        if_later = self._column_tests(trajectory, np.array([Step(day).jump(days) for day in later]).T)
        if tests.max() < max(self._chorus.critical(_LEVEL_OF_A_DECAY), if_later.max()):
            return trajectory
        others = trajectory.without(step)
        if step.day - days[0] > _LEAST_BEFORE_A_BEND and end == days[-1]:
            # Real afterslip is no pure logarithm, and what is left of it would go into the velocity.
            step = replace(step, bends=True)
            tests = self._column_tests(others.with_step(step), relaxations)
        return others.with_step(replace(step, decay=float(times[tests.argmax()])))

    def _column_tests(self, trajectory: Trajectory, columns: Array) -> Array:
        """χ² of each, if it alone were added."""
        ratios = np.array([fit.column_ratios(columns) for fit in self._fitted(trajectory)])
        return self._chorus.statistic(ratios.T)

    def _reconsidered(self, trajectory: Trajectory, step: Step) -> Trajectory:
        """With the step's decay chosen anew. One that was found is also sought anew, and may go."""
        others = trajectory.without(step)
        is_movable = step.cause is Cause.FOUND and not step.decay
        again = self._best_step(others) if is_movable else replace(step, decay=None, bends=False)
        return self._with_best_decay(others.with_step(again), again) if again else others
