"""Dates as decimal years."""

from __future__ import annotations

import re
from datetime import datetime

from geoid_plugin.common.errors import InputError


def decimal_year(moment: datetime) -> float:
    start, end = datetime(moment.year, 1, 1), datetime(moment.year + 1, 1, 1)
    return moment.year + (moment - start) / (end - start)


def parse_epoch(text: str) -> float:
    """A decimal year, from one or from an ISO date.

    >>> parse_epoch("2010,5"), parse_epoch("2010-07-02T12:00")
    (2010.5, 2010.5)
    """
    text = text.strip()
    if re.fullmatch(r"[12]\d{3}([.,]\d*)?", text):
        return float(text.replace(",", "."))
    try:
        return decimal_year(datetime.fromisoformat(text.removesuffix("Z")).replace(tzinfo=None))
    except ValueError:
        raise InputError(f"“{text}” is not an epoch. Write it as 2010-07-01 or 2010.5.") from None
