"""Round numbers for scales and classes: 1, 2 or 5 times a power of ten."""

from __future__ import annotations

import math
from collections.abc import Sequence

STEPS = (1, 2, 5)


def _round_numbers_around(value: float, steps: Sequence[float]) -> list[float]:
    decade = 10.0 ** math.floor(math.log10(value))
    return [step * decade for step in (steps[-1] / 10, *steps, 10)]


def round_above(least: float, steps: Sequence[float] = STEPS) -> float:
    """The first round number from `least` up.

    >>> round_above(21), round_above(0.2), round_above(21, (1, 2, 2.5, 5))
    (50.0, 0.2, 25.0)
    """
    return min(one for one in _round_numbers_around(least, steps) if one >= least)


def round_below(most: float) -> float:
    """The first round number from `most` down.

    >>> round_below(49), round_below(1000)
    (20.0, 1000.0)
    """
    return max(one for one in _round_numbers_around(most, STEPS) if one <= most)
