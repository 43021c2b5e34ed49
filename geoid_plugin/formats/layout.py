"""Telling a table's title, header and data apart. No line that may be data is dropped in silence."""

from __future__ import annotations

from collections.abc import Sequence

from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.cells import GAPS, SPACES, Row, is_datum, split_line, usual_width
from geoid_plugin.formats.columns import is_usual_name
from geoid_plugin.formats.units import is_unit
from geoid_plugin.formats.values import is_empty

_SAMPLE_ROWS = 400


class Layout:
    """The shape that most rows of a table have, by which the others are judged."""

    def __init__(self, source: str, rows: Sequence[Row], separator: str, progress: Progress) -> None:
        self._source, self._separator, self._progress = source, separator, progress
        self._spaced = separator in (SPACES, GAPS)
        self._rows = [row for row in rows if not row.is_comment]
        self._comments = [row for row in rows if row.is_comment]
        if not self._rows:
            raise self._no_data()
        sample = [row.cells for row in self._rows[-_SAMPLE_ROWS:]]
        self._width = usual_width(sample)
        data = [cells for cells in sample if len(cells) == self._width and any(map(is_datum, cells))]
        self._numeric = [
            index
            for index, column in enumerate(zip(*data))
            if sum(map(is_datum, column)) >= max(1, _filled(column) / 2)
        ]

    def headers_and_rows(self) -> tuple[tuple[str, ...], list[Row]]:
        header, rows = self._part_at_header()
        if header and rows and _is_unit_row(rows[0].cells):
            header, rows = self._with_units(header, rows[0]), rows[1:]
        if header:  # files that were joined repeat it
            rows = [row for row in rows if row.cells != header.cells]
        if not rows:
            raise self._no_data()
        header = header or self._commented_header(rows[0].line)
        hidden = [row.line for row in self._comments if self._is_full_data(row.cells)]
        if hidden:
            self._progress.warn(
                f"{self._source}: line {listing(hidden)} left out as a comment, though it looks like data."
            )
        broken = [row.line for row in rows if "\n" in row.text]
        if broken:
            self._progress.warn(
                f"{self._source}, line {listing(broken)}: a cell in quotes runs over several lines. "
                "Check that no quote is missing."
            )
        names = header.cells if header else []
        width = len(names) or self._width
        # Separators that end every line make no column.
        while width > 1 and not any(names[width - 1 : width]) and _is_unused(rows, width - 1):
            width -= 1
        return tuple(names[:width]), [self._fitted(row, width, header) for row in rows]

    def _no_data(self) -> InputError:
        return InputError(f"{self._source} has no rows of data. Check that it was saved in full.")

    def _is_full_data(self, cells: Sequence[str]) -> bool:
        if len(cells) != self._width:
            return False
        return sum(is_datum(cells[index]) for index in self._numeric) > len(self._numeric) / 2

    def _is_data(self, cells: Sequence[str]) -> bool:
        count = sum(map(is_datum, cells))
        return self._is_full_data(cells) or count > max(len(self._numeric), _filled(cells)) / 2

    def _as_header(self, row: Row) -> Row:
        """A header may be spaced more or less widely than its rows."""
        if self._spaced:
            for separator in (self._separator, SPACES, GAPS):
                cells = split_line(row.text, separator)
                if len(cells) == self._width:
                    return row._replace(cells=cells)
            return row._replace(cells=split_line(row.text, SPACES))
        return row

    def _header_rank(self, cells: Sequence[str]) -> tuple[int, int] | None:
        """How much the row is like a header; None for a title or data."""
        usual, filled = sum(map(is_usual_name, cells)), _filled(cells)
        if _is_unit_row(cells) or (any(map(is_datum, cells)) and usual < 2):
            return None
        fits = len(cells) == self._width and filled > self._width / 2
        if fits or usual >= 2 or (filled >= 3 and not self._spaced):
            return usual, fits
        return None

    def _part_at_header(self) -> tuple[Row | None, list[Row]]:
        rows = self._rows
        if self._numeric:
            first = next((index for index, row in enumerate(rows) if self._is_data(row.cells)), 0)
        else:  # all text: nothing but its place marks the header
            first = 1 + next(index for index, row in enumerate(rows) if len(row.cells) == self._width)
        above = [self._as_header(row) for row in rows[:first]]
        ranks = [(rank, at) for at, row in enumerate(above) if (rank := self._header_rank(row.cells))]
        if ranks:
            at = max(ranks)[1]
            if at:
                self._progress.info(f"{self._source}: the header is line {rows[at].line}, under a title.")
            return above[at], rows[at + 1 :]
        if first:
            self._progress.warn(
                f"{self._source} has no header, and line {listing(row.line for row in above)} "
                f"(“{above[-1].text.strip()[:60]}”) was left out as a title."
            )
        return None, rows[first:]

    def _commented_header(self, first_line: int) -> Row | None:
        above = [row for row in self._comments if row.line < first_line]
        for row in reversed(above):
            text = row.text.lstrip().lstrip("#%/")
            header = self._as_header(Row(row.line, text, split_line(text, self._separator)))
            usual = sum(map(is_usual_name, header.cells))
            if self._spaced and usual >= 2 and len(header.cells) == self._width - 1:
                header = self._as_header(row)  # the # heads the numbers of the points
            is_plain = row is above[-1] and not self._spaced and self._width > 2
            if len(header.cells) == self._width and self._header_rank(header.cells) and (usual or is_plain):
                self._progress.info(f"{self._source}: the comment in line {row.line} is the header.")
                return header
        return None

    def _with_units(self, header: Row, units: Row) -> Row:
        if len(units.cells) != len(header.cells):
            raise InputError(
                f"{self._source}, line {units.line}: the units do not match the columns one for one. "
                "Put each in the header, as in h (m)."
            )
        pairs = zip(header.cells, (unit.strip("()[]-") for unit in units.cells))
        return header._replace(cells=[f"{name} ({unit})" if unit else name for name, unit in pairs])

    def _fitted(self, row: Row, width: int, header: Row | None) -> Row:
        count = len(row.cells)
        if count == width:
            return row
        # Empty cells beyond the end are harmless unless this row alone has them: then it has slipped.
        if width < count <= self._width and not any(row.cells[width:]):
            return row._replace(cells=row.cells[:width])
        only_remarks_missing = bool(self._numeric) and self._numeric[-1] < count < width
        if only_remarks_missing and not self._spaced:
            return row._replace(cells=row.cells + [""] * (width - count))
        if self._spaced:
            remedy = "Between spaces, an empty cell or a name with a space cannot be told: save it as CSV."
        elif count > width:
            remedy = f"Put quotes round any name or number that holds the separator ({self._separator!r})."
        else:
            remedy = "Complete the line, keeping the separators of empty cells, or begin it with #."
        expected = f"the header in line {header.line} has" if header else "the other lines have"
        raise InputError(
            f"{self._source}, line {row.line} (“{row.text.strip()[:60]}”) has {count} "
            f"cell{'s' * (count > 1)}, but {expected} {width}. {remedy}"
        )


def _filled(cells: Sequence[str]) -> int:
    return sum(not is_empty(cell) for cell in cells)


def _is_unused(rows: Sequence[Row], column: int) -> bool:
    return not any(any(row.cells[column : column + 1]) for row in rows)


def _is_unit_row(cells: Sequence[str]) -> bool:
    written = [cell for cell in cells if cell.strip("()[]-")]
    return len(cells) > 1 and bool(written) and all(map(is_unit, written))
