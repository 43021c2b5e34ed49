"""The report of two solutions of one network."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.networks import Adjustment
from geoid_plugin.networks.comparison import BaselineComparison, precision, total_sigmas
from geoid_plugin.networks.stations import select
from geoid_plugin.reports.page import ALARM, CALM, Page, fixed, millimetres


def write_comparison_report(
    path: Path,
    result: BaselineComparison,
    names: tuple[str, str],
    adjusted: Sequence[Adjustment],
    shifts: Array,
    warnings: Sequence[str],
) -> None:
    """`shifts` (n, 6) are the differences of the `adjusted` coordinates in X, Y, Z, east, north and up."""
    page, first = Page("Two solutions of one network"), result.first
    differences = np.c_[result.length_differences, result.differences]
    statistics = {
        "Least": differences.min(axis=0),
        "Greatest": differences.max(axis=0),
        "Mean": differences.mean(axis=0),
        "Standard deviation": differences.std(axis=0, ddof=1) if len(first) > 1 else np.full(4, np.nan),
        "RMS": np.sqrt(np.mean(differences**2, axis=0)),
    }
    page.paragraph(
        f"{len(first)} baselines are compared, {names[0]} minus {names[1]}. Their lengths differ by "
        f"{fixed(1000 * statistics['Mean'][0])} mm on average, with an RMS of {fixed(1000 * statistics['RMS'][0])} mm."
    )
    page.warnings(warnings)
    page.table(
        ["mm", "Length", "X", "Y", "Z"], ([name, *millimetres(row)] for name, row in statistics.items())
    )
    page.heading("Precision")
    page.paragraph(
        "A straight line through each solution's own 3D sigmas, √(σx² + σy² + σz²), against length."
    )
    lines = map(precision, (first, result.second))
    page.figures(
        (name, f"{fixed(1000 * constant)} mm + {fixed(ppm, 2)} ppm")
        for name, (constant, ppm) in zip(names, lines)
    )
    page.plot("The 3D sigmas against length.", lambda axes: _draw_precision(axes, result), (7, 3.5))
    page.heading("Baselines")
    page.table(
        ["Baseline", "Length (m)", "Δ length (mm)", "Δ X", "Δ Y", "Δ Z"],
        (
            [first.label(i), fixed(length, 3), *millimetres(differences[i])]
            for i, length in enumerate(first.lengths)
        ),
    )
    if adjusted:
        page.heading("After adjustment")
        page.paragraph(
            f"Each solution is adjusted with {select(adjusted[0].ids, adjusted[0].datum)[0]} fixed."
        )
        page.table(
            ["Solution", "dof", "vᵀPv", "Variance factor"],
            (
                [name, one.dof, fixed(one.vtpv, 2), fixed(one.variance_factor, 3)]
                for name, one in zip(names, adjusted)
            ),
        )
        page.table(
            ["Station", "Δ X (mm)", "Δ Y", "Δ Z", "Δ east", "Δ north", "Δ up"],
            ([name, *millimetres(row)] for name, row in zip(adjusted[0].ids, shifts)),
        )
    page.write(path)


def _draw_precision(axes: Any, result: BaselineComparison) -> None:
    for label, baselines, colour in ("First", result.first, ALARM), ("Second", result.second, CALM):
        kilometres, (constant, ppm) = baselines.lengths / 1000, precision(baselines)
        axes.plot(kilometres, 1000 * total_sigmas(baselines), "o", color=colour, markersize=4, label=label)
        axes.plot(
            [0, kilometres.max()], 1000 * constant + ppm * np.array([0, kilometres.max()]), color=colour
        )
    axes.set(xlabel="Length (km)", ylabel="3D sigma (mm)")
    axes.legend()
