"""The report of a network adjustment."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from geoid_plugin.common.errors import listing
from geoid_plugin.networks import Adjustment
from geoid_plugin.networks.local_frame import local_covariances, local_vectors, sigmas
from geoid_plugin.networks.loops import Loops
from geoid_plugin.networks.significance import POWER, variance_factor_bounds
from geoid_plugin.networks.stations import indices_of, select
from geoid_plugin.reports.page import Page, fixed, millimetres

_TESTS = (
    "the whole vector, by F(3, dof − 3)",
    "its largest component, by Pope's τ",
    "its largest component, by Baarda's w",
)
_MOST_LOOPS = 200


def write_adjustment_report(
    path: Path, result: Adjustment, loops: Loops, source: str, exaggeration: float, warnings: Sequence[str]
) -> None:
    page = Page("Network adjustment")
    page.paragraph(_verdict(result))
    page.warnings(warnings)
    datum = (
        "all stations" if result.datum.all() else listing(select(result.ids, result.datum), len(result.ids))
    )
    figures = [
        ("Baselines", source),
        (
            "Datum",
            f"{'weighted control' if result.control else 'fixed'}: {datum}"
            if result.fixed
            else f"free, over {datum}",
        ),
        ("Degrees of freedom", result.dof),
        ("vᵀPv", fixed(result.vtpv, 3)),
        ("Significance level", f"{result.alpha:g}"),
        (
            "Ellipses on the map",
            f"{100 * (1 - result.alpha):g}% confidence, enlarged {exaggeration:,.10g} times",
        ),
    ]
    if result.dof:
        low, high = variance_factor_bounds(result.alpha, result.dof)
        figures.append(
            ("Variance factor", f"{result.variance_factor:.4g} (expected {low:.3g} to {high:.3g})")
        )
        figures.append(
            ("Horizontal and vertical", " and ".join(fixed(value, 3) for value in result.component_factors))
        )
    if result.estimated_factors:
        figures.append(
            (
                "Estimated factors, already applied",
                " and ".join(f"{value:.4g}" for value in result.estimated_factors),
            )
        )
    page.figures(figures)
    _loops(page, loops)
    _stations(page, result)
    _control(page, result)
    _baselines(page, result)
    page.write(path)


def _verdict(result: Adjustment) -> str:
    size = f"{len(result.ids)} stations were adjusted from {np.sum(~result.removed)} baselines."
    if not result.dof:
        return f"{size} There is no redundancy, so nothing could be tested."
    model = f"The global model test {'passed' if result.model_test_passed else 'failed'}."
    if np.isnan(result.tests).all():
        return f"{size} {model} No single baseline could be tested."
    if not result.outliers.any():
        return f"{size} {model} No outlier was found."
    return f"{size} {model} Outliers: {result.outliers.sum()} found, {result.removed.sum()} removed."


def _stations(page: Page, result: Adjustment) -> None:
    page.heading("Stations")
    page.paragraph(
        f"Coordinates in m; {'a posteriori' if result.sigma_dof else 'a priori'} sigmas (1σ) in mm."
    )
    precision = np.c_[sigmas(result.covariances), sigmas(local_covariances(result.xyz, result.covariances))]
    page.table(
        ["Station", "X", "Y", "Z", "σ X", "σ Y", "σ Z", "σ east", "σ north", "σ up"],
        (
            [name, *(fixed(value, 4) for value in xyz), *millimetres(sigma)]
            for name, xyz, sigma in zip(result.ids, result.xyz, precision)
        ),
    )


def _loops(page: Page, loops: Loops) -> None:
    for heading, chosen in ("Repeated baselines", 1), ("Loop misclosures", 0):
        rows = [k for k in np.argsort(-loops.tests) if (len(loops.legs[k]) == 2) == chosen]
        if not rows:
            continue
        page.heading(heading)
        failed, shown = loops.tests[rows] > loops.critical, rows[:_MOST_LOOPS]
        page.paragraph(
            f"Before adjusting, in mm. {failed.sum()} of {len(rows)} exceed what the baselines' covariances allow "
            f"(a test over {loops.critical:.2f}). The worst come first"
            + ("." if len(shown) == len(rows) else f", and only {len(shown)}; the output LOOPS has all.")
        )
        page.table(
            ["Stations", "Length (m)", "X", "Y", "Z", "3D", "ppm", "Test"],
            (
                [
                    " → ".join(loops.routes[k]),
                    fixed(loops.lengths[k], 0),
                    *millimetres([*misclosure, float(np.linalg.norm(misclosure))]),
                    fixed(ppm),
                    fixed(loops.tests[k], 2),
                ]
                for k, misclosure, ppm in zip(shown, loops.misclosures[shown], loops.ppm[shown])
            ),
            failed,
        )


def _control(page: Page, result: Adjustment) -> None:
    if not (control := result.control):
        return
    page.heading("Weighted control")
    page.paragraph("Given minus adjusted, in mm, tested as the baselines are.")
    local = local_vectors(result.xyz[indices_of(result.ids, control.ids)], control.residuals)
    rows = zip(control.ids, np.c_[control.residuals, local], control.checks.tests, control.checks.critical)
    page.table(
        ["Station", "X", "Y", "Z", "East", "North", "Up", "Test", "Critical"],
        ([name, *millimetres(row), fixed(test, 2), fixed(critical, 2)] for name, row, test, critical in rows),
        control.outliers,
    )


def _baselines(page: Page, result: Adjustment) -> None:
    page.heading("Baselines")
    page.paragraph(
        f"Residuals are observed minus adjusted, in mm. The test is of {_TESTS[result.test]}, with the significance "
        "level divided among the baselines. r is the mean redundancy number. MDB is the smallest blunder, in the "
        f"worst of east, north and up, that the test finds {POWER:.0%} of the time; Shift is how far that would move "
        "the baseline's ends against each other. Both are in mm."
    )
    baselines, checks = result.baselines, result.checks
    states = np.select(
        [result.removed, result.outliers, np.isnan(result.tests)], ["removed", "outlier", "not tested"], ""
    )
    residuals, reliability = (
        np.c_[result.residuals, result.local_residuals],
        np.c_[checks.detectable.max(axis=1), checks.shift],
    )
    tests = np.c_[
        result.tests,
        result.critical,
        np.abs(checks.w).max(axis=1),
        np.abs(checks.tau).max(axis=1),
        checks.redundancy.mean(axis=1),
    ]
    rows = zip(baselines.lengths.tolist(), residuals.tolist(), tests.tolist(), reliability.tolist(), states)
    page.table(
        [
            "Baseline",
            "Length (m)",
            "X",
            "Y",
            "Z",
            "East",
            "North",
            "Up",
            "Test",
            "Critical",
            "w",
            "τ",
            "r",
            "MDB",
            "Shift",
            "",
        ],
        (
            [
                baselines.label(i),
                fixed(length, 3),
                *millimetres(v),
                *(fixed(t, 2) for t in test),
                *millimetres(sizes, 0),
                state,
            ]
            for i, (length, v, test, sizes, state) in enumerate(rows)
        ),
        result.outliers,
    )
