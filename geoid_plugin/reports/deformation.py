"""The report of a comparison of two epochs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.common.errors import listing
from geoid_plugin.common.progress import Progress
from geoid_plugin.networks import Deformation
from geoid_plugin.networks.local_frame import local_covariances, local_vectors, sigmas
from geoid_plugin.networks.significance import POWER
from geoid_plugin.networks.stations import select
from geoid_plugin.reports.epochs import EpochSummary, epoch_table
from geoid_plugin.reports.page import ALARM, CALM, Page, as_written, fixed, millimetres, name_point

_MOST_LABELS = _MOST_PLOTS = 60


def write_deformation_report(
    path: Path,
    result: Deformation,
    epochs: Sequence[EpochSummary],
    exaggeration: float,
    warnings: Sequence[str],
    progress: Progress,
) -> None:
    page = Page("Deformation between two epochs", progress)
    page.paragraph(verdict(result))
    page.warnings(warnings)
    stable = select(result.ids, result.stable)
    page.figures(
        [
            ("Stable group (the datum)", listing(stable, len(stable))),
            *(
                (f"Only in epoch {number}", listing(names, len(names)))
                for number, names in enumerate((result.only_first, result.only_second), 1)
                if names
            ),
            ("Significance level", f"{result.alpha:g}, for all stations together"),
        ]
    )
    page.plot(
        f"Horizontal displacements and their {100 * (1 - result.alpha):g}% confidence ellipses, enlarged "
        f"{exaggeration:,.10g} times. Moved stations are orange diamonds.",
        lambda axes: _draw_map(axes, result, exaggeration),
    )
    _epochs(page, result, epochs)
    _congruence(page, result)
    _displacements(page, result, exaggeration)
    _each_station(page, result)
    page.write(path)


def verdict(result: Deformation) -> str:
    moved = select(result.ids, result.moved)
    if moved:
        return f"{len(moved)} of {len(result.ids)} stations moved: {listing(moved, 50)}."
    if result.steps and result.steps[0].test > result.steps[0].critical:
        return "The network failed the congruence test, but no single station is shown to have moved."
    return f"None of the {len(result.ids)} stations moved significantly."


def _epochs(page: Page, result: Deformation, epochs: Sequence[EpochSummary]) -> None:
    epoch_table(page, epochs)
    test = result.variance_test
    if math.isfinite(test.ratio):
        outcome = "they are pooled" if test.ratio <= test.critical else "each epoch keeps its own"
        page.paragraph(
            f"The ratio of the variance factors is {test.ratio:.2f} against a critical value of "
            f"{test.critical:.2f}, so {outcome}. The tests below have {test.dof:g} degrees of freedom."
        )


def _congruence(page: Page, result: Deformation) -> None:
    if result.screened is not None:
        page.heading("IWST")
        page.paragraph(
            "In the datum with the least sum of absolute displacements, these candidates moved significantly, and "
            f"were taken out: {listing(result.screened, len(result.screened)) or 'none'}."
        )
    if not result.steps:
        return
    page.heading("Congruence, step by step")
    page.paragraph(
        "The station with the largest share is taken out while θ² exceeds its critical value, or that "
        f"station's own test exceeds {result.critical:.2f}."
    )
    page.table(
        ["Stations", "θ² test", "Critical", "Largest share", "Its test", "Outcome"],
        (
            [
                step.station_count,
                fixed(step.test, 2),
                fixed(step.critical, 2),
                step.largest_share,
                fixed(step.share_test, 2),
                "taken out"
                if step.removed
                else "congruent"
                if step.test <= step.critical
                else "not congruent",
            ]
            for step in result.steps
        ),
    )


def _displacements(page: Page, result: Deformation, exaggeration: float) -> None:
    page.heading("Displacements")
    page.paragraph(
        "Later minus earlier, relative to the mean of the stable group, in mm with sigmas (1σ). A station "
        f"moved if its 3D test against the other stable stations exceeds {result.critical:.2f}. Arrows and "
        f"ellipses on the map are enlarged {exaggeration:,.10g} times. The horizontal test has the critical value "
        f"{result.part_critical[0]:.2f} and the vertical one {result.part_critical[1]:.2f}. The last figure is the "
        f"smallest displacement that the 3D test finds {POWER:.0%} of the time, in the worst direction."
    )
    local = local_vectors(result.xyz, result.displacements)
    values = np.c_[
        local, np.linalg.norm(local, axis=1), sigmas(local_covariances(result.xyz, result.covariances))
    ]
    states = np.select(
        [result.moved, np.isnan(result.tests), result.stable],
        ["moved", "not tested", "stable"],
        "not significant",
    )
    page.table(
        [
            "Station",
            "East",
            "North",
            "Up",
            "3D",
            "σ east",
            "σ north",
            "σ up",
            "3D test",
            "Horizontal",
            "Vertical",
            "Detectable",
            "",
        ],
        (
            [name, *millimetres(row), *(fixed(test, 2) for test in tests), *millimetres(least[:1]), state]
            for name, row, tests, least, state in zip(
                result.ids, values, np.c_[result.tests, result.part_tests], result.detectable, states
            )
        ),
        result.moved,
    )


def _each_station(page: Page, result: Deformation) -> None:
    page.heading("Each station")
    shown = np.argsort(-result.tests)[: min(_MOST_PLOTS, np.isfinite(result.tests).sum())]
    local, rings = 1000 * local_vectors(result.xyz, result.displacements), 1000 * result.ellipses().outlines()
    up_sigmas = 1000 * sigmas(local_covariances(result.xyz, result.covariances))[:, 2]

    def draw(axes: Any, number: int) -> None:
        i = shown[number]
        (east, north, up), colour = local[i], ALARM if result.moved[i] else CALM
        axes.plot(*(rings[i] + local[i, :2]).T, color=colour, linewidth=0.8)
        axes.plot([0, east], [0, north], color=colour, marker="o", markevery=[1], markersize=3)
        axes.plot(0, 0, "k+")
        axes.set_aspect("equal", adjustable="datalim")
        as_written(axes.set_title(f"{result.ids[i]}: up {fixed(up)} ± {fixed(up_sigmas[i])}", fontsize=9))

    caption = "East and north in mm, from the earlier position (+), with the confidence ellipse; largest test first."
    page.panels(
        caption + (f" Only {len(shown)} are shown." if len(shown) == _MOST_PLOTS else ""), len(shown), draw
    )


def _draw_map(axes: Any, result: Deformation, exaggeration: float) -> None:
    centre = np.broadcast_to(result.xyz.mean(axis=0), result.xyz.shape)
    places = local_vectors(centre, result.xyz - centre)[:, :2]
    arrows = exaggeration * local_vectors(result.xyz, result.displacements)[:, :2]
    rings = (places + arrows)[:, None] + exaggeration * result.ellipses().outlines()
    for chosen, colour, marker in (~result.moved, CALM, "o"), (result.moved, ALARM, "D"):
        if chosen.any():
            axes.plot(*rings[chosen].T, color=colour, linewidth=0.7)
            axes.plot(*places[chosen].T, marker, color=colour, markersize=4)
            axes.quiver(
                *places[chosen].T,
                *arrows[chosen].T,
                color=colour,
                angles="xy",
                scale_units="xy",
                scale=1,
                width=0.003,
            )
    if len(places) <= _MOST_LABELS:
        for name, place in zip(result.ids, places):
            name_point(axes, name, place)
    axes.set(xlabel="East (m)", ylabel="North (m)")
    axes.set_aspect("equal", adjustable="datalim")
