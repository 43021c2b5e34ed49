"""Which column is which, where the header does not say: by the area of the system, and by the geoid."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, Optional

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import UNHEARD
from geoid_plugin.formats.bundled import bundled_geoid_height
from geoid_plugin.formats.cells import is_value
from geoid_plugin.formats.tables import angles, kinds, roles
from geoid_plugin.formats.tables.angle_columns import read_longitudes_and_latitudes
from geoid_plugin.formats.tables.heading import stated_system
from geoid_plugin.formats.tables.map_system import LOCAL_GRID, WGS84, MapSystem, spread_sample
from geoid_plugin.formats.tables.reading import Reading
from geoid_plugin.formats.tables.roles import Role
from geoid_plugin.formats.tables.table import SNIFFED_ROWS, Table, are_whole
from geoid_plugin.formats.tables.widths import with_parts
from geoid_plugin.surfaces.plausibility import DATUM_OFFSET

Layout = list[Optional[Role]]  # the role of each column
_BOTH_HEIGHTS = (roles.ELLIPSOIDAL_HEIGHT, roles.ORTHOMETRIC_HEIGHT)
_GROUND_CONTROL_NAMES = ("geo_x", "geo_y", "height", "im_x", "im_y", "image_name", "gcp_name")


class Trial(NamedTuple):
    """Positions in the system's unit, and the geoid heights that go with them; NaN where there are none."""

    x: Array
    y: Array
    geoid: Array

    def fits_geoid(self, system: MapSystem) -> bool:
        some = spread_sample(np.isfinite(self.x + self.y + self.geoid))
        if system.to_geographic is None or not len(some):
            return False
        model = bundled_geoid_height("EGM96", *system.to_geographic(self.x[some], self.y[some]))
        return bool(np.mean(np.abs(self.geoid[some] - model) <= DATUM_OFFSET) > 0.5)


def plausible(trials: Sequence[Trial], system: MapSystem) -> list[int]:
    """The indices of the trials that pass the most checks; none if all lie outside the system's area."""
    passed = [index for index, trial in enumerate(trials) if system.holds(trial.x, trial.y)]
    for check in lambda one: one.fits_geoid(system), lambda one: system.holds(one.x, one.y, margin=0.1):
        if len(passed) > 1:
            passed = [index for index in passed if check(trials[index])] or passed
    return passed


def system_named_in(table: Table) -> str:
    """For PROJ; nothing where the table names none."""
    return stated_system(table.notes[0]) if table.notes else ""


def with_ground_control_header(table: Table) -> Table:
    """OpenDroneMap's list has its system in place of a header: x, y, z, two pixels, the image and perhaps a name."""
    is_numeric = [table.sample_values(column) is not None for column in range(min(table.width, 6))]
    if table.names or not system_named_in(table) or is_numeric != [True] * 5 + [False]:
        return table
    names = (*_GROUND_CONTROL_NAMES, *[""] * table.width)[: table.width]
    columns = "east=geo_x; north=geo_y; height=height" + "; id=gcp_name" * (table.width > 6)
    return replace(
        table, names=names, options=replace(table.options, columns=table.options.columns or columns)
    )


def guess_layout(table: Table, system: MapSystem | None) -> Layout:
    """For a list without a header, such as PNEZD or PENZD. Raises `InputError` unless just one layout is likely."""
    start = replace(
        table,
        columns=[cells[:SNIFFED_ROWS] for cells in table.columns],
        lines=table.lines[:SNIFFED_ROWS],
        progress=UNHEARD,
    )
    judge = system or WGS84
    tried = [(layout, _trial(start, layout, judge)) for layout in _layouts(start, judge)]
    layouts = [layout for layout, trial in tried if trial]
    trials = [trial for _, trial in tried if trial]
    if judge.to_geographic:
        # Two heights can be told apart by the geoid alone.
        sound = [
            index
            for index, (layout, trial) in enumerate(zip(layouts, trials))
            if (
                trial.fits_geoid(judge)
                if _BOTH_HEIGHTS[0] in layout
                else system or _in_degrees(start, layout)
            )
        ]
        likely = [sound[index] for index in plausible([trials[index] for index in sound], judge)]
        if len(likely) == 1:
            return layouts[likely[0]]
    raise _cannot_tell(table, next(_layouts(start, system or _by_size(start)), []), system)


def _by_size(table: Table) -> MapSystem:
    samples = (table.sample_values(column) for column in range(1, min(3, table.width)))
    is_large = any(values is not None and (np.abs(values) > 360).any() for values in samples)
    return LOCAL_GRID if is_large else WGS84


def _in_degrees(table: Table, layout: Layout) -> bool:
    """With no system given, small numbers may as well be a local grid."""
    return looks_like_degrees(table, [layout.index(role) for role in kinds.GEOGRAPHIC])


def looks_like_degrees(table: Table, columns: Sequence[int]) -> bool:
    """By their marks, or by more decimals than metres would have."""
    texts = [text for column in columns for text in table.sample(column)]
    is_angle = [not text[-1].isdigit() or len(text.replace(",", ".").partition(".")[2]) > 4 for text in texts]
    has_parts = abs(columns[0] - columns[1]) > 1 and not table.names
    return has_parts or angles.is_sexagesimal(table, columns[0]) or sum(is_angle) > len(texts) / 2


def _layouts(table: Table, system: MapSystem) -> Iterator[Layout]:
    """An id or none, any descriptions, the coordinates in either order, and up to two heights."""
    numbers = [table.sample_values(column) for column in range(table.width)]
    first = numbers[0]
    starts = [1] if first is None else [1, 0] if are_whole(first) else [0]
    first_row = [cells[0] for cells in table.columns]
    for start in starts:
        lead: Layout = [roles.ID] * start
        while len(lead) < table.width and numbers[len(lead)] is None and len(first_row[len(lead)]) != 1:
            lead.append(None)
        pair = kinds.GEOGRAPHIC if system.is_geographic else kinds.PROJECTED
        for order in pair[::-1], pair:
            words = [role.word for role in order]
            spread = with_parts(words, first_row[len(lead) :])
            for cells in dict.fromkeys((tuple(spread), tuple(words))):
                placed = lead + [order[words.index(word)] if word else None for word in cells]
                if len(placed) <= table.width:
                    yield from (placed + heights for heights in _heights(numbers[len(placed) :]))


def _heights(numbers: Sequence[Array | None]) -> list[Layout]:
    """Whole numbers after a height may be a code."""
    run = [
        values
        for values in itertools.takewhile(lambda values: values is not None, numbers)
        if values is not None
    ]
    if len(run) < 2:
        return [[roles.Z] * len(run)]
    if not all(map(are_whole, run[2:])):
        return []
    both: list[Layout] = [list(order) for order in itertools.permutations(_BOTH_HEIGHTS)]
    return both + [[roles.Z]] * are_whole(run[1])


def _trial(table: Table, layout: Layout, system: MapSystem) -> Trial | None:
    """None where the cells cannot be read so."""
    try:
        reading = Reading(table, kinds.POINTS, layout)
        x, y = (
            read_longitudes_and_latitudes(reading, system.unit)
            if system.is_geographic
            else reading.values(kinds.PROJECTED).T
        )
        if system.is_geographic:
            x, y = x / system.unit.size, y / system.unit.size
        geoid = -np.diff(reading.values(_BOTH_HEIGHTS))[:, 0] if reading.has(*_BOTH_HEIGHTS) else np.nan * x
    except InputError:
        return None
    left_over = [column for column in reading.unused() if column < len(layout) and layout[column] is None]
    return None if any(is_value(table.columns[column][0]) for column in left_over) else Trial(x, y, geoid)


def _cannot_tell(table: Table, example: Layout, system: MapSystem | None) -> InputError:
    words = " ".join(role.word if role else "-" for role in example) or "id north east h"
    check = "Check the coordinate system" if system else "Give the coordinate system"
    return InputError(
        f"{table.source} has no header, and which column is which cannot be told from its values. {check}, or name "
        f"the columns in their order: for example, put “{words}” into {table.options.parameter}."
    )
