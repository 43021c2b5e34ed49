"""The report of a network adjustment."""

from __future__ import annotations

from functools import partial

import numpy as np

from geoid_plugin.common.text import counted
from geoid_plugin.fields.adjustment import (
    LOOPS,
    RESIDUALS,
    STATIONS,
    loop_columns,
    residual_columns,
    station_columns,
)
from geoid_plugin.fields.columns import Columns, named, rows
from geoid_plugin.networks import Adjustment
from geoid_plugin.networks.local_frame import local_vectors
from geoid_plugin.networks.loops import Loops
from geoid_plugin.networks.significance import POWER, variance_factor_bounds
from geoid_plugin.networks.stations import indices_of, select
from geoid_plugin.reports import literature
from geoid_plugin.reports.maps import Map, Plan
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import ALARM, CALM, GREY
from geoid_plugin.reports.request import Request
from geoid_plugin.reports.stations import MOST_ELLIPSES, in_order
from geoid_plugin.reports.tables import MOST_RESULTS, Column, chosen_rows, declared, fixed

_TESTS = (
    "the whole vector, by an F test",
    "its largest component, by Pope's τ",
    "its largest component, by Baarda's w",
)
_MOST_LOOPS = 25


def write_adjustment_report(
    request: Request, result: Adjustment, loops: Loops, exaggeration: float | None
) -> None:
    page, stations = Page(request, "Network adjustment"), station_columns(result)
    size = f"{len(result.ids):,} stations were adjusted from {counted(int(np.sum(~result.removed)), 'baseline')}."
    page.result(size, _precision(result, stations), _model_test(result), _outliers(result))
    caption = "The network."
    if len(result.ids) <= MOST_ELLIPSES:
        caption += (
            f" The {100 * (1 - result.alpha):g}% confidence ellipses have the scale at the lower right."
        )
    page.map(caption, partial(_draw_network, result, exaggeration))
    _stations(page, request, result, stations)
    _figures(page, result)
    _control(page, result)
    _baselines(page, result)
    _loops(page, loops)
    page.finish(
        "The baselines are adjusted by least squares with their full covariances. Each is tested for a blunder in "
        f"{_TESTS[result.test]}. The significance level of {result.alpha:g} is shared among all baselines. The results "
        "are in the reference frame and at the epoch of the input.",
        [literature.KOCH, literature.BAARDA, literature.POPE],
    )


def _precision(result: Adjustment, stations: Columns) -> str:
    horizontal = 1000 * np.hypot(stations["se"], stations["sn"])
    vertical = 1000 * np.asarray(stations["su"])
    if not (free := vertical > 0).any():
        return ""
    weakest = int(np.argmax(np.hypot(horizontal, vertical)))
    return (
        f"A typical station has a sigma of {np.median(horizontal[free]):.1f} mm horizontally and "
        f"{np.median(vertical[free]):.1f} mm in height; the weakest, {result.ids[weakest]}, has "
        f"{horizontal[weakest]:.1f} and {vertical[weakest]:.1f} mm."
    )


def _model_test(result: Adjustment) -> str:
    if not result.dof:
        return "There is no redundancy, so nothing could be tested."
    if result.estimated_factors:
        return "The weights were scaled to fit the residuals, so the global model test does not apply."
    return f"The global model test {'passed' if result.model_test_passed else 'failed'}."


def _outliers(result: Adjustment) -> str:
    if np.isnan(result.tests).all():
        return "No single baseline could be tested." if result.dof else ""
    if not result.outliers.any():
        return "No outlier was found."
    return f"Outliers: {result.outliers.sum()} found, {result.removed.sum()} removed."


def _draw_network(result: Adjustment, exaggeration: float | None, sheet: Map) -> None:
    plan = Plan(result.xyz)
    baselines = plan.xy[np.column_stack(result.baselines.station_indices(result.ids))]
    sheet.lines(baselines[~result.outliers], "#b0b0b0", "Baseline", width=0.5)
    sheet.lines(baselines[result.outliers], ALARM, "Outlier", width=1.2)
    if len(result.ids) <= MOST_ELLIPSES:
        ellipses = result.ellipses()
        largest = 2 * ellipses.major.max()
        exaggeration = exaggeration or plan.exaggeration(largest, share=0.35)
        sheet.lines(plan.xy[:, None] + exaggeration * plan.turned(ellipses.outlines()), CALM)
        sheet.reference(1000 * largest, exaggeration / 1000, "mm", has_head=False)
    sheet.points(plan.xy[~result.datum], "Station", GREY, size=2)
    sheet.points(plan.xy[result.datum], "Datum station", "black", "^", size=3)
    sheet.names(plan.xy, result.ids, result.datum)


def _stations(page: Page, request: Request, result: Adjustment, stations: Columns) -> None:
    coordinates, heights = request.coordinates_of(result.xyz)
    weakness = np.trace(result.cofactors, axis1=1, axis2=2)
    shown = chosen_rows(weakness, "Adjusted stations", names=result.ids, most=MOST_RESULTS)
    page.heading("Adjusted coordinates")
    page.paragraph(
        coordinates.sentence(), f"The sigmas are {'a posteriori' if result.sigma_dof else 'a priori'}."
    )
    page.table(
        [
            *declared(STATIONS, stations, "id"),
            *coordinates.columns(decimals=4),
            Column("Ellipsoidal height", heights, "m", 4),
            *declared(STATIONS, stations, "se sn su"),
        ],
        shown,
    )
    page.heading("Earth-centred coordinates")
    page.table(declared(STATIONS, stations, "id x y z sx sy sz"), shown)


def _figures(page: Page, result: Adjustment) -> None:
    members = "all stations" if result.datum.all() else in_order(select(result.ids, result.datum))
    kind = "weighted control at" if result.control else "fixed at" if result.fixed else "free, over"
    figures = [
        ("Datum", f"{kind} {members}"),
        ("Degrees of freedom", f"{result.dof:,}"),
        ("Weighted sum of squared residuals, vᵀPv", fixed(result.vtpv, 3)),
    ]
    if result.estimated_factors:
        horizontal, vertical = (fixed(factor, 3) for factor in result.estimated_factors)
        figures.append(
            ("Variance factors, estimated and applied", f"{horizontal} horizontal, {vertical} vertical")
        )
    elif result.dof:
        low, high = variance_factor_bounds(result.alpha, result.dof)
        horizontal, vertical = (fixed(factor, 3) for factor in result.component_factors)
        figures += [
            (
                "Variance factor",
                f"{result.variance_factor:.3f}; the test passes from {low:.3f} to {high:.3f}",
            ),
            ("Its parts", f"{horizontal} horizontal, {vertical} vertical"),
        ]
    page.heading("The adjustment")
    page.figures(figures)


def _control(page: Page, result: Adjustment) -> None:
    if not (control := result.control):
        return
    page.heading("Weighted control")
    page.paragraph("Residuals are given minus adjusted. The control is tested as the baselines are.")
    values = {
        **named("vx vy vz", control.residuals),
        **named(
            "ve vn vu", local_vectors(result.xyz[indices_of(result.ids, control.ids)], control.residuals)
        ),
        "test": control.checks.tests,
        "critical": control.checks.critical,
    }
    columns = [
        Column("Station", control.ids),
        *declared(RESIDUALS, values, "ve vn vu vx vy vz test critical"),
    ]
    # No layer has these rows, so none is left out.
    count = len(control.ids)
    page.table(
        columns, chosen_rows(control.checks.tests, "", names=control.ids, marked=control.outliers, most=count)
    )


def _by_axis(columns: list[Column]) -> list[Column]:
    """Headed East or X, and not Residual east or Misclosure X, to leave room for the stations' names."""
    return [column._replace(label=column.label.split()[-1].capitalize()) for column in columns]


def _baselines(page: Page, result: Adjustment) -> None:
    page.heading("Baselines")
    page.paragraph(
        "East, north and up are the residuals, observed minus adjusted.",
        "A baseline is an outlier if its test statistic exceeds the critical value.",
        f"The detectable blunder is the smallest that the test finds {POWER:.0%} of the time, in the worst of east, "
        "north and up.",
        "The redundancy is the mean over the three components.",
        "The shift is how far such a blunder would move the two stations relative to each other.",
    )
    values, checks = residual_columns(result), result.checks
    names = list(map(result.baselines.label, range(len(result.baselines))))
    states = np.select(
        [result.removed, result.outliers, np.isnan(result.tests)],
        ["removed", "outlier", "not tested"],
        "accepted",
    )
    page.table(
        [
            Column("Baseline", names),
            *declared(RESIDUALS, values, "length"),
            *_by_axis(declared(RESIDUALS, values, "ve vn vu")),
            *declared(RESIDUALS, values, "test critical"),
            Column("Redundancy", checks.redundancy.mean(axis=1), decimals=2),
            Column("Detectable blunder", 1000 * checks.detectable.max(axis=1), "mm", 0),
            Column("Shift", 1000 * checks.shift, "mm", 0),
            Column("Verdict", states),
        ],
        chosen_rows(
            result.tests / result.critical, "Baseline residuals", names=names, marked=result.outliers
        ),
    )


def _loops(page: Page, loops: Loops) -> None:
    is_repeat = np.array([len(legs) == 2 for legs in loops.legs], dtype=bool)
    every = {**loop_columns(loops), "stations": [" → ".join(route) for route in loops.routes]}
    for heading, chosen in ("Repeated baselines", is_repeat), ("Loop misclosures", ~is_repeat):
        if not chosen.any():
            continue
        values, failed = rows(every, chosen), loops.tests[chosen] > loops.critical
        page.heading(heading)
        page.paragraph(
            f"Before adjusting, {failed.sum():,} of {chosen.sum():,} exceed what the baselines' covariances allow: a "
            f"test statistic of {loops.critical:.2f}. The worst come first."
        )
        page.table(
            [
                *declared(LOOPS, values, "stations length"),
                *_by_axis(declared(LOOPS, values, "mx my mz")),
                *declared(LOOPS, values, "misclosure ppm test"),
            ],
            chosen_rows(values["test"], "Loops", marked=failed, most=_MOST_LOOPS),
        )
