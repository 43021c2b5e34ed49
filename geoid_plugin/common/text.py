"""Comparing names however they were typed, and putting numbers into words."""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Iterable

import numpy as np

# Letters that Unicode does not take apart into a plain letter and an accent.
_PLAIN_LETTERS = str.maketrans({"ı": "i", "ł": "l", "∆": "δ"})
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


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


def plain_number(value: float, digits: int = 10) -> str:
    """To so many significant digits, and never with an exponent.

    >>> plain_number(1760.4, 3), plain_number(0.00002), plain_number(250000)
    ('1760', '0.00002', '250000')
    """
    return np.format_float_positional(float(value), digits, fractional=False, trim="-")


def in_powers_of_ten(value: float) -> str:
    """
    >>> in_powers_of_ten(4.2e-13), in_powers_of_ten(0)
    ('4.2 × 10⁻¹³', '0')
    """
    if not value or not np.isfinite(value):
        return plain_number(value)
    digits, exponent = f"{value:.1e}".split("e")
    return f"{digits} × 10{str(int(exponent)).translate(_SUPERSCRIPTS)}"


def counted(count: int, thing: str) -> str:
    """
    >>> counted(1, "row"), counted(1200, "row")
    ('1 row', '1,200 rows')
    """
    return f"{count:,} {thing}{'s' * (count != 1)}"


def natural_key(name: str) -> list[tuple[str, int]]:
    """Sorts numbers by their value, whatever the case and the accents.

    >>> sorted(["P10", "p2", "R1", "Ö7"], key=natural_key)
    ['Ö7', 'p2', 'P10', 'R1']
    """
    pieces = re.findall(r"([^0-9]*)([0-9]{0,18})", unaccented(name))
    return [(letters, int(digits or -1)) for letters, digits in pieces]


def without_parameter_ids(message: str) -> str:
    """For the reader of a result, who writes no script.

    >>> without_parameter_ids("Give “Stations” (STATIONS).")
    'Give “Stations”.'
    """
    return re.sub(r"” \([A-Z][A-Z0-9_]*\)", "”", message)
