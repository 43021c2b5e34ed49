"""Comparing names however they were typed."""

from __future__ import annotations

import itertools
import unicodedata
from collections.abc import Iterable

# Letters that Unicode does not take apart into a plain letter and an accent.
_PLAIN_LETTERS = str.maketrans({"ı": "i", "ł": "l", "∆": "δ"})


def unaccented(text: str) -> str:
    """In lower case and without accents.

    >>> unaccented("YUKARI Sağa Höhe m²")
    'yukari saga hohe m2'
    """
    parts = unicodedata.normalize("NFKD", text).casefold().translate(_PLAIN_LETTERS)
    return "".join(part for part in parts if not unicodedata.combining(part))


def folded(text: str) -> str:
    """Only the letters and digits of `unaccented`.

    >>> folded("Ellip. Hgt.") == folded("ellip_hgt")
    True
    """
    return "".join(filter(str.isalnum, unaccented(text)))


def free_name(name: str, taken: Iterable[str]) -> str:
    """The name, with a suffix if it is taken. Case does not count, as it does not in a GeoPackage.

    >>> free_name("h", ["H", "h_2"])
    'h_3'
    """
    lowered = {one.lower() for one in taken}
    names = itertools.chain([name], (f"{name}_{number}" for number in itertools.count(2)))
    return next(one for one in names if one.lower() not in lowered)
