"""The report of velocities and accelerations."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from geoid_plugin.common.dates import iso_date, moment_of
from geoid_plugin.common.text import natural_key
from geoid_plugin.fields.columns import Columns, rows
from geoid_plugin.fields.motion import MOTION, motion_columns, velocity_ellipses
from geoid_plugin.networks import Kinematics
from geoid_plugin.networks.alerts import Alerts
from geoid_plugin.networks.local_frame import sigmas
from geoid_plugin.networks.motion import Motion, Test
from geoid_plugin.reports import literature, verdicts
from geoid_plugin.reports.epochs import EpochSummary, epoch_table
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import shortened
from geoid_plugin.reports.request import Request
from geoid_plugin.reports.series_plot import History, draw_together
from geoid_plugin.reports.stations import (
    Movements,
    directions_in_words,
    in_order,
    map_of_movements,
    measured,
    movement_in_words,
)
from geoid_plugin.reports.tables import (
    MOST_EVIDENCE,
    MOST_RESULTS,
    Column,
    Rows,
    chosen_rows,
    declared,
    fixed,
)

_MOST_PLOTS = 45
_AXES = ("east", "north", "up")
_TRENDS = {"faster": "Speeding up", "slower": "Slowing down"}


def verdict(result: Kinematics, alerts: Alerts) -> str:
    motions, space = result.motions, result.motions[0].series.space
    count = sum(bool(motion.model) for motion in motions)
    text = f"None of the {count} stations moves significantly."
    if result.moved:
        text = f"{len(result.moved)} of {count} stations move: {in_order(result.moved)}."
    text += verdicts.marginal_in_words([motion.series.id for motion in motions if motion.marginal], space)
    for trend, words in _TRENDS.items():
        if names := [motion.series.id for motion in motions if motion.trend == trend]:
            text += f" {words}: {in_order(names)}."
    exceeded = alerts.exceeded(np.array([motion.displacement for motion in motions]))
    return text + verdicts.alerts_in_words([motion.series.id for motion in motions], exceeded, alerts, space)


def write_kinematic_report(
    request: Request,
    result: Kinematics,
    epochs: Sequence[EpochSummary],
    alerts: Alerts,
    exaggeration: float | None,
) -> None:
    page = Page(request, "Velocities and accelerations")
    result = replace(result, motions=tuple(motion for motion in result.motions if motion.model))
    motions, values, space = result.motions, motion_columns(result, alerts), result.motions[0].series.space
    first = min(motion.series.years[0] for motion in motions)
    last = max(motion.series.years[-1] for motion in motions)
    page.result(
        verdict(result, alerts),
        _fastest(motions),
        f"The dates run from {iso_date(first)} to {iso_date(last)}.",
    )
    movements = Movements(
        [motion.series.id for motion in motions],
        np.array([motion.series.xyz for motion in motions]),
        space,
        np.array([motion.velocity.value for motion in motions]),
        velocity_ellipses(result),
        np.array([motion.moved for motion in motions]),
        np.array([motion.marginal for motion in motions]),
    )
    map_of_movements(page, movements, exaggeration, result.options.alpha, "mm/yr")
    _velocities(page, request, result, values)
    if epochs or result.station_errors or np.any(values["marginal"]):
        verdicts.firmness(page, "Motion", values, result.station_errors, epochs, space)
    if (year := result.options.prediction_year) is not None:
        page.heading(f"Prediction for {iso_date(year)}")
        page.paragraph("From the position at the first date, ± 1σ, if the model holds until then.")
        page.table(
            declared(MOTION, values, f"id {measured(space, 'pe±spe pn±spn pu±spu')}"),
            _rows(motions, MOST_RESULTS),
        )
    _accelerations(page, motions, values)
    _tests(page, motions, values)
    _first_to_last(page, motions, values)
    if epochs:
        epoch_table(page, epochs)
    _each_station(page, motions)
    page.finish(
        "Each station is followed by a Kalman filter and smoother, with a static, a linear and a quadratic model. "
        "Unless a model was chosen, it grows to the highest parameter that is significant. A station moves if its "
        "velocity or its acceleration is significant, or if the static model does not fit. The significance level of "
        f"{result.options.alpha:g} is shared among these tests of all stations. Correlations between stations, "
        "seasonal movement and jumps are not modelled.",
        [literature.BIERMAN, literature.KOCH, *[literature.PELZER] * bool(epochs)],
    )


def _speed(motion: Motion) -> float:
    return float(np.linalg.norm(np.nan_to_num(motion.velocity.value)))


def _fastest(motions: Sequence[Motion]) -> str:
    if not (moving := [motion for motion in motions if motion.moved]):
        return ""
    fastest = max(moving, key=_speed)
    return f"The fastest is {fastest.series.id}, at {movement_in_words(fastest.velocity.value, 'mm/yr')}."


def _rows(motions: Sequence[Motion], most: int = MOST_EVIDENCE) -> Rows:
    return chosen_rows(
        list(map(_speed, motions)),
        "Motion",
        names=[motion.series.id for motion in motions],
        marked=[motion.moved for motion in motions],
        most=most,
    )


def _velocities(page: Page, request: Request, result: Kinematics, values: Columns) -> None:
    motions, space = result.motions, result.motions[0].series.space
    coordinates, _ = request.coordinates_of(
        np.array([motion.series.xyz for motion in motions]), space.on_earth
    )
    is_placed = bool(np.isfinite(coordinates.x).any())
    datum = f"relative to {in_order(result.stable)}" if result.stable else "in the frame of the input"
    page.heading("Velocities")
    page.paragraph(
        f"They are {datum}, ± 1σ.", directions_in_words(space) * is_placed, coordinates.sentence() * is_placed
    )
    page.table(
        [
            *declared(MOTION, values, "id"),
            *coordinates.columns(decimals=2) * is_placed,
            *declared(MOTION, values, f"{measured(space, 've±sve vn±svn vu±svu')} date"),
            Column("Verdict", verdicts.with_alerts(list(map(_state, motions)), values)),
        ],
        _rows(motions, MOST_RESULTS),
    )


def _state(motion: Motion) -> str:
    if motion.marginal:
        return "marginal"
    return _TRENDS.get(motion.trend, "moves" if motion.moved else "not significant").lower()


def _accelerations(page: Page, motions: Sequence[Motion], values: Columns) -> None:
    is_quadratic = np.isfinite(values["ae"]) | np.isfinite(values["au"])
    names = measured(motions[0].series.space, "ae±sae an±san au±sau")
    if is_quadratic.any():
        page.heading("Accelerations")
        page.paragraph("Only the stations with a quadratic model have them. They are given ± 1σ.")
        page.table(
            declared(MOTION, rows(values, is_quadratic), f"id {names}"),
            _rows(list(itertools.compress(motions, is_quadratic))),
        )


def _tests(page: Page, motions: Sequence[Motion], values: Columns) -> None:
    page.heading("The tests, step by step")
    page.paragraph(
        "Each test statistic stands beside its critical value, and has no unit.",
        "A model does not fit if its statistic is the larger.",
    )
    static, linear, quadratic = zip(*(motion.fit_tests for motion in motions))
    page.table(
        [
            *declared(MOTION, values, "id epochs"),
            _test_column("Test of the static model", static),
            _test_column("Test of the velocity", [motion.velocity_test for motion in motions]),
            _test_column("Test of the linear model", linear),
            _test_column("Test of the acceleration", [motion.acceleration_test for motion in motions]),
            _test_column("Test of the quadratic model", quadratic),
            *declared(MOTION, values, "model"),
        ],
        _rows(motions),
    )


def _test_column(label: str, tests: Sequence[Test]) -> Column:
    def cell(test: Test) -> str:
        sign = ">" if test.significant else "≤"
        return f"{fixed(test.value)} {sign} {fixed(test.critical)}" if np.isfinite(test.value) else "–"

    return Column(label, list(map(cell, tests)))


def _first_to_last(page: Page, motions: Sequence[Motion], values: Columns) -> None:
    page.heading("From the first date to the last")
    page.paragraph(
        "The static result is the difference of those two positions alone.",
        "The kinematic one follows the model through all dates.",
    )
    axes = motions[0].series.space.axes
    static = 1000 * np.array([motion.observed[-1] - motion.observed[0] for motion in motions])
    kinematic = 1000 * np.array([motion.track[-1] - motion.track[0] for motion in motions])
    page.table(
        [
            *declared(MOTION, values, "id"),
            *[Column(f"Static {axis}", part, "mm", 1) for axis, part in zip(_AXES, static.T)][axes],
            _test_column("Test of the static result", [motion.ends_test for motion in motions]),
            *[Column(f"Kinematic {axis}", part, "mm", 1) for axis, part in zip(_AXES, kinematic.T)][axes],
        ],
        _rows(motions),
    )


def _each_station(page: Page, motions: Sequence[Motion]) -> None:
    shown = sorted(motions, key=lambda motion: (not motion.moved, natural_key(motion.series.id)))[
        :_MOST_PLOTS
    ]
    page.heading("Each station")
    page.paragraph(
        "The positions and the model in millimetres: east is blue, north orange and up green.",
        "Moving stations come first.",
        f"Only {len(shown)} of {len(motions):,} are shown." * (len(shown) < len(motions)),
    )
    page.panels(len(shown), lambda axes, number: draw_together(axes, _history(shown[number])), columns=3)


def _history(motion: Motion) -> History:
    series = motion.series
    spread = np.full(motion.observed.shape, np.nan)
    if series.covariances is not None:
        spread[:, series.space.axes] = sigmas(series.covariances)
    moments = np.array([moment_of(year) for year in series.years.tolist()], "datetime64[s]")
    return History(f"{shortened(series.id)}: {motion.model}", moments, motion.observed, motion.track, spread)
