"""Each station's positions over time, in one datum of stable stations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import Progress
from geoid_plugin.networks.blocks import connected_groups
from geoid_plugin.networks.epoch import AnyEpoch, DatumChange, datum_modes
from geoid_plugin.networks.local_frame import local_rotations
from geoid_plugin.networks.stations import indices_of, mask_of


@dataclass(frozen=True, eq=False)
class Series:
    """One station's `offsets` (k, 2 or 3), in metres east, north and perhaps up, at ascending decimal `years`.

    `xyz` is where the offsets are zero, NaN if that is unknown. Without `covariances` (k, axes, axes) the
    scatter gives them; `dof` is that of their variance factor.
    """

    id: str
    xyz: Array
    years: Array
    offsets: Array
    covariances: Array | None = None
    dof: float = math.inf

    @classmethod
    def of_positions(
        cls, id: str, years: Array, xyz: Array, covariances: Array | None = None, dof: float = math.inf
    ) -> Series:
        """From Earth-centred positions and covariances; the offsets count from the first."""
        rotation = local_rotations(xyz[:1])[0]
        local = None if covariances is None else rotation @ covariances @ rotation.T
        return cls(id, xyz[0], years, (xyz - xyz[0]) @ rotation.T, local, dof)


def series_of_epochs(
    epochs: Sequence[AnyEpoch],
    years: Array,
    stable: Sequence[str],
    datum_parameters: int,
    dof: float,
    progress: Progress,
) -> list[Series]:
    """Every epoch is fitted to the mean positions of the stable stations that it has."""
    ids = tuple(dict.fromkeys(name for epoch in epochs for name in epoch.ids))
    rows, datums = [indices_of(ids, e.ids) for e in epochs], [np.isin(e.ids, stable) for e in epochs]
    _check_linked([row[datum] for row, datum in zip(rows, datums)], len(ids))
    changes = [DatumChange(datum_modes(e.xyz, datum_parameters), datum) for e, datum in zip(epochs, datums)]
    xyz, blocks = np.full((len(epochs), len(ids), 3), np.nan), np.zeros((len(epochs), len(ids), 3, 3))
    for k, (epoch, row, change) in enumerate(zip(epochs, rows, changes)):
        progress.check()
        xyz[k, row] = epoch.xyz
        blocks[k, row] = epoch.variance_factor * epoch.blocks_after(change)
    first = xyz[np.isfinite(xyz[..., 0]).argmax(axis=0), np.arange(len(ids))]
    offsets = xyz - first
    for _ in range(10_000):  # one round is enough unless stable stations come and go
        mean, before = np.nanmean(offsets, axis=0), offsets.copy()
        for k, (row, change) in enumerate(zip(rows, changes)):
            offsets[k, row] = mean[row] + change.vectors(offsets[k, row] - mean[row])
        if np.nanmax(np.abs(offsets - before)) < 1e-10:
            break
    # Averaging also moved the first epoch, which is to keep its coordinates.
    xyz = first + offsets - offsets[0, rows[0][datums[0]]].mean(axis=0)
    return [
        Series.of_positions(name, years[seen], xyz[seen, i], blocks[seen, i], dof)
        for i, (name, seen) in enumerate(zip(ids, np.isfinite(xyz[..., 0]).T))
    ]


def _check_linked(stable_rows: list[Array], station_count: int) -> None:
    count = len(stable_rows)
    epochs = np.repeat(np.arange(count), [len(row) for row in stable_rows])
    groups = connected_groups(count + station_count, epochs, count + np.concatenate(stable_rows))
    main = max(groups, key=lambda group: np.sum(group < count))
    if len(loose := np.setdiff1d(np.arange(count), main)):
        raise InputError(
            f"No stable station ties epoch {listing(loose + 1)} (in order of date) to the others. Leave it "
            "out, or name other reference stations."
        )


def relative_series(
    series: Sequence[Series], reference_stations: Sequence[str], progress: Progress
) -> list[Series]:
    """Independent series less the mean of the reference stations, at the dates that all of those have."""
    chosen = mask_of([one.id for one in series], reference_stations, "Reference stations that have no series")
    references = [one for one, keep in zip(series, chosen) if keep]
    years = np.array(sorted(set.intersection(*(set(one.years.tolist()) for one in references))))
    if len(years) < 2:
        raise InputError(
            f"The reference stations {listing(reference_stations)} have fewer than two dates in common."
        )
    shared = [_at(one, np.searchsorted(one.years, years)) for one in references]
    mean = np.mean([one.offsets - one.offsets[0] for one in shared], axis=0)
    mean_covariances = (
        sum(one.covariances for one in shared if one.covariances is not None) / len(shared) ** 2
    )
    result, dropped = [], 0
    for one, is_reference in zip(series, chosen):
        dropped += int(np.sum(~(common := np.isin(one.years, years))))
        kept = _at(one, np.flatnonzero(common))
        index, covariances = np.searchsorted(years, kept.years), None
        if kept.covariances is not None:
            covariances = (
                kept.covariances * (1 - 2 * is_reference / len(shared)) + np.asarray(mean_covariances)[index]
            )
        if common.any():
            result.append(replace(kept, offsets=kept.offsets - mean[index], covariances=covariances))
    if dropped:
        progress.warn(
            f"{dropped:,} positions are left out, since a reference station has none at their date."
        )
    return result


def _at(series: Series, index: Array) -> Series:
    covariances = None if series.covariances is None else series.covariances[index]
    return replace(series, years=series.years[index], offsets=series.offsets[index], covariances=covariances)
