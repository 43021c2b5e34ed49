"""The report of velocities and accelerations."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.common.dates import iso_date
from geoid_plugin.common.errors import listing
from geoid_plugin.common.progress import Progress
from geoid_plugin.networks import Kinematics
from geoid_plugin.networks.local_frame import sigmas
from geoid_plugin.networks.motion import Estimate, Motion, Test
from geoid_plugin.reports.epochs import EpochSummary, epoch_table
from geoid_plugin.reports.page import ALARM, CALM, Page, as_written, fixed, millimetres

_MOST_PLOTS = 45
_AXES = {"east": CALM, "north": ALARM, "up": "#009e73"}


def verdict(result: Kinematics) -> str:
    count = sum(bool(motion.model) for motion in result.motions)
    if not result.moved:
        return f"None of the {count} stations moves significantly."
    text = f"{len(result.moved)} of {count} stations move: {listing(result.moved, 50)}."
    for trend, words in ("faster", "Speeding up"), ("slower", "Slowing down"):
        if names := [motion.series.id for motion in result.motions if motion.trend == trend]:
            text += f" {words}: {listing(names, 50)}."
    return text


def write_kinematic_report(
    path: Path,
    result: Kinematics,
    epochs: Sequence[EpochSummary],
    warnings: Sequence[str],
    progress: Progress,
) -> None:
    page, options = Page("Velocities and accelerations", progress), result.options
    motions = [motion for motion in result.motions if motion.model]
    marked = [motion.moved for motion in motions]
    page.paragraph(verdict(result))
    page.warnings(warnings)
    page.figures(
        [
            ("Datum", listing(result.stable, len(result.stable)) or "the frame of the series"),
            ("Model", ("by test", "linear", "with acceleration")[options.order or 0]),
            (
                "Process noise in a year",
                f"{1000 * options.position_noise:g} mm and {1000 * options.velocity_noise:g} mm/yr",
            ),
            ("Significance level", f"{options.alpha:g}, for all stations and tests together"),
        ]
    )
    if epochs:
        epoch_table(page, epochs)

    page.heading("The tests, step by step")
    page.paragraph(
        "Each is given with its critical value. A model's fit fails if the positions lie too far from it. The "
        "model grows to the highest parameter that is significant."
    )
    page.table(
        [
            "Station",
            "Dates",
            "Static fit",
            "Velocity",
            "Linear fit",
            "Acceleration",
            "Quadratic fit",
            "Model",
        ],
        (
            [
                m.series.id,
                len(m.series.years),
                *map(
                    _test,
                    (m.fit_tests[0], m.velocity_test, m.fit_tests[1], m.acceleration_test, m.fit_tests[2]),
                ),
                m.model,
            ]
            for m in motions
        ),
        marked,
    )
    page.heading("Motion")
    page.paragraph("Velocities in mm/yr at the date given, and accelerations in mm/yr², ± 1σ.")
    page.table(
        ["Station", "Date", "v east", "v north", "v up", "a east", "a north", "a up", ""],
        (
            [m.series.id, iso_date(m.year), *_cells(m.velocity), *_cells(m.acceleration), m.trend]
            for m in motions
        ),
        marked,
    )
    page.heading("Static and kinematic, side by side")
    page.paragraph(
        "From each station's first date to its last, in mm. The static result is the difference of those two "
        "positions alone; the kinematic one follows the model through all dates."
    )
    page.table(
        [
            "Station",
            *(f"Static {axis}" for axis in _AXES),
            "Its test",
            *(f"Kinematic {axis}" for axis in _AXES),
            "",
        ],
        (
            [
                m.series.id,
                *millimetres(m.observed[-1] - m.observed[0]),
                _test(m.ends_test),
                *millimetres(m.track[-1] - m.track[0]),
                "moves" if m.moved else "",
            ]
            for m in motions
        ),
        marked,
    )
    if options.prediction_year is not None:
        page.heading(f"Prediction for {iso_date(options.prediction_year)}")
        page.paragraph(
            "In mm from the position at the first date, ± the predicted position's sigma, if the model "
            "holds until then."
        )
        page.table(
            ["Station", "East", "North", "Up"],
            ([m.series.id, *_cells(m.prediction)] for m in motions),
            marked,
        )

    page.heading("Each station")
    shown = sorted(motions, key=lambda motion: not motion.moved)[:_MOST_PLOTS]
    some = "" if len(shown) == len(motions) else f" The first {len(shown)} are shown, moving stations first."
    caption = f"Positions (± 1σ) and the model, in mm against years: east blue, north orange, up green.{some}"
    page.panels(caption, len(shown), lambda axes, number: _draw_station(axes, shown[number]), columns=3)
    page.write(path)


def _test(test: Test) -> str:
    return (
        f"{fixed(test.value)} {'>' if test.significant else '≤'} {fixed(test.critical)}"
        if np.isfinite(test.value)
        else "–"
    )


def _cells(estimate: Estimate) -> list[str]:
    pairs = zip(millimetres(estimate.value), millimetres(estimate.sigma, 2))
    return [value if value == "–" else f"{value} ± {sigma}" for value, sigma in pairs]


def _draw_station(axes: Any, motion: Motion) -> None:
    series = motion.series
    dense = len(series.years) > 60
    errors = None if series.covariances is None or dense else 1000 * sigmas(series.covariances)
    for axis, colour in zip(range(series.offsets.shape[1]), _AXES.values()):
        spread = None if errors is None else errors[:, axis]
        axes.errorbar(
            series.years,
            1000 * series.offsets[:, axis],
            spread,
            fmt=".",
            color=colour,
            ms=1 if dense else 5,
            lw=0.6,
        )
        axes.plot(
            series.years,
            1000 * motion.track[:, axis],
            color="black" if dense else colour,
            linewidth=0.9,
            zorder=3,
        )
    axes.ticklabel_format(useOffset=False)
    as_written(axes.set_title(f"{series.id}: {motion.model}", fontsize=9))
