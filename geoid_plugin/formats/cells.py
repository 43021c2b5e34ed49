"""What one cell holds: a number or an angle, however it is written."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence

from geoid_plugin.common.errors import InputError

_EMPTY = {"", "na", "n/a", "#n/a", "nan", "null", "<null>", "none", "-", "--", "---", "–", "—"}
_PLAIN = re.compile(r"-?\d+\.?\d*([eE][+-]?\d\d?)?", re.ASCII)
_DECIMAL = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?")

# N, S, E and W in the languages of the headers. O is east in German and west in the Romance languages.
HEMISPHERES = {
    "N": ("N", "K", "С", "с.ш.", "北", "北纬"),
    "S": ("S", "G", "Ю", "ю.ш.", "南", "南纬"),
    "E": ("E", "D", "L", "В", "в.д.", "东", "东经"),
    "W": ("W", "B", "З", "з.д.", "西", "西经"),
    "O": ("O",),
}
_LETTER_OF = {spelling: letter for letter, spellings in HEMISPHERES.items() for spelling in spellings}
_LETTER_OF |= {letter.lower(): letter for letter in "NSEW"}
_HEMISPHERE = "|".join(map(re.escape, sorted(_LETTER_OF, key=len, reverse=True)))
_WITH_HEMISPHERE = re.compile(rf"({_HEMISPHERE})?\s*([+−\-\d].*?)\s*({_HEMISPHERE})?")
_SEXAGESIMAL = re.compile(
    r"([+-])?(\d+(?:\.\d+)?)"
    r"(?:[°º˚:d度\s-]+(\d+(?:\.\d+)?)"
    r"(?:['′’´:m分\s-]+(\d+(?:\.\d+)?))?)?"
    r"[°º˚'′’´\"″”度分秒\s]*"
)
NUMBER_WITH_UNIT = re.compile(r"([+−-]?\d*[.,]\d+) ?(m|mm|cm|ft|sft|usft|ftUS)")
_DOTTED = re.compile(r"([+-])?(\d+)\.(\d\d)\.(\d\d(?:\.\d+)?)")
_MARK_FIRST = re.compile(r'["″]\.(?=\d)')  # the old way, with the mark for seconds before their decimals
_NO_NUMBER = re.compile(r"[\s°]|\dd\d")


def parse_number(text: str) -> float | None:
    """NaN for an empty cell, None for what is no number. A lone comma or point is the decimal mark.

    >>> [parse_number(text) for text in ("−1,5", "4.208.830,37", "1D-3", "12 m")]
    [-1.5, 4208830.37, 0.001, None]
    """
    if len(text) < 30 and _PLAIN.fullmatch(text):  # nearly every cell, so it is worth a short cut
        return float(text)
    text = unicodedata.normalize("NFKC", text).strip().lower().lstrip("'")
    text = re.sub(r"\s", " ", text).replace("−", "-")
    if text in _EMPTY:
        return math.nan
    grouped = _GROUPED.fullmatch(text)
    for grouping in "", (grouped[1] if grouped else ""):
        plain = text.replace(grouping, "").replace(",", ".").replace("d", "e")
        if _DECIMAL.fullmatch(plain) and math.isfinite(float(plain)):
            return float(plain)
    return None


def is_empty(text: str) -> bool:
    """Also for the ways of writing that there is no value, such as n/a."""
    return text.strip().lower() in _EMPTY


def require_numbers(texts: Sequence[str], where: str, count: int | None = None) -> list[float]:
    """The numbers of a record in a fixed format; `count` says how many to take from its start."""
    if count is not None and len(texts) < count:
        raise InputError(f"{where} has {len(texts)} of its {count} numbers. Is the file cut off?")
    numbers = []
    for text in texts[:count]:
        if (number := parse_number(text)) is None or math.isnan(number):
            raise InputError(f"{where}: “{text.strip()}” stands where a number should.")
        numbers.append(number)
    return numbers


def from_packed_degrees(packed: float) -> float:
    """From ddd.mmssss, by way of its digits, so that 0.30 is not 29′ 100″."""
    degrees, digits = f"{abs(packed):.12f}".split(".")
    return math.copysign(int(degrees) + int(digits[:2]) / 60 + int(digits[2:]) / 1e8 / 3600, packed)


def hemisphere_letter(text: str) -> str:
    """The key of `HEMISPHERES` that a cell spells, or nothing."""
    return _LETTER_OF.get(text.strip(), "")


def split_hemisphere(text: str) -> tuple[str, str]:
    """An angle without its hemisphere, and the key of `HEMISPHERES` if it has one.

    >>> split_hemisphere("33°26'56\\" S"), split_hemisphere("33d26m56s"), split_hemisphere("33.4")
    (('33°26\\'56"', 'S'), ('33d26m56', ''), ('33.4', ''))
    """
    text = text.strip()
    if "m" in text:
        text = re.sub(r"(\dm\s*[\d.,]+)s", r"\1", text)  # there, s is for seconds
    if text[-1:] in _LETTER_OF and text[0].isdigit() and not text[-2].isalpha():  # the usual form, made quick
        return text[:-1].rstrip(), _LETTER_OF[text[-1]]
    match = _WITH_HEMISPHERE.fullmatch(text)
    if not match or (match[1] and match[3]):
        return text, ""
    return match[2], hemisphere_letter(match[1] or match[3] or "")


def parse_angle(text: str) -> float | None:
    """Degrees from a decimal number, or from degrees, minutes and seconds with a sign or N, S, E or W.

    >>> parse_angle("0°30′36,0″ W"), parse_angle("-0 30 36"), parse_angle("41d30"), parse_angle("41 61 00")
    (-0.51, -0.51, 41.5, None)
    >>> parse_angle("N41-30-00"), parse_angle("41.30.00.0")
    (41.5, 41.5)
    """
    size, letter = split_hemisphere(text)
    if letter == "O" or (letter and size.startswith(("+", "-", "−"))):
        return None
    degrees = parse_size(size)
    return -degrees if degrees and letter in ("S", "W") else degrees


def parse_size(text: str) -> float | None:
    """`parse_angle` for a text that has no hemisphere."""
    # "41 300" is no number of thousands here, and "41d30" has no exponent.
    if not _NO_NUMBER.search(text) and (number := parse_number(text)) is not None:
        return number
    text = text.replace(",", ".").replace("−", "-")
    match = (
        _SEXAGESIMAL.fullmatch(text)
        or _DOTTED.fullmatch(text)
        or _SEXAGESIMAL.fullmatch(_MARK_FIRST.sub(".", text))
    )
    if not match:
        return None
    sign, degrees, minutes, seconds = match.groups(default="0")
    if max(float(minutes), float(seconds)) >= 60:
        return None
    size = float(degrees) + float(minutes) / 60 + float(seconds) / 3600
    return -size if sign == "-" else size


def is_value(text: str) -> bool:
    """Whether a cell holds a number or an angle. An id such as B01 or S2 is neither."""
    if _PLAIN.fullmatch(text) or NUMBER_WITH_UNIT.fullmatch(text):
        return True
    if not re.search(r"\d", text) or re.fullmatch(r"[^\W\d]+\s?\d+|\d+[^\W\d]+", text):
        return False
    return parse_number(text) is not None or parse_size(split_hemisphere(text)[0]) is not None
