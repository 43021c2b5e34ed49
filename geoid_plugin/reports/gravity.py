"""The reports on a model's spectrum and on the Legendre functions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.text import in_powers_of_ten, plain_number
from geoid_plugin.fields.gravity import SPECTRAL_PARTS, SPECTRUM
from geoid_plugin.reports import literature
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import SMALL, show_plain_logarithms
from geoid_plugin.reports.request import Request
from geoid_plugin.reports.tables import Column, fixed

_KINDS = {"geoid": "Geoid", "anomaly": "Gravity anomaly"}
_BY_DEGREE = ("signal", "error", "difference", "tr", "kaula")
_ON_STOPPING = ("commission", "cumulative_difference", "omission_tr", "omission_kaula")
_ROUND_DEGREES = (10, 36, 70, 120, 180, 240, 360, 720, 1440, 2160)


def write_spectrum_report(
    request: Request, name: str, other: str | None, table: Mapping[str, Array], figures: Mapping[str, float]
) -> None:
    page, degrees = Page(request, f"Spectrum of {name}"), table["degree"]
    is_noise = table["geoid_error"] > table["geoid_signal"]
    page.result(
        f"Stopping {name} at degree {degrees[-1]} leaves out about {100 * table['geoid_omission_tr'][-1]:.1f} cm of "
        f"the geoid and {table['anomaly_omission_tr'][-1]:.1f} mGal of the anomaly, as a global RMS.",
        f"Its error first exceeds its signal at degree {degrees[is_noise][0]}." if is_noise.any() else "",
        f"Differences are from {other}." if other else "",
    )
    page.figures((label, fixed(value, 3)) for label, value in figures.items())
    rows = np.isin(degrees, (*_ROUND_DEGREES, degrees[-1]))
    for kind, title in _KINDS.items():
        page.heading(title)
        page.plot("Each degree by itself.", partial(_draw_curves, table, kind, _BY_DEGREE), height=2.5)
        page.plot(
            "When the model is stopped at a degree.", partial(_draw_curves, table, kind, _ON_STOPPING), 2.5
        )
        columns = [
            Column(SPECTRAL_PARTS[part][0], table[f"{kind}_{part}"][rows], SPECTRUM[f"{kind}_{part}"].unit, 3)
            for part in _ON_STOPPING
        ]
        page.table([Column("Stopped at degree", degrees[rows]), *columns])
    page.finish(
        f"Degrees {degrees[0]} to {degrees[-1]} are given as global RMS values on the sphere of the semimajor axis. "
        "The commission error is that of the degrees which are kept, by the model's sigmas. The omission error is the "
        "signal of those left out, by a rule for degree variances.",
        [literature.TSCHERNING_RAPP, literature.KAULA, *literature.of_model(name)],
    )


def _draw_curves(table: Mapping[str, Array], kind: str, parts: Sequence[str], axes: Any) -> None:
    for part in parts:
        if ((values := table[f"{kind}_{part}"]) > 0).any():
            line = "--" if part.endswith(("tr", "kaula")) else "-"
            axes.semilogy(
                table["degree"], np.where(values > 0, values, np.nan), line, label=SPECTRAL_PARTS[part][0]
            )
    axes.set(xlabel="Degree", ylabel=f"{_KINDS[kind]} ({SPECTRUM[f'{kind}_signal'].unit})")
    show_plain_logarithms(axes.yaxis)
    axes.grid(alpha=0.3)
    axes.legend(fontsize=SMALL)


def write_legendre_report(request: Request, degree: int, latitude: Array, errors: Array) -> None:
    """`errors` is [functions and derivatives, latitude]."""
    page = Page(request, f"Legendre functions to degree {degree}")
    identities = "ΣP² = (N+1)²", "Σ(dP)² = N(N+1)²(N+2)/4"
    page.result(
        f"Both identities hold to a relative error of {in_powers_of_ten(errors.max())} at these latitudes."
    )

    def draw(axes: Any) -> None:
        for values, label, marker in zip(errors, identities, "ox"):
            axes.semilogy(latitude, np.maximum(values, 1e-16), marker, label=label)
        axes.set(xlabel="Geocentric latitude (°)", ylabel="Relative error")
        axes.legend(fontsize=SMALL)

    page.plot("Errors of 0 are drawn at 10⁻¹⁶.", draw)
    page.table(
        [
            Column("Latitude", list(map(plain_number, latitude)), "°"),
            *(
                Column(label, list(map(in_powers_of_ten, values)))
                for label, values in zip(identities, errors)
            ),
        ]
    )
    page.finish(
        "The fully normalised functions P and their derivatives dP by latitude are summed over all degrees and orders "
        "up to N, and compared with the exact sums.",
        [literature.HEISKANEN_MORITZ],
    )
