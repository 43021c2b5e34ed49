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
)
from geoid_plugin.fields.columns import Columns, named, rows
from geoid_plugin.networks import Adjustment
from geoid_plugin.networks.local_frame import local_vectors
from geoid_plugin.networks.loops import Loops
from geoid_plugin.networks.significance import POWER
from geoid_plugin.networks.stations import indices_of
from geoid_plugin.reports import adjusted, literature
from geoid_plugin.reports.maps import Map, Plan
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import CALM
from geoid_plugin.reports.request import Request
from geoid_plugin.reports.stations import MOST_ELLIPSES
from geoid_plugin.reports.tables import MOST_RESULTS, Column, chosen_rows, declared

_TESTS = (
    "the whole vector, by an F test",
    "its largest component, by Pope's τ",
    "its largest component, by Baarda's w",
)
_MOST_LOOPS = 25


def write_adjustment_report(
    request: Request, result: Adjustment, stations: Columns, loops: Loops, exaggeration: float | None
) -> None:
    """`stations` are the columns of the adjusted stations."""
    page = Page(request, "Network adjustment")
    size = f"{len(result.ids):,} stations were adjusted from {counted(int(np.sum(~result.removed)), 'baseline')}."
    page.result(
        size,
        _precision(result, stations),
        adjusted.model_test_in_words(result),
        adjusted.outliers_in_words(result),
    )
    caption = "The network."
    if len(result.ids) <= MOST_ELLIPSES:
        caption += (
            f" The {100 * (1 - result.alpha):g}% confidence ellipses have the scale at the lower right."
        )
    page.map(caption, partial(_draw_network, result, exaggeration))
    _stations(page, request, result, stations)
    adjusted.key_figures(page, result)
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


def _draw_network(result: Adjustment, exaggeration: float | None, sheet: Map) -> None:
    plan = Plan(result.xyz)
    adjusted.draw_network(sheet, result, plan.xy)
    if len(result.ids) <= MOST_ELLIPSES:
        ellipses = result.ellipses()
        largest = 2 * ellipses.major.max()
        exaggeration = exaggeration or plan.exaggeration(largest, share=0.35)
        sheet.lines(plan.xy[:, None] + exaggeration * plan.turned(ellipses.outlines()), CALM)
        sheet.reference(1000 * largest, exaggeration / 1000, "mm", has_head=False)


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
            *declared(
                STATIONS, stations, "orthometric_height" * ("orthometric_height" in stations) + " se sn su"
            ),
        ],
        shown,
    )
    page.heading("Earth-centred coordinates")
    page.table(declared(STATIONS, stations, "id x y z sx sy sz"), shown)


def _control(page: Page, result: Adjustment) -> None:
    if not (control := result.control):
        return
    local = local_vectors(result.xyz[indices_of(result.ids, control.ids)], control.residuals)
    values = {**named("vx vy vz", control.residuals), **named("ve vn vu", local)}
    adjusted.control_table(page, result, declared(RESIDUALS, values, "ve vn vu vx vy vz"))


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
    values = residual_columns(result)
    own = [*declared(RESIDUALS, values, "length"), *_by_axis(declared(RESIDUALS, values, "ve vn vu"))]
    adjusted.observation_table(page, result, own, "Baseline residuals", decimals=0)


def _loops(page: Page, loops: Loops) -> None:
    is_repeat = np.array([len(legs) == 2 for legs in loops.legs], dtype=bool)
    every = {**loop_columns(loops), "stations": [" → ".join(route) for route in loops.routes]}
    for heading, chosen in ("Repeated baselines", is_repeat), ("Loop misclosures", ~is_repeat):
        if not chosen.any():
            continue
        values = rows(every, chosen)
        failed = loops.tests[chosen] > loops.critical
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
