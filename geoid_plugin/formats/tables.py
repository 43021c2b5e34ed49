"""The one reader of users' tables."""

from __future__ import annotations

import csv
import math
import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.dates import parse_dates
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.formats.columns import (
    Role,
    degrees_per_unit,
    find_column,
    metres_per_unit,
    parse_angle,
    parse_number,
)
from geoid_plugin.formats.files import read_text
from geoid_plugin.formats.workbooks import workbook_text

# Commas come after those that leave room for a decimal comma; " " stands for any run of blanks.
_DELIMITERS = ("\t", ";", "|", ",", " ")
_COMMENT_MARKS = ("#", "%", "//")
_OPEN_QUOTE = re.compile(r'(^|[,;|\t])"([^"]|"")*$')
_SUMMARIES = ("total", "sum", "mean", "average")
_SNIFFED_LINES = 300


@dataclass(frozen=True)
class Table:
    """Cells as text, in rows of one length. `headers` is empty where there are none.

    `source` names the table in messages, and `lines` gives each row's number as a `row_word`.
    """

    source: str
    headers: tuple[str, ...]
    rows: list[list[str]]
    lines: list[int]
    row_word: str = "line"
    progress: Progress = QUIET

    def find(self, role: Role) -> int | None:
        return find_column(self.headers, role, self.source)

    def where(self, row: int) -> str:
        return f"{self.source}, {self.row_word} {self.lines[row]}"

    def texts(self, column: int) -> list[str]:
        """Without the apostrophe that keeps a spreadsheet from taking text for a formula."""
        return [row[column][row[column].startswith(("'=", "'+", "'-", "'@")) :] for row in self.rows]

    def numbers(self, column: int) -> Array:
        """NaN for empty cells. Lengths come in metres (or m²) whatever unit the header names."""
        scale = metres_per_unit(self.headers[column]) if self.headers else 1
        return scale * self.plain_numbers(column)

    def plain_numbers(self, column: int) -> Array:
        """As written, whatever the unit."""
        values = self._parse(column, parse_number, "a number")
        self._check_decimal_marks(column)
        return values

    def angles(self, column: int) -> Array:
        """In degrees; NaN for empty cells."""
        scale = degrees_per_unit(self.headers[column]) if self.headers else 1
        return scale * self._parse(column, parse_angle, "an angle")

    def years(self, column: int) -> Array:
        """Dates as decimal years."""
        texts, first, index = np.unique(self.texts(column), return_index=True, return_inverse=True)
        return np.array(parse_dates(texts.tolist(), lambda k: self.where(first[k])))[index]

    def has_any(self, roles: Sequence[Role]) -> bool:
        return any(self.find(role) is not None for role in roles)

    def require(self, roles: Sequence[Role], layout: str) -> list[int]:
        """The columns of all the roles. `layout` tells the user what the table should have."""
        if missing := [role.meaning for role in roles if self.find(role) is None]:
            raise InputError(
                f"{self.source} has no column {listing(missing)}; it has {listing(self.headers, 20)}. {layout}"
            )
        return [column for column in map(self.find, roles) if column is not None]

    def matrix(self, roles: Sequence[Role], layout: str) -> Array:
        """`numbers` of several columns."""
        return np.column_stack([self.numbers(column) for column in self.require(roles, layout)])

    def _name(self, column: int) -> str:
        return f"column “{self.headers[column]}”" if self.headers else f"column {column + 1}"

    def _parse(self, column: int, parse: Callable[[str], float | None], kind: str) -> Array:
        values = [parse(text) for text in self.progress.watched(self.texts(column))]
        if None in values:
            row = values.index(None)
            raise InputError(
                f"{self.where(row)}: “{self.rows[row][column]}” in {self._name(column)} is not {kind}."
            )
        return np.array(values, dtype=float)

    def _check_decimal_marks(self, column: int) -> None:
        """1,234 is a thousand times off if it is read as a decimal where the others use points."""
        texts = self.texts(column)
        for mark, other in (",", "."), (".", ","):
            if not any(mark in text for text in texts) or not any(other in text for text in texts):
                return
            doubtful = [bool(re.fullmatch(rf"[+-]?[1-9]\d{{0,2}}[{mark}]\d{{3}}", text)) for text in texts]
            if any(doubtful) and any(text.rfind(other) > text.rfind(mark) for text in texts):
                row = doubtful.index(True)
                raise InputError(
                    f"{self.where(row)}: “{texts[row]}” in {self._name(column)} may be thousands or a decimal. "
                    "Save the table with one decimal mark and no thousands separators."
                )


def read_table(path: Path, progress: Progress = QUIET) -> Table:
    """A delimited text file or a workbook, with any title, comments and blank rows passed over."""
    source = Path(path).name
    try:
        lines = _lines(workbook_text(Path(path), progress) or read_text(path, progress).replace("\0", ""))
        delimiter = _delimiter([line for _, line in lines if not _is_comment(line)][:_SNIFFED_LINES])
        rows = [
            (number, cells)
            for number, line in progress.watched(lines)
            if any(cells := _cells(line, delimiter))
        ]
    except csv.Error as error:
        raise InputError(f"{source} is not a text table: {error}.") from None
    data = [cells for _, cells in progress.watched(rows) if not _is_comment(cells[0]) and _has_numbers(cells)]
    if not data:
        raise InputError(f"{source} has no rows of numbers.")
    usual = Counter(map(len, data)).most_common(1)[0][0]
    start = next(
        i for i, (_, cells) in enumerate(rows) if not _is_comment(cells[0]) and _starts_data(cells, data)
    )
    headers, body = _headers([cells for _, cells in rows[:start]], delimiter, usual)
    if headers:
        start = body  # a first row with gaps in it is data too
    elif titles := [number for number, cells in rows[:start] if not _is_comment(cells[0])]:
        progress.warn(f"{source}: line {listing(titles)} is taken as a title and left out.")
    width = len(headers) or usual

    table, short = Table(source, headers, [], [], progress=progress), []
    for number, cells in progress.watched(rows[start:]):
        if _is_comment(cells[0]):
            # An id may begin with #, and a row may be switched off with it; neither may go unsaid.
            if _has_numbers(cells) and len(cells) >= usual:
                progress.warn(f"{source}, line {number} is taken as a comment and left out.")
        elif tuple(cells[:width]) != headers and re.search(r"\w", "".join(cells)):
            if any(cells[width:]) or (delimiter == " " and len(cells) < usual):
                raise InputError(
                    f"{source}, line {number} has {len(cells)} values where {width} are expected. "
                    "Look for a missing value, or for a separator inside a name or a number."
                )
            if len(cells) < usual and any(cells[1:]):
                short.append(number)
            table.rows.append((cells + [""] * width)[:width])
            table.lines.append(number)
    if table.rows and table.rows[-1][0].lower().rstrip(":") in _SUMMARIES:
        progress.warn(
            f"{source}, line {table.lines.pop()} is a row of “{table.rows.pop()[0]}”, and is left out."
        )
    if short:
        progress.warn(
            f"{source}, line {listing(short)}: there are too few values; the last are taken as empty."
        )
    return table


def _lines(text: str) -> list[tuple[int, str]]:
    """The lines that are not blank, numbered. A quoted cell that runs over a line break is joined."""
    lines: list[tuple[int, str]] = []
    open_quote = False
    for number, line in enumerate(text.split("\n"), 1):
        if open_quote:
            lines[-1] = lines[-1][0], f"{lines[-1][1]} {line}"
            open_quote = line.count('"') % 2 == 0
        elif line.strip():
            lines.append((number, line))
            open_quote = line.count('"') % 2 == 1 and not _is_comment(line) and bool(_OPEN_QUOTE.search(line))
    if open_quote:
        raise csv.Error(f"the quote in line {lines[-1][0]} is never closed")
    return lines


def _is_comment(text: str) -> bool:
    return text.lstrip().startswith(_COMMENT_MARKS)


def _cells(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        # A unit in brackets belongs to the header before it.
        return [cell.strip('"') for cell in re.findall(r'"[^"]*"|\S+(?:\s+[(\[][^)\]]*[)\]])?', line)]
    return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))]


def _is_number(cell: str) -> bool:
    value = parse_angle(cell)
    return (value := parse_number(cell) if value is None else value) is not None and not math.isnan(value)


def _count_numbers(cells: list[str]) -> int:
    return sum(map(_is_number, cells))


def _has_numbers(cells: list[str]) -> bool:
    return any(map(_is_number, reversed(cells)))


def _delimiter(lines: list[str]) -> str:
    """The one that turns the greatest share of cells into numbers, in rows of one length."""

    def merit(delimiter: str) -> tuple[bool, float]:
        rows = [_cells(line, delimiter) for line in lines]
        rows = [cells for cells in rows if any(cells)]
        numeric = [cells for cells in rows if len(cells) > 1 and _has_numbers(cells)]
        # Cut at its decimal commas, "A 1,5 2,5" gives numbers too, but leaves cells such as "5 2".
        broken = delimiter == "," and any(
            re.fullmatch(r"\d+\s+[+-]?\d+", cell) for row in numeric for cell in row
        )
        return bool(numeric) and not broken, len(numeric) / max(1, len(rows))

    return max(_DELIMITERS, key=merit)


def _starts_data(cells: list[str], data: list[list[str]]) -> bool:
    """Whether a row is data rather than a title that has a year in it."""
    typical = sorted(map(_count_numbers, data[:_SNIFFED_LINES]))[min(len(data), _SNIFFED_LINES) // 2]
    return _count_numbers(cells) >= (typical + 1) // 2


def _headers(above: list[list[str]], delimiter: str, width: int) -> tuple[tuple[str, ...], int]:
    """The last row above the data that names its columns, even in a comment, with a row of units joined.

    Also gives the index of the row after those.
    """
    units: list[str] = []
    body = 0
    for index, cells in reversed(list(enumerate(above))):
        commented = _is_comment(cells[0])
        cells = [cells[0].lstrip("#%/ "), *cells[1:]]
        cells = cells[1:] if delimiter == " " and not cells[0] else cells
        named = [cell for cell in cells if re.search(r"\w", cell) and parse_number(cell) is None]
        if named and all(re.fullmatch(r"[(\[].*[)\]]|[cm]?m[2²]?|ft|deg", cell) for cell in named):
            units, body = cells, index + 1
        elif (
            len(named) > max(1, width // 2)
            and not _has_numbers(cells)
            and (len(cells) == width or not commented)
        ):
            units += [""] * len(cells)
            pairs = zip(cells, units)
            return tuple(
                f"{name} ({unit.strip('()[]')})" if unit else name for name, unit in pairs
            ), body or index + 1
    return (), 0
