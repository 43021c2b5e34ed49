"""Round numbers for scales and classes: 1, 2 or 5 times a power of ten."""

from __future__ import annotations

import math


def _round_numbers_around(value: float) -> list[float]:
    decade = 10.0 ** math.floor(math.log10(value))
    return [step * decade for step in (0.5, 1, 2, 5, 10)]


def round_above(least: float) -> float:
    """
    >>> round_above(21), round_above(0.2)
    (50.0, 0.2)
    """
    return min(one for one in _round_numbers_around(least) if one >= least)


def round_below(most: float) -> float:
    """
    >>> round_below(49), round_below(1000)
    (20.0, 1000.0)
    """
    return max(one for one in _round_numbers_around(most) if one <= most)
