"""Dates written as text. A fault is an `InputError` to which the caller adds the place."""

from __future__ import annotations

import calendar
import math
import re
from collections.abc import Iterable
from datetime import datetime, timedelta

from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.values import is_empty

_TIME = r"(?:[T ](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?Z?)?"
_YEAR_FIRST = re.compile(rf"(\d{{4}})[-/.](\d\d?)[-/.](\d\d?){_TIME}")
_YEAR_LAST = re.compile(rf"(\d\d?)[-/.](\d\d?)[-/.](\d{{4}}){_TIME}")
_DECIMAL_YEAR = re.compile(r"(19|20|21)\d\d([.,]\d+)?")


def is_date(text: str) -> bool:
    return bool(_YEAR_FIRST.fullmatch(text) or _YEAR_LAST.fullmatch(text))


def proves_day_first(texts: Iterable[str]) -> bool:
    """Whether some date begins with a number that cannot be a month."""
    return any((match := _YEAR_LAST.fullmatch(text)) and int(match[1]) > 12 for text in texts)


def parse_date(text: str, *, day_first: bool = False) -> float:
    """A decimal year, from an ISO, day-first or decimal-year date; NaN for an empty cell.

    01/02/2024 is refused unless `day_first` is known.

    >>> parse_date("2024-07-02"), parse_date("02.07.2024", day_first=True), parse_date("2024,5")
    (2024.5, 2024.5, 2024.5)
    """
    if is_empty(text):
        return math.nan
    if _DECIMAL_YEAR.fullmatch(text):
        return float(text.replace(",", "."))
    remedy = "Write dates as year-month-day, such as 2024-01-31."
    if match := _YEAR_FIRST.fullmatch(text):
        year, month, day = map(int, match.groups()[:3])
    elif match := _YEAR_LAST.fullmatch(text):
        day, month, year = map(int, match.groups()[:3])
        if not day_first and day != month and max(day, month) <= 12:
            raise InputError(f"“{text}” could begin with the day or with the month. {remedy}")
    else:
        raise InputError(f"“{text}” is not a date. {remedy}")
    try:
        hour, minute, second = (float(part or 0) for part in match.groups()[3:])
        moment = datetime(year, month, day, int(hour), int(minute), int(second))
    except ValueError:
        raise InputError(f"“{text}” is not a valid year-first or day-first date. {remedy}") from None
    return year + (moment - datetime(year, 1, 1)) / timedelta(days=365 + calendar.isleap(year))
