"""Epochs from a list of coordinates: in space, in plan or in height, and one or many in a table."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.formats.height_systems import Heights
from geoid_plugin.formats.networks import epoch_precision as precision
from geoid_plugin.formats.networks.campaigns import campaigns_of, want_campaigns
from geoid_plugin.formats.networks.covariance_columns import cross_covariances
from geoid_plugin.formats.networks.epoch_precision import Matrix
from geoid_plugin.formats.networks.places import (
    Layout,
    ListedPlaces,
    Placing,
    find_layout,
    placed,
    read_places,
    want_heights,
)
from geoid_plugin.formats.networks.survey import Survey
from geoid_plugin.formats.tables import doubts, kinds, roles
from geoid_plugin.formats.tables.reading import Reading
from geoid_plugin.formats.tables.roles import Role
from geoid_plugin.formats.tables.table import Table
from geoid_plugin.formats.tables.tidying import filled_down
from geoid_plugin.networks.blocks import add_to_diagonal, as_blocks, scalar_indices
from geoid_plugin.networks.epoch import AnyEpoch, as_heights, check_epoch_size, listed_epoch, recast
from geoid_plugin.networks.local_frame import Space
from geoid_plugin.networks.stations import Sites, are_on_the_ground

# The columns of a list without a header, by their number.
USUAL_LAYOUTS = {
    2: (roles.ID, roles.HEIGHT),
    3: (roles.ID, *kinds.XY),
    4: (roles.ID, *kinds.XYZ),
    7: (roles.ID, *kinds.XYZ, *roles.SIGMAS),
}
_LARGEST_SIGMA = 0.1  # m, of a column that has no header


def coordinate_reading(table: Table) -> Reading:
    if not len(table):
        raise InputError(f"{table.source} has no stations.")
    reading = Reading(table, kinds.COORDINATES)
    if reading.needs_layout:
        return Reading(table, kinds.COORDINATES, _usual_layout(table))
    # An epoch or a station is often named only in the first of its rows.
    if reading.has_any([roles.EPOCH, roles.DATE]):
        for role in filter(reading.has_one, (roles.EPOCH, roles.DATE, roles.ID)):
            table = filled_down(table, reading.column(role))
    return reading if table is reading.table else Reading(table, kinds.COORDINATES)


def _usual_layout(table: Table) -> Sequence[Role]:
    layout = USUAL_LAYOUTS.get(table.width)
    if (
        layout is None
        or not doubts.holds_numbers(table, 1)
        or (table.width > 2 and doubts.holds_labels(table, 1))
    ):
        raise InputError(
            f"{table.source} needs a header row, or its columns named in {table.options.parameter}, such as "
            f"“id east north h”. {kinds.COORDINATES.layout}"
        )
    last = table.sample_values(table.width - 1)
    if (
        table.width in (3, 4)
        and last is not None
        and ((last >= 0) & (last < _LARGEST_SIGMA)).all()
        and last.any()
    ):
        layout = (*USUAL_LAYOUTS[table.width - 1], roles.SIGMA)
    table.progress.warn(
        f"{table.source} has no header, and is read as {', '.join(role.word for role in layout)}."
    )
    return layout


def epochs_from_table(
    table: Table, placing: Placing, *, cross: Table | None = None, matrix: Matrix | None = None
) -> list[Survey]:
    """`cross` has the covariances between its rows, and `matrix` all of them."""
    kinds.COORDINATES.check_rows(table.source, len(table))
    reading = coordinate_reading(table)
    reading.doubts.require([roles.ID])
    layout = find_layout(reading, placing)
    if layout.has_plan:
        want_heights(reading, layout)
    elif not layout.has_heights:
        reading.doubts.require_one_of(reading.kind.cores)
    if not matrix:
        precision.want_precision(reading, layout)
    want_campaigns(reading)
    reading.doubts.settle()

    listed = _List(reading, layout, read_places(reading, layout, placing), has_matrix=matrix is not None)
    campaigns = campaigns_of(reading, listed.ids, listed.usable())
    if len(campaigns) > 1 and (matrix or cross):
        raise InputError(
            f"{table.source} holds several epochs, but a matrix goes with one. Give each a file."
        )
    surveys = [
        Survey(
            ", ".join(filter(None, [table.source, campaign.label])),
            epoch=listed.epoch(campaign.rows, cross, matrix),
            years=campaign.years,
            system=layout.system,
            sites=listed.sites(campaign.rows),
            heights=listed.places.kind if layout.has_heights else Heights.UNSTATED,
        )
        for campaign in table.progress.watched(campaigns, every=10)
    ]
    reading.report()
    return surveys


def sites_from_table(table: Table, placing: Placing) -> Survey:
    """Any list of points, for the map alone."""
    reading = coordinate_reading(table)
    reading.doubts.require([roles.ID])
    layout = find_layout(reading, placing)
    if not layout.has_plan:
        reading.doubts.require_one_of([kinds.OFFSETS, kinds.XY, kinds.GEOGRAPHIC])
    reading.doubts.settle()
    sites = sites_of(reading.texts(roles.ID), read_places(reading, layout, placing))
    reading.report()
    return Survey(table.source, sites=sites, system=layout.system)


def sites_of(ids: Sequence[str], places: ListedPlaces) -> Sites:
    known = {name: place for name, place in zip(ids, places.xyz()) if np.isfinite(place).all()}
    return Sites(known, places.on_earth)


class _List:
    """The values of all rows."""

    def __init__(self, reading: Reading, layout: Layout, places: ListedPlaces, has_matrix: bool) -> None:
        self._reading = reading
        self._layout = layout
        self.places = places
        self.ids = np.array(reading.texts(roles.ID))
        self._space = Space(2 * layout.has_plan + layout.has_heights, on_earth=False)
        self._xyz, self._to_true = places.xyz(), places.to_true()
        blocks = (
            np.zeros((len(self.ids), 3, 3))
            if has_matrix
            else precision.read_blocks(reading, layout, self._xyz)
        )
        self._blocks = blocks[:, self._space.axes, self._space.axes]

    def usable(self) -> Array:
        """Which rows are. The others are named."""
        table = self._reading.table
        layout = self._layout
        is_whole = self.ids != ""
        if layout.has_plan:
            is_whole &= np.isfinite(self._xyz).all(axis=1)
        if layout.has_heights:
            is_whole &= np.isfinite(self.places.heights)
        lowest, highest = np.linalg.eigvalsh(np.nan_to_num(self._blocks))[:, [0, -1]].T
        is_weighted = np.isfinite(self._blocks).all(axis=(1, 2)) & (lowest >= -1e-6 * highest)
        for faulty, fault in (
            (~is_whole, "an id or a coordinate is missing"),
            (is_whole & ~is_weighted, "a sigma is missing or negative, or the covariance is not valid"),
        ):
            if faulty.any():
                rows = listing(
                    f"{table.lines[row]} ({self.ids[row] or 'no id'})" for row in np.flatnonzero(faulty)
                )
                table.progress.warn(f"{table.source}, {table.row_word} {rows}: {fault}, so it is left out.")
        if not (usable := is_whole & is_weighted).any():
            raise InputError(f"{table.source} has no row with an id, all its coordinates and valid sigmas.")
        if (
            self.places.on_earth
            and layout.has_plan
            and (aloft := usable & ~are_on_the_ground(self._xyz)).any()
        ):
            table.progress.warn(
                f"{table.where(int(aloft.argmax()))}: the position is far from the ground. Check its unit."
            )
        return usable

    def sites(self, rows: Array) -> Sites | None:
        if not self._layout.has_plan:
            return None
        return Sites.listed(self.ids[rows].tolist(), self._xyz[rows], self.places.on_earth)

    def epoch(self, rows: Array, cross: Table | None, matrix: Matrix | None) -> AnyEpoch:
        ids = tuple(self.ids[rows].tolist())
        xyz = self._xyz[rows] if self._layout.has_plan else as_heights(self.places.heights[rows])
        if matrix:
            epoch = self._with_matrix(matrix, rows, ids, xyz)
        else:
            epoch = listed_epoch(
                ids, xyz, self._with_cross(cross, rows) if cross else self._blocks[rows], on_earth=False
            )
        is_on_earth = self.places.on_earth and self._layout.has_plan
        return placed(epoch, xyz, self._to_true[rows]) if is_on_earth else epoch

    def _with_matrix(self, matrix: Matrix, rows: Array, ids: tuple[str, ...], xyz: Array) -> AnyEpoch:
        check_epoch_size(len(self.ids))
        width = self._space.dimension
        axes = self._space.axes
        values = precision.read_matrix(matrix, width * len(self.ids), self._reading.progress)
        scalars = scalar_indices(rows, width)
        in_column_order = listed_epoch(ids, xyz, values[np.ix_(scalars, scalars)], on_earth=False)
        turns = precision.column_axes(self._layout, xyz, self._reading)[:, axes, axes]
        return recast(in_column_order, xyz, turns, on_earth=False)

    def _with_cross(self, cross: Table, rows: Array) -> Array:
        check_epoch_size(len(rows))
        width = self._space.dimension
        axes = self._space.axes
        turns = precision.xyz_axes(self._layout, self._xyz[rows], self._reading)[:, axes]
        covariance = add_to_diagonal(np.zeros((width * len(rows),) * 2), self._blocks[rows])
        blocks = as_blocks(covariance, width)
        for (i, j), block in cross_covariances(cross, rows).items():
            blocks[i, j] = turns[i] @ block @ turns[j].T
            blocks[j, i] = blocks[i, j].T
        precision.check_covariance(covariance, f"{self._reading.source} with {cross.source}")
        return covariance
