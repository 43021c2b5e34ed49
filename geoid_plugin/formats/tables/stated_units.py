"""Units of length that a table states outside its header: in a title, a note or a column of their own."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from geoid_plugin.formats.tables.headers import parse_header
from geoid_plugin.formats.tables.roles import Role
from geoid_plugin.formats.tables.table import Table
from geoid_plugin.formats.tables.vocabulary import word_means
from geoid_plugin.formats.units import Quantity, Unit, unit_named

_CLAUSE = re.compile(r"[;，]|[,.](?!\d)| and | und | ve | et ")
# The words before a unit, and the unit. Only such marks tell "in mm" from "surveyed by MM".
_STATEMENTS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"(.*?)[(\[（]([^)\]）]+)[)\]）]",
        r"(.*)\b(?:in|en|em|в)\s+(\D+)$",
        r"(.*)\b(?:in|en|em|в)\s+(\w+)",
        r"(.*?)(\w+)\s+(?:cinsinden|biriminde|olarak)",
        r"(.*?)[:=：]\s*(\D+)$",
        r"(units?|birim|einheit)\s+(\D+)$",
        r"()(\D+)$",
    )
]
_HEIGHT_IDEAS = {"height", "elevation", "h", "up", "ellipsoidal", "orthometric", "undulation", "geoid", "z"}
_PLAN_WORDS = re.compile(r"[ck]oord|east|north|координат|坐标", re.IGNORECASE)


class Statement(NamedTuple):
    """`unit` is None where the words call `name` a unit, but it is not known."""

    name: str
    unit: Unit | None
    subject: str
    note: str


def statement_for(table: Table, role: Role) -> Statement | None:
    """What the notes say of a role's unit. One about sigmas, heights or coordinates goes before one about all."""
    statements = list(_statements(table))
    for subject in _subjects_of(role):
        if found := [one for one in statements if one.subject == subject]:
            return found[0]
    return None


def is_height(role: Role) -> bool:
    return all(name & _HEIGHT_IDEAS for name in role.ranked_names[0])


def is_sigma(role: Role) -> bool:
    return "sigma" in role.ranked_names[0][0]


def _subjects_of(role: Role) -> tuple[str, ...]:
    if is_sigma(role):
        return "sigmas", "all"
    return ("heights", "all", "coordinates") if is_height(role) else ("coordinates", "all")


def _statements(table: Table) -> Iterator[Statement]:
    for note in table.notes[:100]:
        for clause in _CLAUSE.split(note.strip("#%/ ")[:300]):
            for match in filter(None, (pattern.match(clause.strip()) for pattern in _STATEMENTS)):
                if statement := _statement(match[1], match[2].strip(), note):
                    yield statement
                    break


def _statement(words: str, name: str, note: str) -> Statement | None:
    ideas = parse_header(words).mentions
    unit = unit_named(name)
    is_called_unit = any(word_means(word, "unit") for word in re.findall(r"\w+", words)[-1:])
    if unit is None:
        is_unknown = is_called_unit and name.isalpha() and name.lower() not in ("metric", "si")
        return Statement(name, None, "all", note) if is_unknown else None
    # Kilometres in a title are a chainage or a distance, and a rate is not what a series holds.
    if (
        unit.quantity is not Quantity.LENGTH
        or unit.size > 1
        or " a " in unit.name
        or re.search(r"\d\s*$", words)
    ):
        return None
    if "other" in ideas or "velocity" in ideas:
        return None
    if "sigma" in ideas:
        return Statement(name, unit, "sigmas", note)
    if ideas & _HEIGHT_IDEAS and not _PLAN_WORDS.search(words):
        return Statement(name, unit, "heights", note)
    return Statement(name, unit, "coordinates" if _PLAN_WORDS.search(words) else "all", note)


def unit_in_system_name(name: str, role: Role) -> Unit | None:
    """From a name such as "NAD83 / Illinois West (ftUS) + NAVD88 height (ftUS)", which Emlid Flow writes."""
    stated = (unit_named(part) for part in re.findall(r"\(([^()]*)\)", name))
    units = [unit for unit in stated if unit and unit.quantity is Quantity.LENGTH]
    if not units:
        return None
    return units[-1] if is_height(role) or is_sigma(role) else units[0]
