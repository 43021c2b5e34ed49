"""The report of a comparison of two epochs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.fields.columns import Columns
from geoid_plugin.fields.deformation import DISPLACEMENTS, displacement_columns
from geoid_plugin.networks import Deformation
from geoid_plugin.networks.congruence import CongruenceStep
from geoid_plugin.networks.local_frame import local_vectors
from geoid_plugin.networks.significance import POWER
from geoid_plugin.networks.stations import select
from geoid_plugin.reports import literature
from geoid_plugin.reports.epochs import EpochSummary, epoch_table
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import ALARM, CALM, SMALL, as_written, shortened
from geoid_plugin.reports.request import Request
from geoid_plugin.reports.stations import (
    TRUE_DIRECTIONS,
    Movements,
    azimuths,
    in_order,
    map_of_movements,
    movement_in_words,
)
from geoid_plugin.reports.tables import MOST_EVIDENCE, MOST_RESULTS, Column, Rows, chosen_rows, declared

_FEWEST_PLOTS, _MOST_PLOTS = 12, 60
_LAYER = "Displacements"


def write_deformation_report(
    request: Request, result: Deformation, epochs: Sequence[EpochSummary], exaggeration: float | None
) -> None:
    page, values = Page(request, "Deformation between two epochs"), displacement_columns(result)
    local = local_vectors(result.xyz, result.displacements)
    page.result(verdict(result), _largest(result, local), _sensitivity(result))
    movements = Movements(result.ids, result.xyz, local[:, :2], result.ellipses(), result.moved)
    map_of_movements(page, movements, exaggeration, result.alpha, "mm")
    _displacements(page, request, result, values, local)
    _tests(page, result, values)
    _congruence(page, result)
    _epochs(page, result, epochs)
    _each_station(page, result, values, local)
    robust = result.screened is not None
    page.finish(
        "Each epoch is adjusted as a free network. "
        + "An iterative weighted similarity transformation (IWST) first sets aside the stations that clearly moved. "
        * robust
        + "The stable group is found by the congruence test θ² of the Hannover method. The displacements are "
        "transformed to that group, and each station is tested against the other stable ones. The significance level "
        f"of {result.alpha:g} is the chance that any station is called moved when none has. A movement that all "
        "stations share cannot be seen.",
        [literature.PELZER, *[literature.CHEN] * robust, literature.KOCH],
    )


def verdict(result: Deformation) -> str:
    moved = select(result.ids, result.moved)
    if moved:
        return f"{len(moved)} of {len(result.ids)} stations moved: {in_order(moved)}."
    if result.steps and result.steps[0].test > result.steps[0].critical:
        return "The network failed the congruence test, but no single station is shown to have moved."
    return f"None of the {len(result.ids)} stations moved significantly."


def _largest(result: Deformation, local: Array) -> str:
    if not result.moved.any():
        return ""
    index = int(np.argmax(np.linalg.norm(local, axis=1) * result.moved))
    return f"The largest movement is that of {result.ids[index]}: {movement_in_words(local[index], 'mm')}."


def _sensitivity(result: Deformation) -> str:
    known = result.detectable[np.isfinite(result.detectable).all(axis=1)]
    if not len(known):
        return ""
    _, horizontal, vertical = 1000 * np.median(known, axis=0)
    return (
        f"At a typical station, a movement of less than {horizontal:.1f} mm horizontally or {vertical:.1f} mm "
        "vertically could go unnoticed."
    )


def _displacements(page: Page, request: Request, result: Deformation, values: Columns, local: Array) -> None:
    coordinates, _ = request.coordinates_of(result.xyz)
    page.heading("Displacements")
    page.paragraph(
        "Later minus earlier, ± 1σ, relative to the mean of the stable stations.",
        TRUE_DIRECTIONS,
        coordinates.sentence(),
    )
    states = np.select(
        [result.moved, np.isnan(result.tests), result.stable],
        ["moved", "not tested", "stable"],
        "not significant",
    )
    page.table(
        [
            *declared(DISPLACEMENTS, values, "id"),
            *coordinates.columns(decimals=2),
            *declared(DISPLACEMENTS, values, "de±se dn±sn du±su"),
            Column("Δ horizontal", 1000 * np.hypot(local[:, 0], local[:, 1]), "mm", 1),
            Column("Azimuth", np.where(result.moved, azimuths(local), np.nan), "°", 0),
            Column("Verdict", states),
        ],
        chosen_rows(result.tests, _LAYER, names=result.ids, marked=result.moved, most=MOST_RESULTS),
    )


def _tests(page: Page, result: Deformation, values: Columns) -> None:
    horizontal, vertical = result.part_critical
    page.heading("The test of each station")
    page.paragraph(
        f"Test statistics have no unit. A station moved if its 3D statistic exceeds {result.critical:.2f}.",
        f"The horizontal one (critical value {horizontal:.2f}) and the vertical one ({vertical:.2f}) say what kind of "
        "movement it is.",
        f"The detectable movement is the smallest that the 3D test finds {POWER:.0%} of the time.",
    )
    page.table(
        declared(DISPLACEMENTS, values, "id test test_h test_v mdd_h mdd_v"),
        chosen_rows(result.tests, _LAYER, names=result.ids, marked=result.moved),
    )


def _congruence(page: Page, result: Deformation) -> None:
    page.heading("The stable group")
    page.paragraph(
        f"These stations form the datum: {in_order(select(result.ids, result.stable), MOST_RESULTS)}."
    )
    for number, names in enumerate((result.only_first, result.only_second), 1):
        if names:
            page.paragraph(f"Only in epoch {number}, and not analysed: {in_order(names, MOST_RESULTS)}.")
    if result.screened is not None:
        page.paragraph(
            f"Set aside by IWST before the test: {in_order(result.screened, MOST_RESULTS) or 'none'}."
        )
    if not (steps := result.steps):
        return
    page.paragraph(
        "The station with the largest share of θ² is taken out for as long as θ² exceeds its critical value, or that "
        f"station's own test statistic exceeds {result.critical:.2f}."
    )
    shown = sorted({*range(min(len(steps), MOST_EVIDENCE - 1)), len(steps) - 1})
    remark = f"These are the first and the last of {len(steps):,} steps." * (len(shown) < len(steps))
    page.table(
        [
            Column("Stations", [step.station_count for step in steps]),
            Column("Test statistic θ²", [step.test for step in steps], decimals=2),
            Column("Critical value", [step.critical for step in steps], decimals=2),
            Column("Largest share", [step.largest_share for step in steps]),
            Column("Its test statistic", [step.share_test for step in steps], decimals=2),
            Column("Outcome", [_outcome(step) for step in steps]),
        ],
        Rows(shown, np.zeros(len(steps), dtype=bool), remark),
    )


def _outcome(step: CongruenceStep) -> str:
    if step.removed:
        return "taken out"
    return "congruent" if step.test <= step.critical else "not congruent"


def _epochs(page: Page, result: Deformation, epochs: Sequence[EpochSummary]) -> None:
    epoch_table(page, epochs)
    test = result.variance_test
    if math.isfinite(test.ratio):
        outcome = "they are pooled" if test.ratio <= test.critical else "each epoch keeps its own"
        page.paragraph(
            f"The ratio of the variance factors is {test.ratio:.2f} against a critical value of "
            f"{test.critical:.2f}, so {outcome}. The tests have {test.dof:,.0f} degrees of freedom."
        )


def _each_station(page: Page, result: Deformation, values: Columns, local: Array) -> None:
    tested = int(np.isfinite(result.tests).sum())
    shown = np.argsort(-result.tests)[: min(max(_FEWEST_PLOTS, result.moved.sum()), _MOST_PLOTS, tested)]
    rings = 1000 * result.ellipses().outlines()
    (ups,) = declared(DISPLACEMENTS, values, "du±su")

    def draw(axes: Any, number: int) -> None:
        station = shown[number]
        tip = 1000 * local[station, :2]
        colour = ALARM if result.moved[station] else CALM
        axes.plot(*(rings[station] + tip).T, color=colour, linewidth=0.8)
        axes.plot([0, tip[0]], [0, tip[1]], color=colour, marker="o", markevery=[1], markersize=3)
        axes.plot(0, 0, "k+")
        axes.set_aspect("equal", adjustable="datalim")
        as_written(
            axes.set_title(f"{shortened(result.ids[station], 12)}: up {ups.cell(station)}", fontsize=SMALL)
        )

    page.heading("Each station")
    page.paragraph(
        "East and north in millimetres from the earlier position (+), with the confidence ellipse.",
        "The largest test statistic comes first.",
        f"Only {len(shown)} of {tested:,} stations are shown." * (len(shown) < tested),
    )
    page.panels(len(shown), draw, columns=4)
