"""A table as cells of text, with its header found and its titles and totals set aside."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.formats.cells import is_empty, is_value, parse_angle, parse_number
from geoid_plugin.formats.tables.headers import Header, parse_header, unrenamed
from geoid_plugin.formats.tables.vocabulary import languages_of, words_of

SNIFFED_ROWS = 300
_NOT_IN_A_PLAIN_NUMBER = re.compile(r"[^\d.,eE+\-\n]", re.ASCII)
_GUARDED_FORMULA = ("'=", "'+", "'-", "'@")


class Row(NamedTuple):
    """`text` is kept only where blanks part the cells, since their places then count."""

    number: int
    cells: list[str]
    text: str = ""

    @property
    def is_comment(self) -> bool:
        return is_comment(self.cells[0])


def is_comment(text: str) -> bool:
    return text.lstrip().startswith(("#", "%", "//"))


def count_values(cells: Sequence[str]) -> int:
    return sum(map(is_value, cells))


@dataclass(frozen=True)
class TableOptions:
    """What the user said of a table. `parameter` is how a message names the place where `columns` is typed."""

    columns: str = ""
    parameter: str = "the columns parameter"
    sheet: str = ""
    encoding: str = ""


@dataclass(frozen=True, eq=False)
class Table:
    """`names` is empty where there is no header. `notes` are the lines of text above and below the data.

    `source` names the table in messages, and `lines` gives each row's number as a `row_word`.
    """

    source: str
    names: tuple[str, ...]
    columns: Sequence[Sequence[str]]
    lines: Sequence[int]
    notes: tuple[str, ...] = ()
    has_sections: bool = False  # whether headings stood between its rows
    has_sure_names: bool = False  # whether its format defines every column, so that none is in doubt
    row_word: str = "line"
    options: TableOptions = TableOptions()
    progress: Progress = QUIET

    def __len__(self) -> int:
        return len(self.lines)

    @property
    def width(self) -> int:
        return len(self.columns)

    @cached_property
    def headers(self) -> list[Header]:
        """One for each column, even where there is no header."""
        return [parse_header(name) for name in unrenamed(self.names) or [""] * self.width]

    @cached_property
    def languages(self) -> set[str]:
        """Those that the header's words point to. A word that English has too points to none."""
        found: set[str] = set()
        for word in (word for header in self.headers for word in words_of(header.name)):
            own = languages_of(word)
            found |= own if len(word.encode()) > 2 and own.isdisjoint(("en", "any")) else set()
        return found

    def where(self, row: int) -> str:
        return f"{self.source}, {self.row_word} {self.lines[row]}"

    def name_of(self, column: int) -> str:
        """How a message names a column."""
        return f"“{self.names[column]}”" if self.names and self.names[column] else f"column {column + 1}"

    def texts(self, column: int) -> list[str]:
        """Without the apostrophe that keeps a spreadsheet from taking text for a formula."""
        return [text[1:] if text.startswith(_GUARDED_FORMULA) else text for text in self.columns[column]]

    def sample(self, column: int) -> list[str]:
        """The first cells that are not empty."""
        cells = (text for text in self.columns[column] if text and not is_empty(text))
        return [text for text, _ in zip(cells, range(SNIFFED_ROWS))]

    def sample_values(self, column: int) -> Array | None:
        """The numbers or angles of the first rows, NaN where empty. None unless the column holds just such."""
        if not (texts := self.sample(column)) or not all(map(is_value, texts)):
            return None
        first = self.columns[column][:SNIFFED_ROWS]
        numbers = [parse_number(text) for text in first]
        return np.array([parse_angle(text) for text in first] if None in numbers else numbers, dtype=float)

    def numbers(self, column: int) -> Array:
        """As written, whatever the unit; NaN for empty cells."""
        values = self.plain_numbers(column)
        if values is None:
            values = self.parsed(column, self.texts(column), parse_number, "a number")
        self._check_decimal_marks(column)
        return values

    def plain_numbers(self, column: int) -> Array | None:
        """The quick way, for a column that holds nothing but simple numbers; else None."""
        self.progress.check()
        joined = "\n".join(self.columns[column])
        if _NOT_IN_A_PLAIN_NUMBER.search(joined):
            return None
        try:
            values = np.array([float(text or "nan") for text in joined.replace(",", ".").split("\n")])
        except ValueError:
            return None
        return None if len(values) != len(self) or np.isinf(values).any() else values

    def parsed(
        self, column: int, texts: Sequence[str], parse: Callable[[str], float | None], expected: str
    ) -> Array:
        values = [parse(text) for text in self.progress.watched(texts)]
        if None in values:
            row = values.index(None)
            raise InputError(
                f"{self.where(row)}: “{self.columns[column][row]}” in {self.name_of(column)} is not {expected}."
            )
        return np.array(values, dtype=float)

    def _check_decimal_marks(self, column: int) -> None:
        """1,234 is a thousand times off if it is read as a decimal where the others use points."""
        texts = self.columns[column]
        joined = "".join(texts)
        if "," not in joined or "." not in joined:
            return
        for mark, other in (",", "."), (".", ","):
            doubtful = [may_be_thousands(text, mark) for text in texts]
            if any(doubtful) and any(text.rfind(other) > text.rfind(mark) for text in texts):
                row = doubtful.index(True)
                raise InputError(
                    f"{self.where(row)}: “{texts[row]}” in {self.name_of(column)} may be thousands or a decimal. "
                    "Save the table with one decimal mark and no thousands separators."
                )


def may_be_thousands(text: str, mark: str) -> bool:
    return bool(re.fullmatch(rf"[+-]?[1-9]\d{{0,2}}[{mark}]\d{{3}}", text))


def are_whole(values: Array) -> bool:
    """Empty cells aside."""
    return bool((np.nan_to_num(values) % 1 == 0).all())
