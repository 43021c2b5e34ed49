"""What ICGEM's calculation service writes: grids (.gdf) and values at a user's points (.dat).

Both are rows of numbers under a header of keywords. A grid names its columns and their units in the two lines
above "end_of_head". A file of points lists them, one a line.
"""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.cells import parse_number

_LONGEST_HEADER = 20_000  # characters
_END = re.compile(r"(?m)^[ \t]*end_of_head.*\n?")
_LISTED_COLUMN = re.compile(r"(?m)^[ \t]*\d+[ \t]+([A-Za-z]\w*)[^[\n]*(?:\[(.*?)\])?")
_COUNTS = ("number_of_gridpoints", "number_of_points")


class IcgemOutput(NamedTuple):
    """`units` go with the `names` of the columns. `body` holds the rows, and starts on the line `first_line`."""

    keywords: dict[str, str]
    names: list[str]
    units: list[str]
    body: str
    first_line: int

    @property
    def is_grid(self) -> bool:
        return "grid_format" in self.keywords

    @property
    def stated_rows(self) -> float:
        return self._number(_COUNTS[0] if self.is_grid else _COUNTS[1])

    @property
    def gap_value(self) -> float:
        return self._number("gapvalue")

    def _number(self, keyword: str) -> float:
        """NaN if it is not stated."""
        value = parse_number(self.keywords.get(keyword, ""))
        return math.nan if value is None else value


def split_icgem_output(source: str, text: str) -> IcgemOutput | None:
    """None if the text is of another format."""
    if not (end := _END.search(text, 0, _LONGEST_HEADER)):
        return None
    head = text[: end.start()].replace("\N{NO-BREAK SPACE}", " ")
    lines = [words for words in map(str.split, head.splitlines()) if words]
    keywords = {words[0].lower(): words[1] for words in lines if len(words) > 1}
    if keywords.keys().isdisjoint(_COUNTS):
        return None
    if listed := _LISTED_COLUMN.findall(head.partition("description of columns")[2]):
        names, units = map(list, zip(*listed))
    else:
        names = lines[-2] if len(lines) > 1 else []
        units = re.findall(r"\[(.*?)\]", " ".join(lines[-1]))
    if len(names) != len(units) or not {"longitude", "latitude"} < set(names):
        raise InputError(f"{source} is from ICGEM, but its header does not name its columns. Fetch it again.")
    return IcgemOutput(keywords, names, units, text[end.end() :], head.count("\n") + 2)
