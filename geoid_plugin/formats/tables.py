"""The one reader of tables in text files, and the table that it gives."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.formats.cells import find_separator, split_rows
from geoid_plugin.formats.columns import Role, find_column, require_column
from geoid_plugin.formats.dates import parse_date, proves_day_first
from geoid_plugin.formats.files import read_text
from geoid_plugin.formats.layout import Layout
from geoid_plugin.formats.units import degrees_per_unit, metres_per_unit, split_header
from geoid_plugin.formats.values import Axis, checked_angle, decimal_marks, parse_angle, parse_number


@dataclass(frozen=True)
class Table:
    """Cells as text. Columns are given by index; an empty cell becomes NaN, and a faulty one is named."""

    source: str  # the name for messages
    headers: tuple[str, ...]  # empty where the file has none
    rows: list[list[str]]
    lines: list[int]  # the line or feature number of each row
    row_name: str = "line"  # or "feature"
    separator: str = ""  # the file's; semicolons speak for decimal commas

    @property
    def width(self) -> int:
        return len(self.rows[0] if self.rows else self.headers)

    def find(self, role: Role) -> int | None:
        return find_column(self.headers, role, self.source)

    def require(self, role: Role) -> int:
        return require_column(self.headers, role, self.source)

    def place(self, row: int, column: int | None = None) -> str:
        """How a message names a row, or a cell of it."""
        place = f"{self.source}, {self.row_name} {self.lines[row]}"
        if column is None:
            return place
        header = self._header(column)
        return f"{place}, column {f'“{header}”' if header else column + 1}"

    def texts(self, column: int) -> list[str]:
        """Trimmed, and with accents in one form, so that ids which look the same are the same."""
        if not 0 <= column < self.width:
            raise InputError(f"{self.source} has {self.width} columns, so none with number {column + 1}.")
        return [unicodedata.normalize("NFC", row[column]).replace("\xa0", " ").strip() for row in self.rows]

    def numbers(self, column: int) -> Array:
        """As written, whatever unit the header names. Lengths are read with `metres`."""
        mark = self._decimal_mark(column)
        return self._parsed(column, lambda text: parse_number(text, mark))

    def metres(self, column: int, power: int = 1) -> Array:
        """Lengths, converted from the unit that the header names. `power` is 2 for covariances."""
        return self.numbers(column) * self._unit(column, lambda header: metres_per_unit(header, power))

    def angles(self, column: int, axis: Axis | None = None) -> Array:
        """Degrees. An `axis` checks hemisphere letters and range, and brings longitudes into ±180°."""
        factor = self._unit(column, degrees_per_unit)
        is_sexagesimal = "dms" in split_header(self._header(column))[1]

        def parse(text: str) -> float:
            if factor != 1:
                return checked_angle(factor * parse_number(text.replace(",", ".")), axis)
            if is_sexagesimal and text.strip("+-NSEW ").replace(",", ".").replace(".", "", 1).isdecimal():
                raise InputError(f"“{text}” does not part its minutes and seconds. Write it as 41 30 45.2.")
            return parse_angle(text, axis)

        return self._parsed(column, parse)

    def years(self, column: int) -> Array:
        """Dates as decimal years."""
        day_first = proves_day_first(self.texts(column))
        return self._parsed(column, lambda text: parse_date(text, day_first=day_first))

    def _header(self, column: int) -> str:
        return self.headers[column] if column < len(self.headers) else ""

    def _unit(self, column: int, factor: Callable[[str], float]) -> float:
        try:
            return factor(self._header(column))
        except InputError as error:
            raise InputError(f"{self.source}: {error}") from None

    def _parsed(self, column: int, parse: Callable[[str], float]) -> Array:
        values = np.empty(len(self.rows))
        for row, text in enumerate(self.texts(column)):
            try:
                values[row] = parse(text)
            except InputError as error:
                raise InputError(f"{self.place(row, column)}: {error}") from None
        return values

    @cached_property
    def _marks_of_table(self) -> set[str]:
        return decimal_marks(cell for row in self.rows for cell in row)

    def _decimal_mark(self, column: int) -> str | None:
        """The mark by which to read 1,234 and 1.234; None where the table leaves it open."""
        texts = self.texts(column)
        marks = decimal_marks(texts)
        if not marks:
            # Both marks in use mean that the columns came from different places: a point is then a point.
            marks = {"."} if "." in self._marks_of_table else self._marks_of_table
        if not marks:
            has_commas = any("," in cell for row in self.rows for cell in row)
            return "," if self.separator == ";" and has_commas else "."
        return next(iter(marks)) if len(marks) == 1 else None


def read_table(path: str | Path, progress: Progress = QUIET) -> Table:
    """A table in any ordinary form of text. A row that does not fit the others is refused."""
    source, text = Path(path).name, read_text(path, progress)
    if text.lstrip().startswith(("<?xml", "<!DOCTYPE", "<html", '{"', "{\n")):
        raise InputError(f"{source} is XML, HTML or JSON, not a table. Export it as CSV.")
    separator = find_separator(text)
    rows = []
    for row in split_rows(text, separator):
        progress.check()
        rows.append(row)
    headers, rows = Layout(source, rows, separator, progress).headers_and_rows()
    return Table(
        source, headers, [row.cells for row in rows], [row.line for row in rows], separator=separator
    )
