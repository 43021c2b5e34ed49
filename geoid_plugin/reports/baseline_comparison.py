"""The report of two solutions of one network."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.fields.adjustment import (
    BASELINE_DIFFERENCES,
    STATION_DIFFERENCES,
    baseline_difference_columns,
    station_difference_columns,
)
from geoid_plugin.networks import Adjustment
from geoid_plugin.networks.comparison import BaselineComparison, precision, total_sigmas
from geoid_plugin.networks.local_frame import sigmas
from geoid_plugin.networks.stations import select
from geoid_plugin.reports import literature
from geoid_plugin.reports.maps import Map, Plan
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import ALARM, CALM, SMALL
from geoid_plugin.reports.request import Request
from geoid_plugin.reports.tables import MOST_RESULTS, Column, chosen_rows, declared, fixed


def write_comparison_report(
    request: Request,
    result: BaselineComparison,
    names: tuple[str, str],
    xyz: Array,
    adjusted: Sequence[Adjustment],
) -> None:
    """`xyz` follows the first solution's stations, and is NaN where one has no position."""
    page = Page(request, "Two solutions of one network")
    first = result.first
    differences = 1000 * np.c_[result.length_differences, result.differences]
    statistics = _statistics(differences)
    page.result(
        f"{len(first):,} baselines are compared, {names[0]} minus {names[1]}.",
        f"Their lengths differ by {fixed(statistics['Mean'][0])} mm on average, with an RMS of "
        f"{fixed(statistics['RMS'][0])} mm.",
    )
    if np.isfinite(xyz).all():
        page.map(
            "The baselines, by the sign of the difference in length.", partial(_draw_network, result, xyz)
        )
    page.heading("Baselines")
    labels = list(map(first.label, range(len(first))))
    values = baseline_difference_columns(result, xyz)
    page.table(
        [
            Column("Baseline", labels),
            *declared(BASELINE_DIFFERENCES, values, "length d_length ppm d_x d_y d_z"),
        ],
        chosen_rows(np.abs(differences[:, 0]), "Baseline differences", names=labels, most=MOST_RESULTS),
    )
    _table_of_statistics(page, ("Δ length", "Δ X", "Δ Y", "Δ Z"), differences)
    page.heading("Precision")
    page.paragraph(
        "This is a straight line through each solution's own 3D sigmas, √(σx² + σy² + σz²), against length.",
        "Neither part may be below 0.",
    )
    page.figures(
        (name, f"{fixed(1000 * constant)} mm + {fixed(ppm, 2)} ppm")
        for name, (constant, ppm) in zip(names, map(precision, (first, result.second)))
    )
    page.plot("The 3D sigmas against length.", partial(_draw_precision, result))
    if adjusted:
        _after_adjustment(page, names, xyz, adjusted)
    page.finish(
        "Baselines are paired by their stations, in either direction. Every difference is the first solution minus "
        "the second. Each solution is then adjusted by least squares, with one station fixed.",
        [literature.KOCH],
    )


def _statistics(values: Array) -> dict[str, Array]:
    """Of each column."""
    return {
        "Least": values.min(axis=0),
        "Greatest": values.max(axis=0),
        "Mean": values.mean(axis=0),
        "Standard deviation": values.std(axis=0, ddof=1)
        if len(values) > 1
        else np.full(values.shape[1], np.nan),
        "RMS": np.sqrt(np.mean(values**2, axis=0)),
    }


def _table_of_statistics(page: Page, labels: Sequence[str], millimetres: Array) -> None:
    statistics = _statistics(millimetres)
    by_label = zip(labels, np.transpose(list(statistics.values())))
    page.table(
        [Column.of_words("", list(statistics)), *(Column(label, part, "mm", 1) for label, part in by_label)]
    )


def _after_adjustment(page: Page, names: tuple[str, str], xyz: Array, adjusted: Sequence[Adjustment]) -> None:
    first, second = adjusted
    page.heading("After adjustment")
    page.paragraph(f"Each solution is adjusted with {select(first.ids, first.datum)[0]} fixed.")
    page.table(
        [
            Column("Solution", names),
            Column("Degrees of freedom", [one.dof for one in adjusted]),
            Column("vᵀPv", [one.vtpv for one in adjusted], decimals=2),
            Column("Variance factor", [one.variance_factor for one in adjusted], decimals=3),
        ]
    )
    shifts = first.xyz - second.xyz
    page.table(
        declared(
            STATION_DIFFERENCES,
            station_difference_columns(first.ids, xyz, shifts),
            "id d_e d_n d_u d_x d_y d_z",
        ),
        chosen_rows(np.linalg.norm(shifts, axis=1), "Station differences", names=first.ids),
    )
    free = ~(first.datum & first.fixed)
    page.paragraph("The differences of the adjusted coordinates, without the fixed station:")
    _table_of_statistics(page, ("Δ X", "Δ Y", "Δ Z"), 1000 * shifts[free])
    for heading, symbol, values in (
        ("The sigmas of the adjusted coordinates", "σ", [sigmas(one.covariances[free]) for one in adjusted]),
        ("The residuals of the baselines", "Residual", [one.residuals for one in adjusted]),
    ):
        page.paragraph(f"{heading}, in the first solution (1) and in the second (2):")
        labels = [f"{symbol} {axis}, {number}" for number in (1, 2) for axis in "XYZ"]
        _table_of_statistics(page, labels, 1000 * np.hstack(values))


def _draw_network(result: BaselineComparison, xyz: Array, sheet: Map) -> None:
    plan = Plan(xyz)
    ids = result.first.station_ids
    baselines = plan.xy[np.column_stack(result.first.station_indices(ids))]
    is_longer = result.length_differences >= 0
    sheet.lines(baselines[is_longer], ALARM, "The first is longer")
    sheet.lines(baselines[~is_longer], CALM, "The first is shorter")
    sheet.points(plan.xy, "Station", "black", size=3)
    sheet.names(plan.xy, ids, np.zeros(len(ids)))


def _draw_precision(result: BaselineComparison, axes: Any) -> None:
    for label, baselines, colour in ("First", result.first, ALARM), ("Second", result.second, CALM):
        kilometres = baselines.lengths / 1000
        constant, ppm = precision(baselines)
        ends = np.array([0, kilometres.max()])
        axes.plot(kilometres, 1000 * total_sigmas(baselines), "o", color=colour, markersize=4, label=label)
        axes.plot(ends, 1000 * constant + ppm * ends, color=colour)
    axes.set(xlabel="Length (km)", ylabel="3D sigma (mm)")
    axes.legend(fontsize=SMALL)
