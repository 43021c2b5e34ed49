"""The table of epochs in the deformation reports."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from geoid_plugin.networks.epoch import KNOWN_VARIANCE_DOF, AnyEpoch
from geoid_plugin.reports.page import Page


class EpochSummary(NamedTuple):
    name: str
    epoch: AnyEpoch
    baselines: int | None  # None for SINEX
    outliers: int | None


def epoch_table(page: Page, summaries: Sequence[EpochSummary]) -> None:
    page.heading("Each epoch, adjusted free")
    page.table(
        ["Epoch", "Stations", "Baselines", "Outliers", "dof", "Variance factor"],
        (
            [
                f"{number}: {name}",
                len(epoch.ids),
                *("–" if count is None else count for count in counts),
                *(
                    (epoch.dof, f"{epoch.variance_factor:.4g}")
                    if 0 < epoch.dof < KNOWN_VARIANCE_DOF
                    else "––"
                ),
            ]
            for number, (name, epoch, *counts) in enumerate(summaries, 1)
        ),
    )
