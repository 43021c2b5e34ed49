"""Writing a list of points as a field controller imports it."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Sequence
from pathlib import Path

from geoid_plugin.common.arrays import Array

# A spreadsheet would run these. A plain +EP or -7 is a controller's line code, and must stay as it is.
_FORMULA = re.compile(r"[=@]|[+-].*[(|!]")


def as_cells(texts: Sequence[str]) -> list[str]:
    """Each on one line. One that a spreadsheet would run gets the apostrophe that marks it as text.

    >>> as_cells(["CP\\nNAIL", "-EP", "=1+1"])
    ['CP NAIL', '-EP', "'=1+1"]
    """
    lines = (re.sub(r"\s*[\r\n]\s*", " ", text) for text in texts)
    return [f"'{line}" if _FORMULA.match(line) else line for line in lines]


def number_cells(values: Array, decimals: int) -> list[str]:
    """Empty where one is unknown."""
    return [
        f"{round(one, decimals) + 0.0:.{decimals}f}" if math.isfinite(one) else "" for one in values.tolist()
    ]


def write_point_list(path: Path, columns: Sequence[Sequence[str]], header: Sequence[str] = ()) -> None:
    """With commas, in UTF-8 with no mark, and with Windows's line ends."""
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        if header:
            writer.writerow(header)
        writer.writerows(zip(*columns))
