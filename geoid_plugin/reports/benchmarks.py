"""What the reports on benchmarks share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.fields.heights import ELLIPSOIDAL_HEIGHT, GEOID_HEIGHT, ORTHOMETRIC_HEIGHT
from geoid_plugin.reports.maps import Map
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.request import Coordinates
from geoid_plugin.reports.tables import MOST_RESULTS, Column, chosen_rows
from geoid_plugin.surfaces import Polynomial
from geoid_plugin.surfaces.base import Surface
from geoid_plugin.surfaces.fitting import Fit
from geoid_plugin.surfaces.polynomial import LeastSquares

_MOST_NAMED = 60  # of more benchmarks, only the blunders are named on a map


class Heights(NamedTuple):
    """Of each benchmark, in metres. h and H are NaN where only N was given."""

    ellipsoidal: Array
    orthometric: Array
    geoid: Array


def benchmark_table(
    page: Page, fit: Fit, coordinates: Coordinates, heights: Heights, errors: Sequence[Column], layer: str
) -> None:
    """A long one shows the rows that are largest in the last of the `errors`."""
    height_columns = map(Column.of, (ELLIPSOIDAL_HEIGHT, ORTHOMETRIC_HEIGHT, GEOID_HEIGHT), heights)
    remarks = np.where(fit.used, np.where(fit.outlier, "suspect", ""), "left out")
    page.table(
        [
            Column("Benchmark", list(fit.ids)),
            *coordinates.columns(decimals=1),
            *(
                column._replace(label=column.label[-1])
                for column in height_columns
                if np.isfinite(column.values).any()
            ),
            *errors,
            *[Column.of_words("Remark", remarks)] * bool(fit.outlier.any()),
        ],
        chosen_rows(np.abs(errors[-1].values), layer, names=fit.ids, marked=fit.outlier, most=MOST_RESULTS),
    )


def name_benchmarks(sheet: Map, xy: Array, ids: Sequence[str], outlier: Array) -> None:
    named = outlier if len(ids) > _MOST_NAMED else np.ones(len(ids), dtype=bool)
    sheet.names(xy[named], np.array(ids)[named].tolist(), outlier[named])


def draw_errors(xy: Array, ids: Sequence[str], errors: Array, outlier: Array, sheet: Map) -> None:
    """`errors` are in metres. Blunders do not stretch the colours."""
    reach = max(100 * np.abs(errors[~outlier]).max(), 0.1)
    sheet.values_at(xy, 100 * errors, "Observed minus modelled (cm)", reach)
    name_benchmarks(sheet, xy, ids, outlier)


def describe_coefficients(page: Page, surface: Surface) -> None:
    if not isinstance(surface, LeastSquares):
        return
    page.heading("Coefficients")
    if isinstance(surface, Polynomial) and surface.degree:
        axes = "along the line" if surface.samples.along_a_line else "east and north"
        reach = [surface.samples.length / 2] if surface.samples.along_a_line else surface.samples.reach
        sizes = " and ".join(f"{one:.3f} m" for one in reach)
        page.paragraph(f"x and y run {axes} from the benchmarks' mean position, in units of {sizes}.")
    sigmas, chances = surface.significance()
    page.table(
        [
            Column("Term", surface.term_names),
            Column("Value", surface.coefficients, "m", 5),
            Column("σ", sigmas, "m", 5),
            Column("p of the t-test", chances, decimals=3),
            Column.of_words("Significant at 5%", np.where(chances < 0.05, "yes", "no")),
        ]
    )
