"""The two ways in which a run ends early without being a bug."""

from __future__ import annotations

from collections.abc import Iterable


class InputError(ValueError):
    """A fault in what the user gave. The message names the cause and, where there is one, the remedy."""


class Cancelled(Exception):
    """The user stopped the run."""


def listing(items: Iterable[object], most: int = 10) -> str:
    """Names for a message, cut short where there are many.

    >>> listing("ABCD", most=2)
    'A, B and 2 more'
    """
    names = [str(item) for item in items]
    shown = ", ".join(names[:most])
    return shown if len(names) <= most else f"{shown} and {len(names) - most} more"
