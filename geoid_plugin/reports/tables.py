"""The columns of a report's tables, and which rows a long one shows."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array, ArrayLike
from geoid_plugin.common.text import natural_key
from geoid_plugin.fields.columns import Columns
from geoid_plugin.fields.field import Field, Fields

# A table of up to so many rows is whole: some three pages of results, or one of evidence.
MOST_RESULTS, MOST_EVIDENCE = 150, 45
_WORST = 25
_POWERS_OF_TEN = {"": 0, "cm": 2, "mm": 3}


def fixed(value: float, decimals: int = 1) -> str:
    """A dash where it is unknown, and never −0.0.

    >>> fixed(-0.04), fixed(math.nan), fixed(1760.4, 0)
    ('0.0', '–', '1760')
    """
    return f"{round(float(value), decimals) + 0.0:.{decimals}f}" if math.isfinite(value) else "–"


class Column(NamedTuple):
    """Of texts or counts, unless it has `decimals`. `sigmas` follow their values after ±.

    Texts are taken as the user's own, and are never translated, unless the column `holds_words` of ours.
    """

    label: str
    values: Any
    unit: str = ""
    decimals: int | None = None
    sigmas: Any = None
    holds_words: bool = False

    @classmethod
    def of_words(cls, label: str, values: Any) -> Column:
        return cls(label, values, holds_words=True)

    @classmethod
    def of(cls, field: Field, values: ArrayLike, sigmas: ArrayLike | None = None) -> Column:
        """As it is declared, in the unit that reports show it in."""
        if field.decimals is None:
            return cls(field.label, values, field.unit, holds_words=field.holds_words)
        power = _POWERS_OF_TEN[field.reported_in]
        return cls(
            field.label,
            10**power * np.asarray(values, dtype=float),
            field.unit.replace("m", field.reported_in or "m", 1),
            field.decimals - power,
            None if sigmas is None else 10**power * np.asarray(sigmas, dtype=float),
        )

    def translated(self, translate: Callable[[str], str]) -> Column:
        values = [translate(str(one)) for one in self.values] if self.holds_words else self.values
        return self._replace(label=translate(self.label), unit=translate(self.unit), values=values)

    @property
    def is_text(self) -> bool:
        return self.decimals is None and len(self.values) > 0 and isinstance(self.values[0], str)

    def cell(self, row: int) -> str:
        if self.decimals is None:
            return str(self.values[row])
        text = fixed(self.values[row], self.decimals)
        if self.sigmas is None or not math.isfinite(sigma := self.sigmas[row]):
            return text
        is_lost = 0 < sigma < 0.5 * 10.0**-self.decimals  # ± 0.0 would claim that it is exact
        return f"{text} ± {fixed(sigma, self.decimals + 2 * is_lost)}"


def declared(fields: Fields, values: Columns, names: str) -> list[Column]:
    """The columns of a layer that `names` lists. In it, `de±se` is a value with its sigma."""
    pairs = (name.partition("±")[::2] for name in names.split())
    return [Column.of(fields[name], values[name], values[sigma] if sigma else None) for name, sigma in pairs]


class Rows(NamedTuple):
    """Which rows a table shows, which of them are `marked`, and a sentence on those that it leaves out."""

    shown: Sequence[int]
    marked: Array
    remark: str = ""


def chosen_rows(
    badness: ArrayLike,
    layer: str,
    *,
    names: Any = None,
    marked: ArrayLike | None = None,
    most: int = MOST_EVIDENCE,
) -> Rows:
    """All rows in the natural order of their `names`; or the worst first, if they have none or are over `most`.

    `layer` is the label of the output that has them all.
    """
    ranks = np.nan_to_num(np.asarray(badness, dtype=float), nan=-np.inf)
    count = len(ranks)
    is_marked = np.zeros(count, dtype=bool) if marked is None else np.asarray(marked, dtype=bool)
    if count <= most and names is not None:
        return Rows(sorted(range(count), key=lambda row: natural_key(str(names[row]))), is_marked)
    worst_first = np.lexsort([-ranks, ~is_marked]).tolist()
    if count <= most:
        return Rows(worst_first, is_marked)
    shown = max(_WORST, min(int(is_marked.sum()), MOST_RESULTS))
    remark = (
        f"These are the {shown} of {count:,} rows that stand out most. The output “{layer}” has them all."
    )
    return Rows(worst_first[:shown], is_marked, remark)
