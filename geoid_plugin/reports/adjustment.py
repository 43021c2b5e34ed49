"""The report of a network adjustment."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from geoid_plugin.common.errors import listing
from geoid_plugin.networks import Adjustment
from geoid_plugin.networks.local_frame import local_covariances, sigmas
from geoid_plugin.networks.significance import variance_factor_bounds
from geoid_plugin.networks.stations import select
from geoid_plugin.reports.page import Page, fixed


def millimetres(metres: Iterable[float]) -> list[str]:
    return [fixed(1000 * value) for value in metres]


def write_adjustment_report(
    path: Path, result: Adjustment, source: str, exaggeration: float, warnings: Sequence[str]
) -> None:
    page = Page("Network adjustment")
    page.paragraph(_verdict(result))
    for warning in warnings:
        page.warning(warning)
    datum = (
        "all stations" if result.datum.all() else listing(select(result.ids, result.datum), len(result.ids))
    )
    figures = [
        ("Baselines", source),
        ("Datum", f"fixed: {datum}" if result.fixed else f"free, over {datum}"),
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
    page.figures(figures)
    _stations(page, result)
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
    page.paragraph(f"Coordinates in m; {'a posteriori' if result.dof else 'a priori'} sigmas (1σ) in mm.")
    precision = np.c_[sigmas(result.covariances), sigmas(local_covariances(result.xyz, result.covariances))]
    page.table(
        ["Station", "X", "Y", "Z", "σ X", "σ Y", "σ Z", "σ east", "σ north", "σ up"],
        (
            [name, *(fixed(value, 4) for value in xyz), *millimetres(sigma)]
            for name, xyz, sigma in zip(result.ids, result.xyz, precision)
        ),
    )


def _baselines(page: Page, result: Adjustment) -> None:
    page.heading("Baselines")
    page.paragraph(
        "Residuals are observed minus adjusted, in mm. Each whole vector is tested against the rest of the "
        "network by F(3, dof − 3), with the significance level divided among the baselines."
    )
    baselines = result.baselines
    states = np.select(
        [result.removed, result.outliers, np.isnan(result.tests)], ["removed", "outlier", "not tested"], ""
    )
    residuals = np.c_[result.residuals, result.local_residuals]
    page.table(
        ["Baseline", "Length (m)", "X", "Y", "Z", "East", "North", "Up", "Test", "Critical", ""],
        (
            [
                f"{baselines.starts[i]} → {baselines.ends[i]}",
                fixed(length, 3),
                *millimetres(residuals[i]),
                fixed(result.tests[i], 2),
                fixed(result.critical[i], 2),
                states[i],
            ]
            for i, length in enumerate(np.linalg.norm(baselines.vectors, axis=1))
        ),
        result.outliers,
    )
