"""ICGEM's grids and files of points as tables."""

from __future__ import annotations

from dataclasses import replace

from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.cells import parse_number
from geoid_plugin.formats.icgem_output import IcgemOutput
from geoid_plugin.formats.tables.table import Table

_NAMES = {"identifier": "id", "h_over_ell": "ellipsoidal_height", "h_over_geoid": "orthometric_height"}


def table_of_icgem(blank: Table, output: IcgemOutput) -> Table:
    """`blank` is the table to fill. The columns keep ICGEM's units, which are the plugin's own."""
    lines = []
    rows = []
    for number, line in blank.progress.watched(enumerate(output.body.splitlines(), output.first_line)):
        if not (cells := line.split()):
            continue
        if len(cells) != len(output.names):
            raise InputError(
                f"{blank.source}, line {number}: this row has {len(cells)} values, where the header names "
                f"{len(output.names)}. The file is cut off or damaged."
            )
        lines.append(number)
        rows.append(cells)
    if not rows:
        raise InputError(f"{blank.source} has no rows of numbers.")
    if len(rows) < output.stated_rows:
        blank.progress.warn(
            f"{blank.source} has {len(rows):,} rows, where its header states {output.stated_rows:,.0f}. It may be "
            "cut off."
        )
    columns = [list(cells) for cells in zip(*rows)]
    gap = output.gap_value
    columns[-1] = ["" if parse_number(cell) == gap else cell for cell in columns[-1]]
    names = tuple(_NAMES.get(name, name) for name in output.names)
    if (
        "geoid" in names and not blank.options.columns
    ):  # and not the height anomaly, which may stand beside it
        blank = replace(blank, options=replace(blank.options, columns="N=geoid"))
    return replace(blank, names=names, columns=columns, lines=lines, has_sure_names=True)
