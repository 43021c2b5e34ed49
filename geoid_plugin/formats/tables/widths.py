"""Bringing every row to the header's width, so that no value ever shifts into another column."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.cells import hemisphere_letter, is_value
from geoid_plugin.formats.tables import roles
from geoid_plugin.formats.tables.headers import parse_header
from geoid_plugin.formats.tables.table import SNIFFED_ROWS, Row
from geoid_plugin.formats.units import Quantity

DECIMALS = re.compile(r"[+-]?\d*[.,]\d+")


def usual_width(rows: Sequence[Row]) -> int:
    return Counter(len(row.cells) for row in rows).most_common(1)[0][0]


def wrong_width(source: str, row: Row, width: int) -> InputError:
    return InputError(
        f"{source}, line {row.number} has {len(row.cells)} values where {width} are expected. "
        "Look for a missing value, or for a separator inside a name or a number."
    )


def holds_numbers(name: str) -> bool:
    """Whether a header names only roles that have numbers or dates."""
    header = parse_header(name)
    quantities = {role.quantity for role in roles.ALL if role.rank(header) is not None}
    return bool(quantities) and Quantity.TEXT not in quantities


def holds_dates(name: str) -> bool:
    return any(role.rank(parse_header(name)) is not None for role in roles.DATE_ROLES)


def is_description(name: str) -> bool:
    return roles.DESCRIPTION.rank(parse_header(name)) is not None


def is_angle(name: str) -> bool:
    return any(angle.rank(parse_header(name)) is not None for angle in roles.PARTS)


def with_parts(names: list[str], cells: list[str]) -> list[str]:
    """The header with an empty name for each further cell of an angle, as `cells` has them.

    >>> with_parts(["id", "lat", "lon", "h"], "A 39 40 49.6 N 32 27.5 870.2".split())
    ['id', 'lat', '', '', '', 'lon', '', 'h']
    """
    spread: list[str] = []
    for name in names:
        rest = " ".join(map(shape_of, cells[len(spread) :]))
        parts = re.match(r"(?:L )?W (?:W [WD]|D)(?: L)?|[WD] L", rest) if is_angle(name) else None
        shapes = parts[0].split() if parts else [""]
        if shapes[0] == "L":  # the letter comes first, so the one after it belongs to the next angle
            shapes = ["L", *(shape for shape in shapes[1:] if shape != "L")]
        spread += [name if index == (shapes[0] == "L") else "" for index in range(len(shapes))]
    return spread


def shape_of(cell: str) -> str:
    """W for a whole number, D for one with decimals, L for a hemisphere's letter."""
    if re.fullmatch(r"[NSEW+-]?\d{1,3}", cell):
        return "W"
    if re.fullmatch(r"\d{1,3}[.,]\d*[NSEWO]?|\d\d?[NSEWO]", cell):
        return "D"
    return "L" if hemisphere_letter(cell) else "?"


def fit_delimited(source: str, names: list[str], rows: list[Row], progress: Progress) -> list[list[str]]:
    """The cells of each row. A short row is filled up, unless that would put a number into a description."""
    usual = usual_width(rows)
    width = len(names) or max(usual, _widest_with_text_at_end(rows[:SNIFFED_ROWS], usual))
    descriptions = [column for column, name in enumerate(names) if is_description(name)]
    # A program may leave out the last cells where they are empty; no one minds that of a text.
    least = (
        usual if not names else max((k + 1 for k, name in enumerate(names) if holds_numbers(name)), default=0)
    )
    fitted = []
    short = []
    for row in progress.watched(rows):
        cells = row.cells
        if len(cells) > width and any(cells[width:]):
            if width - 1 not in descriptions or not cells[width - 1] or is_value(cells[width - 1]):
                raise wrong_width(source, row, width)
            cells = [*cells[: width - 1], ", ".join(filter(None, cells[width - 1 :]))]
        elif len(cells) < width and any(cells[1:]):
            if any(DECIMALS.fullmatch(cells[column]) for column in descriptions if column < len(cells)):
                raise wrong_width(source, row, width)
            if len(cells) < max(least, min(usual, width) - len(descriptions)):
                short.append(row.number)
        fitted.append(cells if len(cells) == width else (cells + [""] * width)[:width])
    if short:
        progress.warn(
            f"{source}, line {listing(short)}: there are too few values; the last are taken as empty."
        )
    return fitted


def _widest_with_text_at_end(rows: Sequence[Row], usual: int) -> int:
    """Without a header, only some rows may have a description."""
    described = (row for row in rows if len(row.cells) > usual and not is_value(row.cells[usual]))
    return max((len(row.cells) for row in described), default=0)
