"""Dates as decimal years."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta

from geoid_plugin.common.errors import InputError

# A time zone is passed over: hours do not matter to an epoch.
_TIME = r"(?:[T ]+(\d\d?)(?::(\d\d)(?::(\d\d?(?:\.\d*)?))?)? ?([aApP][mM])? ?(?:Z|UTC|[+-]\d\d(?::?\d\d)?)?)?"
_YEAR_FIRST = re.compile(r"([12]\d{3})([-/.]|(?=\d{4}))(\d\d?)\2(\d\d?)" + _TIME)
_YEAR_LAST = re.compile(r"(\d\d?)([-/.])(\d\d?)\2([12]\d{3})" + _TIME)
_NAMED_MONTH = re.compile(r"(\d\d?)[- ]([A-Za-z]{3})[A-Za-z]*[- ]([12]\d{3})" + _TIME)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")


def decimal_year(moment: datetime) -> float:
    start, end = datetime(moment.year, 1, 1), datetime(moment.year + 1, 1, 1)
    return moment.year + (moment - start) / (end - start)


def moment_of(year: float) -> datetime:
    """The inverse of `decimal_year`, to the second."""
    start, end = datetime(int(year), 1, 1), datetime(int(year) + 1, 1, 1)
    return start + timedelta(seconds=round((year % 1) * (end - start).total_seconds()))


def iso_date(year: float) -> str:
    return moment_of(year).date().isoformat()


def parse_epoch(text: str) -> float:
    """A decimal year, from one or from a date.

    >>> parse_epoch("2010,5"), parse_epoch("2010-07-02T12:00")
    (2010.5, 2010.5)
    """
    return parse_dates([text])[0]


def parse_dates(texts: Sequence[str], where: Callable[[int], str] | None = None) -> list[float]:
    """Decimal years. Whether 01/02/2020 is day-first is told from the other dates; 01.02.2020 always is.

    >>> [iso_date(year) for year in parse_dates(["01/02/2020", "13/02/2020", "9 May 2008", "20080509"])]
    ['2020-02-01', '2020-02-13', '2008-05-09', '2008-05-09']
    """
    texts = [text.strip() for text in texts]
    pairs = [(int(m[1]), int(m[3])) for text in texts if (m := _YEAR_LAST.fullmatch(text)) and m[2] != "."]
    day_first, month_first = (any(pair[side] > 12 for pair in pairs) for side in (0, 1))
    years = []
    for index, text in enumerate(texts):
        try:
            years.append(_parse(text, None if day_first == month_first else day_first))
        except ValueError as error:
            fault = str(error) if isinstance(error, InputError) else "is not an epoch or a date"
            place = f"{where(index)}: " if where else ""
            raise InputError(f"{place}“{text}” {fault}. Write it as 2010-07-01 or 2010.5.") from None
    return years


def _parse(text: str, day_first: bool | None) -> float:
    if re.fullmatch(r"[12]\d{3}([.,]\d*)?", text):
        return float(text.replace(",", "."))
    if match := _YEAR_FIRST.fullmatch(text):
        year, _, month, day, *time = match.groups()
    elif match := _YEAR_LAST.fullmatch(text):
        day, mark, month, year, *time = match.groups()
        if mark != "." and day_first is None and int(day) != int(month):
            raise InputError("could have its day or its month first")
        if mark != "." and not day_first:
            day, month = month, day
    elif match := _NAMED_MONTH.fullmatch(text):
        day, name, year, *time = match.groups()
        month = _MONTHS.index(name.lower()) + 1
    else:
        raise ValueError(text)
    hour, minute, second, half = time
    hour = int(hour or 0) % 12 + 12 * (half.lower() == "pm") if half else int(hour or 0)
    start = datetime(int(year), int(month), int(day), hour, int(minute or 0))
    return decimal_year(start + timedelta(seconds=float(second or 0)))
