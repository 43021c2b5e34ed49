"""What the reports of GNSS networks and of levelling share."""

from __future__ import annotations

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.networks import Adjustment
from geoid_plugin.networks.significance import variance_factor_bounds
from geoid_plugin.networks.stations import select
from geoid_plugin.reports.maps import Map
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import ALARM, GREY
from geoid_plugin.reports.stations import in_order
from geoid_plugin.reports.tables import Column, chosen_rows, fixed


def model_test_in_words(result: Adjustment) -> str:
    if not result.dof:
        return "There is no redundancy, so nothing could be tested."
    if result.estimated_factors:
        return "The weights were scaled to fit the residuals, so the global model test does not apply."
    return f"The global model test {'passed' if result.model_test_passed else 'failed'}."


def outliers_in_words(result: Adjustment) -> str:
    if np.isnan(result.tests).all():
        return f"No single {result.baselines.NOUN} could be tested." if result.dof else ""
    if not result.outliers.any():
        return "No outlier was found."
    return f"Outliers: {result.outliers.sum()} found, {result.removed.sum()} removed."


def key_figures(page: Page, result: Adjustment) -> None:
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
        passing = f"up to {high:.3f}" if result.baselines.PRIOR_DOF else f"from {low:.3f} to {high:.3f}"
        figures.append(("Variance factor", f"{result.variance_factor:.3f}; the test passes {passing}"))
        if result.baselines.width == 3:
            horizontal, vertical = (fixed(factor, 3) for factor in result.component_factors)
            figures.append(("Its parts", f"{horizontal} horizontal, {vertical} vertical"))
    if result.baselines.PRIOR_DOF:
        scale = f"{result.covariance_scale:.3f}; calibrated covariances are never made smaller"
        figures.append(("Factor applied to the covariances", scale))
    page.heading("The adjustment")
    page.figures(figures)


def draw_network(sheet: Map, result: Adjustment, xy: Array) -> None:
    """`xy` follows the stations, and is NaN where one is not on the map."""
    lines = xy[np.column_stack(result.baselines.station_indices(result.ids))]
    placed = np.isfinite(xy[:, 0])
    sheet.lines(lines[~result.outliers], "#b0b0b0", result.baselines.NOUN.capitalize(), width=0.5)
    sheet.lines(lines[result.outliers], ALARM, "Outlier", width=1.2)
    sheet.points(xy[placed & ~result.datum], "Station", GREY, size=2)
    sheet.points(xy[placed & result.datum], "Datum station", "black", "^", size=3)
    sheet.names(xy[placed], select(result.ids, placed), result.datum[placed])


def control_table(page: Page, result: Adjustment, residuals: list[Column]) -> None:
    if not (control := result.control):
        return
    page.heading("Weighted control")
    page.paragraph(
        f"Residuals are given minus adjusted. The control is tested as the {result.baselines.NOUN}s are."
    )
    tests = Column("Test statistic", control.checks.tests, decimals=2)
    critical = Column("Critical value", control.checks.critical, decimals=2)
    # No layer has these rows, so none is left out.
    shown = chosen_rows(
        control.checks.tests, "", names=control.ids, marked=control.outliers, most=len(control.ids)
    )
    page.table([Column("Station", control.ids), *residuals, tests, critical], shown)


def observation_table(page: Page, result: Adjustment, own: list[Column], layer: str, decimals: int) -> None:
    """The tests and the reliability of each, after its `own` columns. `decimals` are those of a millimetre."""
    checks = result.checks
    names = list(map(result.baselines.label, range(len(result.baselines))))
    states = np.select(
        [result.removed, result.outliers, np.isnan(result.tests)],
        ["removed", "outlier", "not tested"],
        "accepted",
    )
    page.table(
        [
            Column("Baseline" if result.baselines.width == 3 else "Line", names),
            *own,
            Column("Test statistic", result.tests, decimals=2),
            Column("Critical value", result.critical, decimals=2),
            Column("Redundancy", checks.redundancy.mean(axis=1), decimals=2),
            Column("Detectable blunder", 1000 * checks.detectable.max(axis=1), "mm", decimals),
            Column("Shift", 1000 * checks.shift, "mm", decimals),
            Column.of_words("Verdict", states),
        ],
        chosen_rows(result.tests / result.critical, layer, names=names, marked=result.outliers),
    )
