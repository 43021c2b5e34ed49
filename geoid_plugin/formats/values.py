"""One number or angle, written as text. A fault is an `InputError` to which the caller adds the place."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import Literal

from geoid_plugin.common.errors import InputError

Axis = Literal["latitude", "longitude"]

_EMPTY = {"", "na", "n/a", "#n/a", "nan", "null"}  # as R, Excel, numpy and databases write an empty cell
_SIGNS = str.maketrans({"−": "-", "–": "-", "\xa0": " ", "\u202f": " ", "\u2009": " "})
_ANGLE_SIGNS = str.maketrans({"º": "°", "˚": "°", "′": "'", "’": "'", "´": "'", "″": '"', "”": '"'})

_PLAIN = re.compile(r"[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eEdD][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?", re.ASCII)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)  # 1,234: a fraction, or thousands
_PART = r"(\d+(?:[.,]\d+)?)"
_ANGLE = re.compile(
    rf"([NSEW]?) *([+-]?){_PART}"
    rf"(?: *°|(?: *[°d:] *| +|-){_PART}(?: *'|(?: *['m:] *| +|-){_PART}(?: *\"|(?<=\d)s(?= *[NSEW]))?)?)?"
    r" *([NSEW]?)",
    re.ASCII,
)


def is_empty(text: str) -> bool:
    return text.strip().lower() in _EMPTY


def is_value(text: str) -> bool:
    """Whether the text has the form of a number or an angle."""
    if _PLAIN.fullmatch(text):
        return True
    text = text.strip().translate(_SIGNS)
    angle = _ANGLE.fullmatch(_angle_text(text))
    # N1 and 12E are more often the names of points.
    return bool(_PLAIN.fullmatch(text) or _GROUPED.fullmatch(text) or (angle and not text.isalnum()))


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """The decimal marks that these cells prove to be in use. "1,234" proves nothing; "1,23" does."""
    marks = set()
    for text in texts:
        text = text.strip().translate(_SIGNS)
        if _EITHER.fullmatch(text):
            continue
        if _PLAIN.fullmatch(text):
            marks.update(mark for mark in ".," if mark in text)
        elif (grouped := _GROUPED.fullmatch(text)) and grouped[2]:
            marks.add(grouped[2])
    return marks


def parse_number(text: str, decimal_mark: str | None = ".") -> float:
    """A finite number, or NaN for an empty cell.

    Either decimal mark is read. `decimal_mark` settles forms such as 1,234, which are refused unless
    they hold that mark, as the other one may part thousands.

    >>> parse_number("-.484D-03"), parse_number("12,5"), parse_number("4 208 830,372")
    (-0.000484, 12.5, 4208830.372)
    """
    clean = text.strip().translate(_SIGNS)
    if is_empty(clean):
        return math.nan
    either = _EITHER.fullmatch(clean)
    if either and either[1] != decimal_mark:
        raise InputError(
            f"“{text}” could be {clean.replace(',', '.')} or {clean.replace(either[1], '')}. "
            "Write every number with a decimal point and without thousands separators."
        )
    if not _PLAIN.fullmatch(clean):
        grouped = _GROUPED.fullmatch(clean)
        if not grouped:
            raise InputError(f"“{text}” is not a number. Correct it, or leave the cell empty.")
        clean = clean.replace(grouped[1], "")
    number = float(clean.replace(",", ".").lower().replace("d", "e"))
    if not math.isfinite(number):
        raise InputError(f"“{text}” is too large a number. Correct it.")
    return number


def _angle_text(text: str) -> str:
    text = text.strip().translate(_SIGNS).translate(_ANGLE_SIGNS).replace("''", '"')
    # A small s is left alone after m, where it means seconds.
    return text if "m" in text else re.sub(r"^[nsew]|[nsew]$", lambda letter: letter[0].upper(), text)


def parse_angle(text: str, axis: Axis | None = None) -> float:
    """Degrees, from decimal degrees or degrees, minutes and seconds; NaN for an empty cell.

    With an `axis`, the hemisphere letter and the range are checked, and longitudes come out in ±180°.

    >>> parse_angle("0°30′36″ S"), parse_angle("-0 30 36"), parse_angle("350,5", "longitude")
    (-0.51, -0.51, -9.5)
    """
    if is_empty(text):
        return math.nan
    clean = _angle_text(text)
    if _PLAIN.fullmatch(clean) and "d" not in clean:  # 41d30 is not 41e30
        return checked_angle(float(clean.replace(",", ".")), axis)
    match = _ANGLE.fullmatch(clean)
    if not match:
        raise InputError(f"“{text}” is not an angle. Write it as 41.5125 or as 41°30'45\"N.")
    before, sign, *written, after = match.groups()
    letter, parts = before + after, [part.replace(",", ".") for part in written if part]
    if len(letter + sign) > 1:
        raise InputError(f"“{text}” gives its direction twice. Keep one sign or one hemisphere letter.")
    if any("." in part for part in parts[:-1]) or any(float(part) >= 60 for part in parts[1:]):
        raise InputError(
            f"“{text}” is not an angle: minutes and seconds must be below 60, "
            "and only the last part may have decimals. Correct it."
        )
    if letter and axis and letter not in {"latitude": "NS", "longitude": "EW"}[axis]:
        raise InputError(f"“{text}” is not a {axis}. Check whether latitude and longitude are swapped.")
    degrees = sum(float(part) * 60 ** (2 - place) for place, part in enumerate(parts)) / 3600
    return checked_angle(-degrees if letter + sign in ("S", "W", "-") else degrees, axis)


def checked_angle(degrees: float, axis: Axis | None) -> float:
    """The angle if the axis allows it, with longitudes brought into ±180°."""
    limit = 90 if axis == "latitude" else 360
    if abs(degrees) > limit:
        raise InputError(
            f"{degrees:.10g} is beyond the ±{limit}° of {f'a {axis}' if axis else 'an angle'}. "
            "Check that the columns are in the right order and hold degrees."
        )
    if axis == "longitude" and abs(degrees) > 180:
        return degrees - math.copysign(360, degrees)
    return degrees
