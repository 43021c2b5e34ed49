"""Dates in one column or in several."""

from __future__ import annotations

import re
from datetime import datetime, timedelta

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.dates import decimal_year, full_year, parse_dates
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.tables import doubts, roles
from geoid_plugin.formats.tables.reading import Reading
from geoid_plugin.formats.tables.roles import Role
from geoid_plugin.formats.tables.table import Table, are_whole

_CLOCK = re.compile(r"\d\d?:\d\d(:\d\d([.,]\d*)?)?\s*([AaPp][Mm]|Z|UTC)?")
_FIRST_MODIFIED_JULIAN_DAY = datetime(1858, 11, 17)
_FIRST_SPREADSHEET_DAY = datetime(1899, 12, 30)
_SECONDS_IN = {roles.HOUR: 3600, roles.MINUTE: 60, roles.SECOND: 1}


def _holds_times(table: Table, column: int) -> bool:
    sample = table.sample(column)
    return bool(sample) and all(map(_CLOCK.fullmatch, sample))


def _holds_counts(table: Table, column: int) -> bool:
    values = table.sample_values(column)
    return values is not None and are_whole(values) and not ((values < 1) | (values > 366)).any()


def _main_role(reading: Reading) -> Role | None:
    """That of the column which has the year."""
    usable = [role for role in (roles.DATE, roles.TIME) if reading.has(role) and _could_date(reading, role)]
    if len(usable) == 2 and _has_clock(reading, roles.TIME) and not _has_clock(reading, roles.DATE):
        usable.reverse()
    return reading.first([*usable, roles.MJD, roles.YEAR])


def _could_date(reading: Reading, role: Role) -> bool:
    """Not a time of day, the number of an epoch, or a temperature T."""
    column = reading.column(role)
    values = reading.table.plain_numbers(column)
    return not _holds_times(reading.table, column) and (values is None or not (np.abs(values) < 1000).any())


def _has_clock(reading: Reading, role: Role) -> bool:
    return any(":" in text for text in reading.table.sample(reading.column(role)))


def _release_strays(reading: Reading, main: Role | None) -> None:
    """A column S is no second without a minute, and may be needed for another role."""
    for part, larger in (roles.MINUTE, roles.HOUR), (roles.SECOND, roles.MINUTE):
        if not reading.has(larger):
            reading.release(part)
    for role in roles.DATE_ROLES:
        is_letter = reading.has_one(role) and len(reading.table.headers[reading.column(role)].name) == 1
        is_stray = role in (roles.DATE, roles.MONTH) and main not in (role, roles.YEAR)
        if is_stray or (role == roles.TIME != main and is_letter and not _has_clock(reading, role)):
            reading.release(role)


def require_dates(reading: Reading) -> None:
    """Tells `reading.doubts` what a date needs, and what it could use."""
    main = _main_role(reading)
    _release_strays(reading, main)
    if main is None:
        reading.doubts.require([roles.DATE])
        return
    years = reading.table.sample_values(reading.column(main))
    is_year_alone = main != roles.MJD and years is not None and are_whole(years) and not (years > 3000).any()
    if is_year_alone and main == roles.YEAR and not reading.has(roles.DAY_OF_YEAR):
        if reading.has(roles.DAY) and not reading.has(roles.MONTH):
            reading.doubts.want([roles.MONTH], _holds_counts)
        elif reading.has(roles.MONTH):
            reading.doubts.want([roles.DAY], _holds_counts)
        else:
            reading.doubts.want([roles.MONTH, roles.DAY], _holds_counts)
            reading.doubts.want([roles.DAY_OF_YEAR], _holds_counts)
    if not _has_clock(reading, main):
        reading.doubts.want([roles.TIME], _holds_times)


def read_years(reading: Reading) -> Array:
    """Decimal years."""
    main = _main_role(reading) or roles.DATE
    if main == roles.MJD:
        return _after(reading, _FIRST_MODIFIED_JULIAN_DAY, _complete(reading, main))
    if main == roles.YEAR and reading.has_any([roles.MONTH, roles.DAY, roles.DAY_OF_YEAR]):
        return _from_parts(reading)
    table = reading.table
    column = reading.use(main)
    days = table.plain_numbers(column)
    if table.row_word == "row" and days is not None and ((days > 25_000) & (days < 75_000)).all():
        return _after(reading, _FIRST_SPREADSHEET_DAY, days + _seconds_of_day(reading) / 86_400)
    texts, first_rows, index = np.unique(table.texts(column), return_index=True, return_inverse=True)
    # In the order of the file, which tells days from years of two digits.
    in_order = np.argsort(first_rows)
    order = unit.layout if (unit := reading.date_unit(main)) else ""
    remedy = f"If the day is first, {reading.advice([main], 'dmy')}. The other orders are mdy and ymd."
    years = np.empty(len(texts))
    years[in_order] = parse_dates(
        texts[in_order].tolist(), lambda k: table.where(first_rows[in_order[k]]), order, remedy
    )
    has_own_time = (days is not None and not are_whole(days)) or any(":" in text for text in texts[:100])
    return years[index] if has_own_time else _later_by(years[index], _seconds_of_day(reading))


def _complete(reading: Reading, role: Role) -> Array:
    values = reading.numbers(role)
    if np.isnan(values).any():
        raise InputError(
            f"{reading.table.where(int(np.isnan(values).argmax()))}: the {role.meaning} is missing."
        )
    return values


def _after(reading: Reading, start: datetime, days: Array) -> Array:
    if (wrong := (days < 0) | (days > 100_000)).any():
        raise InputError(
            f"{reading.table.where(int(wrong.argmax()))}: {days[wrong][0]:g} is no count of days."
        )
    distinct, index = np.unique(days, return_inverse=True)
    return np.array([decimal_year(start + timedelta(days=count)) for count in distinct.tolist()])[index]


def _from_parts(reading: Reading) -> Array:
    years = _complete(reading, roles.YEAR)
    if not are_whole(years):
        return years
    if reading.has(roles.MONTH):
        months = reading.texts(roles.MONTH)
        days = _complete(reading, roles.DAY) if reading.has(roles.DAY) else np.ones(len(years))
        texts = [
            f"{full_year(int(y))} {m.removesuffix('.0')} {int(d)}" for y, m, d in zip(years, months, days)
        ]
        distinct, first_rows, index = np.unique(texts, return_index=True, return_inverse=True)
        starts = np.array(parse_dates(distinct.tolist(), lambda k: reading.table.where(first_rows[k])))[index]
        return _later_by(starts, days % 1 * 86_400 + _seconds_of_day(reading))
    days = _complete(reading, roles.DAY_OF_YEAR if reading.has(roles.DAY_OF_YEAR) else roles.DAY)
    if (wrong := (days < 1) | (days >= 367)).any():
        raise InputError(
            f"{reading.table.where(int(wrong.argmax()))}: {days[wrong][0]:g} is no day of the year."
        )
    starts = np.array([full_year(int(year)) for year in years], dtype=float)
    return _later_by(starts, (days - 1) * 86_400 + _seconds_of_day(reading))


def _seconds_of_day(reading: Reading) -> Array:
    table = reading.table
    if (
        reading.has(roles.TIME)
        and _main_role(reading) != roles.TIME
        and table.sample(reading.column(roles.TIME))
    ):
        if _holds_times(table, reading.column(roles.TIME)):
            return table.parsed(
                reading.column(roles.TIME), reading.texts(roles.TIME), _seconds, "a time of day"
            )
        values = table.sample_values(reading.column(roles.TIME))
        if values is not None and not ((values < 0) | (values > 24)).any():
            # A spreadsheet counts the time in days, and a column "Hora" or "Saat" in hours.
            return _complete(reading, roles.TIME) * (
                86_400 if table.row_word == "row" and (values < 1).all() else 3600
            )
        if not doubts.holds_dates(table, reading.column(roles.TIME)):
            reading.progress.warn(
                f"{table.source}: {reading.name_of(roles.TIME)} is no time of day, and is not used."
            )
    seconds = np.zeros(len(table))
    for role, size in _SECONDS_IN.items():
        if not reading.has(role):
            break
        seconds += size * _complete(reading, role)
    return seconds


def _seconds(text: str) -> float | None:
    if not text:
        return 0.0
    if not _CLOCK.fullmatch(text):
        return None
    hour, minute, *second = (float(part.replace(",", ".")) for part in re.findall(r"[\d.,]+", text))
    if text.lower().endswith("m"):
        hour = hour % 12 + 12 * text.lower().endswith("pm")
    return 3600 * hour + 60 * minute + sum(second)


def _later_by(years: Array, seconds: Array) -> Array:
    whole = np.floor(years)
    is_leap = (whole % 4 == 0) & ((whole % 100 != 0) | (whole % 400 == 0))
    return years + seconds / ((365 + is_leap) * 86_400)
