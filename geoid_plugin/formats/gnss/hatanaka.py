"""Compact RINEX 1.0 and 3.0 (Hatanaka 2008).

Text is stored as its changes: a blank keeps a character, and & makes it a blank. A number is stored as its
difference of up to the n-th order, in an arc that starts with "n&value" and ends at an empty field.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geoid_plugin.common.arrays import Array


def patched(before: str, changes: str) -> str:
    """An epoch's line. One that begins with > or & stands whole."""
    before = "" if changes[:1] in (">", "&") else before
    kept = (old if new == " " else new for old, new in zip(before.ljust(len(changes)), changes))
    return "".join(kept).replace("&", " ") + before[len(changes) :]


def expanded(lines: Sequence[str], epochs: Array, count: int, version_1: bool) -> tuple[Array, Array]:
    """One satellite's values in thousandths, 0 where blank, and its lock flags."""
    empty = [""] * (count + 1)
    *columns, changes = zip(*[(line.split(" ", count) + empty)[: count + 1] for line in lines])
    values = np.zeros((len(lines), count), dtype=np.int64)
    present = np.zeros((len(lines), count), dtype=bool)
    for k, column in enumerate(columns):
        if not any(column):
            continue
        starts = [row for row, text in enumerate(column) if "&" in text]
        for start, stop in zip(starts, [*starts[1:], len(column)]):
            order, _, first = column[start].partition("&")
            rest = [*column[start + 1 : stop], ""]
            arc = np.array([int(first), *map(int, rest[: rest.index("")])], dtype=np.int64)
            for level in reversed(range(min(int(order), 9))):
                np.cumsum(arc[level:], out=arc[level:])
            values[start : start + len(arc), k] = arc
            present[start : start + len(arc), k] = True
        if present[:, k].sum() != len(column) - column.count(""):
            raise ValueError("a difference stands outside any arc")

    data = "".join([text[: 2 * count].ljust(2 * count) for text in changes]).encode("ascii", "replace")
    flags = np.frombuffer(data, np.uint8).reshape(len(lines), -1)[:, ::2]
    # Flags start blank when a satellite returns; in version 1, also after an empty field.
    stated = (flags != ord(" ")) | (np.diff(epochs, prepend=-2) > 1)[:, None] | (version_1 & ~present)
    latest = np.maximum.accumulate(np.where(stated, np.arange(len(lines))[:, None], 0), axis=0)
    digits = np.take_along_axis(flags, latest, axis=0) - np.uint8(ord("0"))
    return values.astype(float), np.where((digits < 10) & present, digits, 0).astype(np.uint8)
