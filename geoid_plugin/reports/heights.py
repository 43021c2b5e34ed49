"""The reports on a comparison of methods, on a geoid's accuracy, and on a converted grid."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.text import counted, plain_number
from geoid_plugin.fields.heights import ERROR_STATISTICS, EVALUATION
from geoid_plugin.reports import literature
from geoid_plugin.reports.benchmarks import Heights, benchmark_table, describe_coefficients, draw_errors
from geoid_plugin.reports.maps import extent_in_words
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import CALM
from geoid_plugin.reports.request import Coordinates, Request
from geoid_plugin.reports.tables import Column, declared
from geoid_plugin.surfaces import Samples
from geoid_plugin.surfaces.comparison import error_statistics, relative_errors
from geoid_plugin.surfaces.fitting import Fit


class Comparison(NamedTuple):
    """`errors` is [method, point] in metres, the best method first. `xy` are the points' places in metres."""

    methods: Sequence[str]
    errors: Array
    ids: Sequence[str]
    xy: Array
    tolerance: float
    on_check_points: bool


def _statistic_columns(statistics: Mapping[str, Array]) -> list[Column]:
    return [Column.of(field, statistics[field.name]) for field in ERROR_STATISTICS]


def write_comparison_report(request: Request, comparison: Comparison) -> None:
    page = Page(request, "Methods of fitting a geoid, compared")
    methods = comparison.methods
    statistics = error_statistics(comparison.errors, comparison.tolerance)
    where = "check points" if comparison.on_check_points else "benchmarks, each left out in turn"
    page.result(
        f"At {len(comparison.ids):,} {where}, the best method is “{methods[0]}”, with an RMS of "
        f"{100 * statistics['rms'][0]:.1f} cm.",
        "Small differences between methods may be chance.",
    )
    no_blunders = np.zeros(len(comparison.ids), dtype=bool)
    draw_best = partial(draw_errors, comparison.xy, comparison.ids, comparison.errors[0], no_blunders)
    page.map("The errors of the best method.", draw_best)
    page.heading("Ranking")
    page.paragraph("Errors are observed minus predicted.")
    within = Column(f"Within {plain_number(100 * comparison.tolerance)} cm", statistics["within"])
    page.table([Column.of_words("Method", methods), *_statistic_columns(statistics), within])

    def draw(axes: Any) -> None:
        bars = np.nan_to_num(100 * statistics["rms"])
        axes.barh(
            np.arange(len(methods))[::-1], bars, tick_label=list(map(page.translate, methods)), color=CALM
        )
        axes.set_xlabel("RMS (cm)")

    page.plot("The methods by their RMS.", draw, height=3.4)
    page.finish(
        f"Each method is fitted to the benchmarks' geoid heights, less the base model. It is judged at the {where}.",
        [literature.CRESSIE, literature.HARDY, literature.SHEPARD, literature.JANG],
    )


def write_evaluation_report(
    request: Request, name: str, differences: Samples, fit: Fit, coordinates: Coordinates, heights: Heights
) -> None:
    page = Page(request, f"Evaluation of {name}")
    used = differences.select(fit.used)
    errors = np.array([used.values, fit.residual[fit.used]])
    spreads = 100 * np.std(errors, axis=1, ddof=1) if len(used) > 1 else np.full(2, np.nan)
    mean = 100 * used.values.mean()
    page.result(
        f"At {counted(len(used), 'benchmark')}, the measured geoid heights lie {abs(mean):.1f} cm "
        f"{'above' if mean > 0 else 'below'} {name} on average.",
        f"The standard deviation is {spreads[0]:.1f} cm, and {spreads[1]:.1f} cm after a {fit.surface.name}."
        * (len(used) > 1),
    )
    draw = partial(draw_errors, fit.xy, fit.ids, fit.residual, fit.outlier)
    page.map("What remains at each benchmark after the datum shift.", draw)
    page.table(
        [
            Column.of_words("Observed minus geoid", ["As it is", "After the datum shift"]),
            *_statistic_columns(error_statistics(errors, 0)),
            Column("Standard deviation", spreads, "cm", 2),
        ]
    )
    page.heading("Benchmarks")
    page.paragraph("The difference is N = h − H minus the geoid.", coordinates.sentence())
    columns = declared(
        EVALUATION, {"difference": differences.values, "residual": fit.residual}, "difference residual"
    )
    benchmark_table(page, fit, coordinates, heights, columns, "Differences")
    _by_distance(page, used)
    describe_coefficients(page, fit.surface)
    page.finish(
        "The geoid is compared with N = h − H at each benchmark. A datum shift, fitted by least squares, then takes up "
        "the offset and the tilt between the two height datums.",
        [literature.HEISKANEN_MORITZ, *literature.of_model(name)],
    )


def _by_distance(page: Page, differences: Samples) -> None:
    if not (classes := list(relative_errors(differences))):
        return
    lows, highs, pairs, rms, ppm = map(np.array, zip(*classes))
    page.heading("By distance")
    page.paragraph("This is the error of a height difference between two benchmarks, before the datum shift.")
    spans = [f"{plain_number(low / 1000)} to {plain_number(high / 1000)}" for low, high in zip(lows, highs)]
    page.table(
        [
            Column("Distance", spans, "km", holds_words=True),
            Column("Pairs", pairs),
            Column("RMS", 100 * rms, "cm", 2),
            Column("RMS", ppm, "ppm", 2),
        ]
    )


def write_grid_report(request: Request, grid: Grid, proj_string: str) -> None:
    is_offset = grid.datums.is_offset
    page = Page(request, f"{'Offset' if is_offset else 'Geoid'} grid {grid}")
    values = "offsets" if is_offset else "geoid heights"
    page.result(
        f"The grid has {grid.columns:,} × {grid.rows:,} nodes, of which {np.isnan(grid.values).sum():,} have no value.",
        f"Its {values} run from {np.nanmin(grid.values):.3f} m to {np.nanmax(grid.values):.3f} m.",
    )
    page.map(
        f"The grid. {extent_in_words(grid)}",
        lambda sheet: sheet.grid_in_degrees(
            grid, grid.values, "Offset (m)" if is_offset else "Geoid height N (m)"
        ),
    )
    page.heading("Nodes")
    page.figures(
        [
            (
                "Longitude",
                f"{grid.west:.6f}° to {grid.x[-1]:.6f}°, by {plain_number(grid.x_step * 3600, 6)}″",
            ),
            (
                "Latitude",
                f"{grid.south:.6f}° to {grid.y[-1]:.6f}°, by {plain_number(grid.y_step * 3600, 6)}″",
            ),
            (
                "PROJ, adding the offsets" if is_offset else "PROJ, from ellipsoidal to orthometric heights",
                proj_string or "PROJ reads .tif and .gtx only.",
            ),
        ]
    )
    page.finish(
        "A grid in WGS 84 degrees keeps its nodes. Any other is interpolated bilinearly onto nodes in degrees."
    )
