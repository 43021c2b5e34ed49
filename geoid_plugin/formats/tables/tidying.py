"""Habits of people who type tables, turned into what the rest of the reader expects."""

from __future__ import annotations

import re
from dataclasses import replace

from geoid_plugin.formats.cells import NUMBER_WITH_UNIT, is_empty
from geoid_plugin.formats.tables.headers import parse_header
from geoid_plugin.formats.tables.table import Table
from geoid_plugin.formats.tables.vocabulary import word_means
from geoid_plugin.formats.units import METRE, unit_named


def counts_columns(cells: list[str]) -> bool:
    """Whether a row under the header only numbers the columns."""
    numbers = [cell.strip("()[]") for cell in cells if cell]
    return len(numbers) > 2 and numbers == [str(number + 1) for number in range(len(numbers))]


def with_sigmas_named(names: list[str]) -> list[str]:
    """
    >>> with_sigmas_named(["id", "dX (m)", "± (mm)", "dY", "±"])
    ['id', 'dX (m)', 'dX sigma (mm)', 'dY', 'dY sigma']
    """
    bare = [parse_header(name).name for name in names]
    follows = [
        k for k, name in enumerate(bare) if k and (name in ("±", "+/-", "+-") or word_means(name, "sigma"))
    ]
    follows = [k for k in follows if [bare[other] for other in follows].count(bare[k]) > 1 and bare[k] != "s"]
    return [
        name.replace(bare[k], f"{bare[k - 1]} sigma", 1) if k in follows else name
        for k, name in enumerate(names)
    ]


def with_units_out_of_cells(table: Table) -> Table:
    """Where each cell of a column ends in the same unit, as in "12.5 m", the header gets it."""
    names, columns = list(table.names), list(table.columns)
    for column in range(table.width):
        if not all(map(NUMBER_WITH_UNIT.fullmatch, table.sample(column)[:3] or [""])):
            continue
        matches = [NUMBER_WITH_UNIT.fullmatch(text) for text in columns[column] if not is_empty(text)]
        units = {match[2] if match else "" for match in matches}
        unit = units.pop()
        if units or not (names or unit_named(unit) == METRE):
            continue
        columns[column] = [re.sub(rf"\s*{unit}$", "", text) for text in columns[column]]
        if names:
            names[column] += f" ({unit})" * (not table.headers[column].unit)
    return replace(table, names=tuple(names), columns=columns)


def filled_down(table: Table, column: int) -> Table:
    """Where a value stands only in the first row of its group, as merged cells leave it."""
    cells = list(table.columns[column])
    if not cells[0] or cells.count("") < len(cells) / 3:
        return table
    table.progress.warn(
        f"{table.source}: an empty cell in {table.name_of(column)} is taken to repeat the one above."
    )
    for row in range(1, len(cells)):
        cells[row] = cells[row] or cells[row - 1]
    return replace(table, columns=[cells if k == column else one for k, one in enumerate(table.columns)])
