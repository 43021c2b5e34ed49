"""The report of a comparison of two epochs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.common.errors import listing
from geoid_plugin.networks import Adjustment, Deformation
from geoid_plugin.networks.local_frame import local_covariances, local_vectors, sigmas
from geoid_plugin.networks.stations import select
from geoid_plugin.reports.adjustment import millimetres
from geoid_plugin.reports.page import Page, fixed

_MOST_LABELS = 60


def write_deformation_report(
    path: Path,
    result: Deformation,
    epochs: Sequence[tuple[str, Adjustment]],
    exaggeration: float,
    warnings: Sequence[str],
) -> None:
    """`epochs` are the name and the free adjustment of each."""
    page = Page("Deformation between two epochs")
    page.paragraph(verdict(result))
    for warning in warnings:
        page.warning(warning)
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
    page.write(path)


def verdict(result: Deformation) -> str:
    moved = select(result.ids, result.moved)
    if moved:
        return f"{len(moved)} of {len(result.ids)} stations moved: {listing(moved, 50)}."
    if result.steps and result.steps[0].test > result.steps[0].critical:
        return "The network failed the congruence test, but no single station is shown to have moved."
    return f"None of the {len(result.ids)} stations moved significantly."


def _epochs(page: Page, result: Deformation, epochs: Sequence[tuple[str, Adjustment]]) -> None:
    page.heading("Each epoch, adjusted free")
    page.table(
        ["Epoch", "Stations", "Baselines", "Outliers", "dof", "vᵀPv", "Variance factor", "Factor used"],
        (
            [
                f"{number}: {name}",
                len(epoch.ids),
                len(epoch.baselines),
                epoch.outliers.sum(),
                epoch.dof,
                fixed(epoch.vtpv, 3),
                f"{epoch.variance_factor:.4g}" if epoch.dof else "–",
                f"{used:.4g}",
            ]
            for number, ((name, epoch), used) in enumerate(zip(epochs, result.variance_test.factors), 1)
        ),
    )
    test = result.variance_test
    if math.isfinite(test.ratio):
        outcome = "they are pooled" if test.ratio <= test.critical else "each epoch keeps its own"
        page.paragraph(
            f"The ratio of the variance factors is {test.ratio:.2f} against a critical value of "
            f"{test.critical:.2f}, so {outcome}. The tests below have {test.dof:g} degrees of freedom."
        )


def _congruence(page: Page, result: Deformation) -> None:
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
        f"ellipses on the map are enlarged {exaggeration:,.10g} times."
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
        ["Station", "East", "North", "Up", "3D", "σ east", "σ north", "σ up", "Test", ""],
        (
            [name, *millimetres(row), fixed(test, 2), state]
            for name, row, test, state in zip(result.ids, values, result.tests, states)
        ),
        result.moved,
    )


def _draw_map(axes: Any, result: Deformation, exaggeration: float) -> None:
    centre = np.broadcast_to(result.xyz.mean(axis=0), result.xyz.shape)
    places = local_vectors(centre, result.xyz - centre)[:, :2]
    arrows = exaggeration * local_vectors(result.xyz, result.displacements)[:, :2]
    rings = (places + arrows)[:, None] + exaggeration * result.ellipses().outlines()
    for chosen, colour, marker in (~result.moved, "#0072b2", "o"), (result.moved, "#d55e00", "D"):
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
            axes.annotate(name, place, xytext=(5, 5), textcoords="offset points", parse_math=False)
    axes.set(xlabel="East (m)", ylabel="North (m)")
    axes.set_aspect("equal", adjustable="datalim")
