"""The reports on a comparison of methods, on a geoid's accuracy, and on a converted grid."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.grid import Grid
from geoid_plugin.reports.page import Page, fixed
from geoid_plugin.reports.surface import describe_coefficients, draw_residuals
from geoid_plugin.surfaces import Samples
from geoid_plugin.surfaces.comparison import error_statistics, relative_errors
from geoid_plugin.surfaces.fitting import Fit

_STATISTICS = {"min": "Least", "max": "Greatest", "mean": "Mean", "mae": "Mean absolute", "rms": "RMS"}


def _in_cm(statistics: Mapping[str, Array]) -> list[list[str]]:
    return [[fixed(100 * value, 2) for value in statistics[key]] for key in _STATISTICS]


def write_comparison_report(
    path: Path,
    names: list[str],
    errors: Array,
    statistics: Mapping[str, Array],
    tolerance: float,
    on_checks: bool,
    warnings: Sequence[str],
) -> None:
    page = Page("Methods of fitting a geoid, compared")
    where = "check points" if on_checks else "benchmarks, each left out in turn"
    page.paragraph(
        f"At {errors.shape[1]} {where}, {names[0]} does best, with {100 * statistics['rms'][0]:.1f} cm RMS. "
        "Errors are observed minus predicted, in cm. Small differences between variants may be chance."
    )
    for warning in warnings:
        page.warning(warning)
    headers = ["Variant", *_STATISTICS.values(), f"Within {100 * tolerance:g} cm"]
    page.table(headers, zip(names, *_in_cm(statistics), statistics["within"]))

    def draw(axes: Any) -> None:
        axes.barh(np.arange(len(names))[::-1], np.nan_to_num(100 * statistics["rms"]), tick_label=names)
        axes.set_xlabel("RMS (cm)")

    page.plot("The variants by RMS.", draw)
    page.write(path)


def write_evaluation_report(
    path: Path, name: str, differences: Samples, fit: Fit, warnings: Sequence[str]
) -> None:
    page, used = Page(f"Evaluation of {name}"), differences.select(fit.used)
    page.paragraph(f"Observed minus geoid at {len(used)} benchmarks, in cm.")
    for warning in warnings:
        page.warning(warning)
    errors = np.array([used.values, fit.residual[fit.used]])
    spreads = [fixed(100 * np.std(row, ddof=1), 2) if len(row) > 1 else "–" for row in errors]
    rows = zip(["As it is", f"After a {fit.surface.name}"], *_in_cm(error_statistics(errors, 0)), spreads)
    page.table(["", *_STATISTICS.values(), "Standard deviation"], rows)
    page.plot("After the datum shift.", lambda axes: draw_residuals(fit, fit.residual, axes))
    page.heading("By distance")
    page.paragraph("The error of a height difference between two benchmarks, before the datum shift.")
    classes = (
        [f"{low / 1000:g} to {high / 1000:g}", pairs, fixed(100 * rms, 2), fixed(ppm, 2)]
        for low, high, pairs, rms, ppm in relative_errors(used)
    )
    page.table(["Distance (km)", "Pairs", "RMS (cm)", "RMS (ppm)"], classes)
    describe_coefficients(page, fit.surface)
    page.write(path)


def write_grid_report(path: Path, grid: Grid, proj_string: str, warnings: Sequence[str]) -> None:
    page = Page(f"Geoid grid {grid}")
    for warning in warnings:
        page.warning(warning)
    page.figures(
        [
            ("Nodes", f"{len(grid.x)} × {len(grid.y)}, {np.isnan(grid.values).sum()} of them unknown"),
            ("Longitude", f"{grid.west:.6f}° to {grid.x[-1]:.6f}°, by {grid.x_step * 3600:g}″"),
            ("Latitude", f"{grid.south:.6f}° to {grid.y[-1]:.6f}°, by {grid.y_step * 3600:g}″"),
            ("Geoid height", f"{np.nanmin(grid.values):.3f} m to {np.nanmax(grid.values):.3f} m"),
            (
                "PROJ, from ellipsoidal to orthometric heights",
                proj_string or "PROJ reads .tif and .gtx only.",
            ),
        ]
    )
    page.write(path)
