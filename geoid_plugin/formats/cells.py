"""Cutting a table's text into cells: which separator it uses, and what stands between them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from geoid_plugin.formats.dates import is_date
from geoid_plugin.formats.values import is_value

SPACES = " "
GAPS = "  "  # two spaces or more, as in aligned columns whose ids hold single ones
COMMENT_MARKS = ("#", "%", "//")

_SAMPLE_LINES = 400
_QUOTED = r'"((?:[^"]|"")*)"'
_DMS = r"""-?\d{1,3}° *\d\d?['′] *[\d.,]+(?:"|″|'')(?: ?[NSEW])?|\d{1,3} +\d\d? +\d\d?(?:[.,]\d+)? ?[NSEW]"""
_WORD = re.compile(rf"{_QUOTED}(?!\S)|(\S+(?: [(\[][^)\]]*[)\]](?!\S))?)")  # a unit stays with its name
_ANGLE = re.compile(rf"(?<!\S)({_DMS})(?!\S)")
_RULE = re.compile(r"[-=_+|\s]*[-=_]{3}[-=_+|\s]*|\"?sep=.\"?")  # an underline, or Excel's hint


class Row(NamedTuple):
    line: int
    text: str
    cells: list[str]

    @property
    def is_comment(self) -> bool:
        return self.text.lstrip().startswith(COMMENT_MARKS)


def is_datum(cell: str) -> bool:
    """Whether the cell is a number, an angle or a date, and so no part of a header."""
    return is_value(cell) or is_date(cell)


def usual_width(rows: Sequence[Sequence[str]]) -> int:
    """The commonest number of cells, counting only rows with data if there are any."""
    data = [row for row in rows if any(map(is_datum, row))] or rows
    widths = Counter(map(len, data))
    return max(widths, key=lambda width: (widths[width], width))


def _words(line: str) -> list[str]:
    pieces = _ANGLE.split(line)
    # A single match may be an id before degrees and minutes; a position has two.
    if len(pieces) != 5:
        pieces = [line]
    cells = []
    for index, piece in enumerate(pieces):
        words = [bare or quoted.replace('""', '"') for quoted, bare in _WORD.findall(piece)]
        cells += [piece] if index % 2 else words
    return cells


def _delimited(text: str, start: int, separator: str) -> tuple[list[str], int]:
    """The cells of the record at `start`, and where it ends: later than its line, if quotes say so."""
    mark = re.escape(separator)
    # A quote that ends its line is a ditto mark.
    cell = re.compile(rf' *(?!"\n){_QUOTED} *(?={mark}|\n|\Z)|([^{mark}\n]*)')
    cells = []
    while match := cell.match(text, start):
        cells.append((match[2] if match[1] is None else match[1].replace('""', '"')).strip())
        start = match.end() + 1
        if text[match.end() : start] != separator:
            break
    return cells, start - 1


def split_line(line: str, separator: str) -> list[str]:
    if separator == SPACES:
        return _words(line) if re.search(r'["(\[°NSEW]', line) else line.split()
    if separator == GAPS:
        cells = re.split(r"\s{2,}|\t", line.strip())
        return [cell[1:-1] if re.fullmatch(_QUOTED, cell) else cell for cell in cells]
    if '"' in line:
        return _delimited(line, 0, separator)[0]
    return [cell.strip() for cell in line.split(separator)]


def split_rows(text: str, separator: str) -> Iterator[Row]:
    """Every row that holds something, comments included."""
    start, number = 0, 1
    while start < len(text):
        end = text.find("\n", start)
        end = len(text) if end < 0 else end
        line = text[start:end]
        if '"' in line and separator not in (SPACES, GAPS) and not line.lstrip().startswith(COMMENT_MARKS):
            cells, end = _delimited(text, start, separator)
            line = text[start:end]
        else:
            cells = split_line(line, separator)
        if any(cells) and not _RULE.fullmatch(line):
            yield Row(number, line, cells)
        start, number = end + 1, number + 1 + line.count("\n")


def _data_share(rows: Sequence[Sequence[str]]) -> float:
    cells = [cell for row in rows for cell in row]
    return sum(len(cell) for cell in cells if is_datum(cell)) / max(1, sum(map(len, cells)))


def _data_rows(rows: Sequence[list[str]]) -> list[list[str]]:
    return [row for row in rows if sum(map(is_datum, row)) > 1]


def _is_regular(rows: Sequence[list[str]]) -> bool:
    return len(set(map(len, _data_rows(rows)))) == 1


def _commas_are_decimal(words: Sequence[list[str]]) -> bool:
    """Whether most lines are words and whole numbers such as 12,5, with spaces between them."""
    with_commas = [row for row in words if any("," in word for word in row)]
    decimal = [row for row in with_commas if len(row) > 1 and all(is_value(w) for w in row if "," in w)]
    # "Pt 1,41" would pass too; it has one comma, under a header that has one.
    has_header = any(len(row) == 1 for row in with_commas) and not _data_rows(decimal)
    return len(decimal) >= len(with_commas) / 2 and not has_header


def find_separator(text: str) -> str:
    """The first separator that parts most lines without burying the numbers that another one shows."""
    lines = [
        line for line in text.split("\n") if line.strip() and not line.lstrip().startswith(COMMENT_MARKS)
    ]
    lines = lines[-_SAMPLE_LINES:]  # titles are at the other end
    split = {mark: [split_line(line, mark) for line in lines] for mark in ("\t", ";", "|", ",", SPACES, GAPS)}
    shares = {mark: _data_share(rows) for mark, rows in split.items()}
    for mark in ("\t", ";", "|", ","):
        if not lines or usual_width(split[mark]) < 2 or shares[mark] < max(shares.values()) / 2:
            continue
        if mark == "," and _commas_are_decimal(split[SPACES]):
            continue
        if mark == "\t" and not _is_regular(split[mark]) and _is_regular(split[SPACES]):
            continue  # tabs that only align
        return mark
    joins_numbers = any(
        " " in cell and not is_datum(cell) and sum(map(is_datum, cell.split())) > 1
        for row in _data_rows(split[GAPS])
        for cell in row
    )
    widths_agree = len(_data_rows(split[GAPS])) >= len(_data_rows(split[SPACES])) - 1
    return GAPS if _is_regular(split[GAPS]) and widths_agree and not joins_numbers else SPACES
