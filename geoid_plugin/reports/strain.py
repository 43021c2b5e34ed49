"""The report of strain by triangle."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from geoid_plugin.networks import Strain
from geoid_plugin.reports.page import Page, fixed

_COLUMNS = {"dilatation": "Dilatation", "shear": "Shear", "rotation": "Rotation", "e1": "e1", "e2": "e2"}


def write_strain_report(
    path: Path, result: Strain, ids: Sequence[str], critical: float, warnings: Sequence[str]
) -> None:
    page, strained = Page("Strain by triangle"), result.tests > critical
    untested = np.isnan(result.tests).all()
    page.paragraph(
        f"The stations make {len(strained)} triangles"
        + (
            "."
            if untested
            else f", of which {strained.sum()} are significantly strained (test over {critical:.2f})."
        )
    )
    page.warnings(warnings)
    scale, unit = (1e6, "ppm") if np.median(result.values["shear"]) > 1e-7 else (1e9, "ppb")
    page.paragraph(
        f"In {unit}, or {unit} a year from velocities, ± 1σ. Extension and anticlockwise rotation are positive. "
        "The azimuth is that of e1, in degrees. Stations are taken as uncorrelated."
    )

    def cell(name: str, row: int, factor: float) -> str:
        value, sigma = factor * result.values[name][row], factor * result.sigmas[name][row]
        return fixed(value, 2) + (f" ± {fixed(sigma, 2)}" if np.isfinite(sigma) else "")

    page.table(
        ["Triangle", *_COLUMNS.values(), "Azimuth", "Test"],
        (
            [
                ", ".join(ids[i] for i in corners),
                *(cell(name, row, scale) for name in _COLUMNS),
                cell("azimuth", row, 1),
                fixed(result.tests[row]),
            ]
            for row, corners in enumerate(result.triangles)
        ),
        strained,
    )
    page.write(path)
