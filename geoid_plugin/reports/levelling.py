"""The report of a levelling network."""

from __future__ import annotations

from functools import partial

import numpy as np

from geoid_plugin.common.text import counted
from geoid_plugin.fields.columns import Columns
from geoid_plugin.fields.levelling import BENCHMARKS, LOOPS, RESIDUALS, benchmark_columns, residual_columns
from geoid_plugin.networks import Adjustment
from geoid_plugin.networks.significance import POWER
from geoid_plugin.networks.stations import Sites
from geoid_plugin.reports import adjusted, literature
from geoid_plugin.reports.maps import Map, Plan
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.request import Request
from geoid_plugin.reports.tables import MOST_RESULTS, Column, chosen_rows, declared

_TESTS = ("an F test", "Pope's τ", "Baarda's w")


def write_levelling_report(
    request: Request, result: Adjustment, sites: Sites, loops: Columns, tolerance: float
) -> None:
    """`tolerance` is that of a loop of one kilometre, in metres."""
    page = Page(request, "Levelling network")
    values = benchmark_columns(result)
    lines = counted(int(np.sum(~result.removed)), "height difference")
    page.result(
        f"{len(result.ids):,} benchmarks were adjusted from {lines}.",
        _precision(result, values),
        _closures(loops, tolerance),
        adjusted.model_test_in_words(result),
        adjusted.outliers_in_words(result),
    )
    if np.isfinite(sites.of(result.ids)).all(axis=1).sum() > 1:
        page.map("The network.", partial(_draw, result, sites))
    _heights(page, request, result, sites, values)
    adjusted.key_figures(page, result)
    if result.control:
        adjusted.control_table(
            page, result, [Column("Residual", 1000 * result.control.residuals[:, 0], "mm", 2)]
        )
    _lines(page, result)
    _loops(page, loops)
    page.finish(
        f"The height differences are adjusted by least squares. Each is tested for a blunder by {_TESTS[result.test]}, "
        f"and the significance level of {result.alpha:g} is shared among them. They are taken as given: no orthometric "
        "or normal correction is applied, nor one for the staffs.",
        [literature.KOCH, literature.BAARDA, literature.POPE],
    )


def _precision(result: Adjustment, values: Columns) -> str:
    sigmas = 1000 * np.asarray(values["sigma"])
    if not sigmas.any():
        return ""
    return (
        f"A typical height has a sigma of {np.median(sigmas[sigmas > 0]):.2f} mm; the weakest, "
        f"{result.ids[int(sigmas.argmax())]}, has {sigmas.max():.2f} mm."
    )


def _closures(loops: Columns, tolerance: float) -> str:
    exceeded = np.ma.compressed(loops["exceeded"])
    if not len(exceeded):
        return ""
    return (
        f"{np.sum(~exceeded):,} of {counted(len(exceeded), 'loop')} close within {1000 * tolerance:g} mm·√km."
    )


def _draw(result: Adjustment, sites: Sites, sheet: Map) -> None:
    xyz = sites.of(result.ids)
    xy = np.full((len(xyz), 2), np.nan)
    placed = np.isfinite(xyz[:, 0])
    xy[placed] = Plan(xyz[placed], sites.on_earth).xy
    adjusted.draw_network(sheet, result, xy)


def _heights(page: Page, request: Request, result: Adjustment, sites: Sites, values: Columns) -> None:
    coordinates, _ = request.coordinates_of(sites.of(result.ids), sites.on_earth)
    is_placed = bool(np.isfinite(coordinates.x).any())
    page.heading("Adjusted heights")
    page.paragraph(
        f"The sigmas are {'a posteriori' if result.sigma_dof else 'a priori'}.",
        coordinates.sentence() * is_placed,
    )
    page.table(
        [
            *declared(BENCHMARKS, values, "id"),
            *coordinates.columns(decimals=1) * is_placed,
            *declared(BENCHMARKS, values, "height sigma"),
        ],
        chosen_rows(values["sigma"], "Adjusted benchmarks", names=result.ids, most=MOST_RESULTS),
    )


def _lines(page: Page, result: Adjustment) -> None:
    page.heading("Height differences")
    page.paragraph(
        "The residual is observed minus adjusted.",
        "A line is an outlier if its test statistic exceeds the critical value.",
        f"The detectable blunder is the smallest that the test finds {POWER:.0%} of the time.",
        "The shift is how far such a blunder would move the two benchmarks relative to each other.",
    )
    names = "length " * bool(np.isfinite(result.baselines.lengths).any()) + "dh sigma residual"
    adjusted.observation_table(
        page, result, declared(RESIDUALS, residual_columns(result), names), "Line residuals", decimals=1
    )


def _loops(page: Page, loops: Columns) -> None:
    tests, critical, by_length = (
        np.asarray(loops[name], dtype=float) for name in ("test", "critical", "root_km")
    )
    if not len(tests):
        return
    has_lengths = bool(np.isfinite(by_length).any())
    page.heading("Loop misclosures")
    page.paragraph(
        f"Before adjusting, {np.sum(tests > critical):,} of {len(tests):,} exceed what the lines' sigmas allow: a test "
        f"statistic of {critical[0]:.2f}. A loop of two benchmarks is a line that was levelled twice.",
        "The worst come first.",
    )
    names = "stations length misclosure allowed root_km test" if has_lengths else "stations misclosure test"
    failed = np.ma.filled(loops["exceeded"], False) | (tests > critical)
    page.table(
        declared(LOOPS, loops, names),
        chosen_rows(by_length if has_lengths else tests, "Loops", marked=failed),
    )
