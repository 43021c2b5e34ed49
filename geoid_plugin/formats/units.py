"""The unit that a header or a field's name states, as in `h (mm)`, `h [ft]` or `h_m`."""

from __future__ import annotations

import math
import re
import unicodedata

from geoid_plugin.common.errors import InputError


def _spellings(factors: dict[str, float]) -> dict[str, float]:
    return {name: factor for names, factor in factors.items() for name in names.split()}


_METRES = _spellings(
    {
        "m metre metres meter meters": 1.0,
        "dm": 0.1,
        "cm centimetres centimeters": 0.01,
        "mm millimetres millimeters": 0.001,
        "km": 1000.0,
        "ft feet foot ift": 0.3048,
        "usft ftus sft ussurveyfeet ussurveyfoot": 1200 / 3937,
    }
)
_DEGREES = _spellings(
    {
        "° °n °e deg degree degrees dd decimaldegrees derece dms": 1.0,
        "rad radians": 180 / math.pi,
        "gon grad": 0.9,
    }
)
_BRACKETS = re.compile(r"[(\[{]([^)\]}]*)[)\]}]")
_SUFFIX = re.compile(r"(.+?)(?:[ _/,]+in)?[ _/,]+((?:us[ _]?)?[^ _/,]+)", re.IGNORECASE)
# What else brackets hold: a datum such as WGS84, or the kind of coordinate.
_REMARK = re.compile(r"[a-z]{3,}\d{2,4}|(north|east)(ing)?|ellipsoidal|orthometric|ecef|gnss|gps|msl")


def _plain(unit: str) -> str:
    return re.sub(r"[\s_.^-]", "", unicodedata.normalize("NFKC", unit.replace("º", "°")).lower())


def is_unit(text: str) -> bool:
    unit = _plain(text).strip("()[]")
    return unit.removesuffix("2") in _METRES or unit in _DEGREES


def split_header(header: str) -> tuple[str, list[str]]:
    """The bare name, and the unit and remarks that go with it, in small letters.

    >>> split_header("H (NAVD88, US ft)"), split_header("sigma_mm")
    (('H', ['navd88', 'usft']), ('sigma', ['mm']))
    """
    notes = [note for inside in _BRACKETS.findall(header) for note in re.split("[,;]", inside)]
    name = _BRACKETS.sub(" ", header).strip(" _")
    suffix = _SUFFIX.fullmatch(name)
    if suffix and is_unit(suffix[2]):
        name, notes = suffix[1], [*notes, suffix[2]]
    return name, [_plain(note) for note in notes if note.strip()]


def _factor(header: str, factors: dict[str, float], expected: str) -> float:
    units = {note for note in split_header(header)[1] if note in factors or not _REMARK.fullmatch(note)}
    if len(units) > 1 or not units <= factors.keys():
        raise InputError(
            f"the unit “{', '.join(sorted(units))}” in “{header}” is not understood. Name one of {expected}."
        )
    return factors[units.pop()] if units else 1.0


def metres_per_unit(header: str, power: int = 1) -> float:
    """What turns the column into metres, or with `power` 2 into m². 1 where it names no unit.

    >>> metres_per_unit("h (ft)"), metres_per_unit("cxx [mm²]", power=2)
    (0.3048, 1e-06)
    """
    exponent = "" if power == 1 else str(power)
    factors = {name + exponent: factor**power for name, factor in _METRES.items()}
    return _factor(header, factors, ", ".join(name + exponent for name in ("m", "cm", "mm", "ft", "usft")))


def degrees_per_unit(header: str) -> float:
    """What turns the column into degrees. 1 where it names no unit."""
    return _factor(header, _DEGREES, "deg, rad, gon")
