"""What a column's name says, and what one cell holds. Serves files and layers alike."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from geoid_plugin.common.errors import InputError, listing


@dataclass(frozen=True)
class Role:
    """What a column means, and its usual names: space-separated, in lower case, letters and digits only.

    `symbol` is a name whose case matters, as with h and H. Some names are as a Shapefile cuts them.
    """

    meaning: str
    names: str
    symbol: str = ""


ID = Role("id", "id name point pointid pointname pt station stationid pid mark site code nokta")
LATITUDE = Role("latitude", "lat latitude phi enlem")
LONGITUDE = Role("longitude", "lon long lng longitude lambda boylam")
X, Y, Z = (Role(axis.upper(), f"{axis} ecef{axis} {axis}ecef") for axis in "xyz")
ELLIPSOIDAL_HEIGHT = Role(
    "ellipsoidal height",
    "ellipsoidalheight ellipsoida ellipsoidheight ellipsoidal ellheight hell ellh hae hgnss hgps geodeticheight",
    "h",
)
ORTHOMETRIC_HEIGHT = Role(
    "orthometric height", "orthometricheight orthometri orthometric orthoheight ortho hortho hort hmsl", "H"
)
DATE = Role("date", "date epoch time datetime timestamp year decimalyear decyear yyyymmdd tarih")
GEOID_HEIGHT = Role("geoid height", "n geoidheight geoidheig geoid undulation geoidundulation")

_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "dm": 0.1, "km": 1000.0}
_METRES |= dict.fromkeys(("ft", "feet", "foot", "ift", "fti", "internationalfeet"), 0.3048)
_METRES |= dict.fromkeys(
    ("usft", "fts", "ftus", "sft", "usfeet", "ussurveyft", "ussurveyfeet", "ussurveyfoot"), 1200 / 3937
)
_METRES |= dict.fromkeys(("metre", "metres", "meter", "meters"), 1.0)
_UNIT = re.compile(
    rf"\s*[(\[]([^)\]]*)[)\]]\s*$|[_ ]((?:{'|'.join(_METRES)})(?:2|[_/]yr)?|deg)$", re.IGNORECASE
)
_EMPTY = {"", "na", "n/a", "#n/a", "nan", "null", "none", "-", "–", "—"}
_PLAIN = re.compile(r"-?\d+\.?\d*([eE][+-]?\d\d?)?", re.ASCII)
_DECIMAL = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?")
_ANGLE = re.compile(
    r"([NSEW])?\s*([+-])?(\d+(?:\.\d+)?)(?:[°º:d\s]+(\d+(?:\.\d+)?)(?:['′’:m\s]+(\d+(?:\.\d+)?))?)?"
    r"[°º'′’\"″”\s]*([NSEW])?"
)


def _split(header: str) -> tuple[str, str]:
    """The name, reduced to letters and digits, and the unit."""
    unit = _UNIT.search(header.strip())
    name = header.strip()[: unit.start()] if unit else header
    return re.sub(r"[\W_]", "", name), re.sub(
        r"[\W_]", "", (unit[1] or unit[2] or "").lower()
    ) if unit else ""


def unrenamed(name: str, names: Sequence[str]) -> str:
    """The name that the user gave: QGIS ignores case, and loads the second of h and H as H_1 or H2.

    >>> unrenamed("H_1", ["h", "H_1"]), unrenamed("H_1", ["H_1"])
    ('H', 'H_1')
    """
    twin = re.fullmatch(r"([hH])_?[12]", name)
    return twin[1] if twin and twin[1] not in names and twin[1].swapcase() in names else name


def find_column(headers: Sequence[str], role: Role, source: str) -> int | None:
    """The index of the one column with a usual name for the role, or None. Two such are refused."""
    names = [_split(header)[0] for header in headers]
    usual = role.names.split()
    names = [unrenamed(name, names) for name in names]
    found = [i for i, name in enumerate(names) if name.lower() in usual or (name and name == role.symbol)]
    if not found and role.symbol:  # such as navd88_orthometric_ht
        words = ("ellips", "geodetich") if role is ELLIPSOIDAL_HEIGHT else ("ortho",)
        found = [
            i
            for i, name in enumerate(names)
            if re.search(rf"({'|'.join(words)}).*(h|t)$", name.lower())
            and not re.search("sig|err|std|acc", name.lower())
        ]
    if role is ID:  # a table often has a name or a code beside its id
        found = [i for i in found if names[i].lower() == "id"] or found
    if len(found) > 1:
        raise InputError(
            f"{source}: {listing(f'“{headers[i]}”' for i in found)} could each be the {role.meaning}. "
            "Choose or rename one."
        )
    return found[0] if found else None


def metres_per_unit(header: str) -> float:
    """What takes a column to metres, or to m² for a squared unit; 1 where its name gives no length unit.

    >>> metres_per_unit("sx [mm]"), metres_per_unit("cxx (cm²)"), metres_per_unit("h")
    (0.001, 0.0001, 1.0)
    """
    unit = re.sub(r"(?<=m)(per)?(yr|year|y|a)$", "", _split(header)[1])  # a velocity's
    return _METRES.get(unit[:-1], 1.0) ** 2 if unit.endswith(("2", "²")) else _METRES.get(unit, 1.0)


def metres_in(unit: str, source: str) -> float:
    """For a unit that a file states by name."""
    if (plain := re.sub(r"[\W_]", "", unit).lower()) not in _METRES:
        raise InputError(f"{source} has the unit “{unit}”, which is not known. Export it in metres.")
    return _METRES[plain]


def degrees_per_unit(header: str) -> float:
    return {"gon": 0.9, "grad": 0.9, "rad": 180 / math.pi, "radians": 180 / math.pi}.get(
        _split(header)[1], 1.0
    )


def parse_number(text: str) -> float | None:
    """NaN for an empty cell, None for what is no number. A lone comma or point is the decimal mark.

    >>> [parse_number(text) for text in ("−1,5", "4.208.830,37", "1D-3", "12 m")]
    [-1.5, 4208830.37, 0.001, None]
    """
    if len(text) < 30 and _PLAIN.fullmatch(text):  # nearly every cell, so it is worth a short cut
        return float(text)
    text = re.sub(r"\s", " ", unicodedata.normalize("NFKC", text).strip().lower().lstrip("'")).replace(
        "−", "-"
    )
    if text in _EMPTY:
        return math.nan
    for grouping in "", (grouped[1] if (grouped := _GROUPED.fullmatch(text)) else ""):
        plain = text.replace(grouping, "").replace(",", ".").replace("d", "e")
        if _DECIMAL.fullmatch(plain) and math.isfinite(float(plain)):
            return float(plain)
    return None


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


def parse_angle(text: str) -> float | None:
    """Degrees from a decimal number, or from degrees, minutes and seconds with a sign or a hemisphere.

    >>> parse_angle("0°30′36,0″ W"), parse_angle("-0 30 36"), parse_angle("41d30"), parse_angle("41 61 00")
    (-0.51, -0.51, 41.5, None)
    """
    if not re.search(r"\s|\dd\d", text.strip()) and (number := parse_number(text)) is not None:
        return number
    match = _ANGLE.fullmatch(text.strip().replace(",", ".").replace("−", "-"))
    if not match:
        return None
    before, sign, degrees, minute_text, second_text, after = match.groups(default="")
    minutes, seconds = float(minute_text or 0), float(second_text or 0)
    if max(minutes, seconds) >= 60 or len(before + sign + after) > 1:
        return None
    size = float(degrees) + minutes / 60 + seconds / 3600
    return -size if before + sign + after in ("-", "S", "W") else size
