"""Units that a table states outside its header: in a title, a note, or the name of a coordinate system."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from geoid_plugin.formats.tables.roles import Role
from geoid_plugin.formats.tables.table import Table
from geoid_plugin.formats.tables.vocabulary import word_means
from geoid_plugin.formats.units import DEGREE, Quantity, Unit, unit_named

_CLAUSE = re.compile(r"[;，]|[,.](?!\d)| and | und | ve | et ")
# The words before a unit, and the unit.
_STATEMENTS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"(.*?)[(\[（]([^)\]）]+)[)\]）]$",
        r"(.*)\b(?:in|en|em|в)\s+(\D+)$",
        r"(.*)\b(?:in|en|em|в)\s+(\w+)",
        r"(.*?)(\w+)\s+(?:cinsinden|biriminde|olarak)",
        r"(.*?)[:=：]\s*(\D+)$",
        r"(units?|birim|einheit)\s+(\D+)$",
        r"()(\D+)$",
    )
]
_HEIGHT_IDEAS = {"height", "elevation", "h", "up", "ellipsoidal", "orthometric", "undulation", "geoid", "z"}
# What a note may speak of, by the ideas of its last words.
_SUBJECTS = {
    "sigmas": ("sigma",),
    "coordinates": ("coordinates",),
    "heights": ("height", "elevation", "undulation"),
    "lengths": ("unit", "values", "delta", "settlement"),
}
_UNCLEAR = "unclear"
_MOST_NOTES = 100


class Statement(NamedTuple):
    """`unit` is None where the words call `name` a unit, but it is not known."""

    name: str
    unit: Unit | None
    subject: str
    note: str

    @property
    def is_clear(self) -> bool:
        """Whether it is known what the note speaks of."""
        return self.subject != _UNCLEAR


def statement_for(table: Table, role: Role) -> Statement | None:
    """What the notes say of a length's unit. A note on its own subject goes before one on all lengths."""
    if is_sigma(role):
        subjects = ["sigmas", "lengths"]
    else:
        subjects = ["heights", "lengths", "coordinates"] if is_height(role) else ["coordinates", "lengths"]
    statements = list(_statements(table))
    return next(
        (one for subject in [*subjects, _UNCLEAR] for one in statements if one.subject == subject), None
    )


def angle_unit_in_notes(table: Table) -> Unit | None:
    """As in "Angles in DD.MMSS" or "Winkel in gon"."""
    words = re.findall(r"(?i)\b(?:d+\.?mm[.sm]*[sm]|gon|gons|grads)\b", " ".join(table.notes[:_MOST_NOTES]))
    units = {unit for unit in map(unit_named, words) if unit and unit.quantity is DEGREE.quantity}
    return units.pop() if len(units) == 1 else None


def is_height(role: Role) -> bool:
    return all(name & _HEIGHT_IDEAS for name in role.ranked_names[0])


def is_sigma(role: Role) -> bool:
    return "sigma" in role.ranked_names[0][0]


def _statements(table: Table) -> Iterator[Statement]:
    for note in table.notes[:_MOST_NOTES]:
        for clause in _CLAUSE.split(note.strip("#%/ ")[:300]):
            matches = filter(None, (pattern.match(clause.strip()) for pattern in _STATEMENTS))
            statements = (_statement(match, note) for match in matches)
            if statement := next(filter(None, statements), None):
                yield statement


def _statement(match: re.Match[str], note: str) -> Statement | None:
    words = re.findall(r"\w+", match[1])
    name = match[2].strip()
    unit, subject = unit_named(name), _subject(words)
    if unit is None:
        is_called_unit = bool(words) and word_means(words[-1], "unit")
        is_unknown = is_called_unit and name.isalpha() and name.lower() not in ("metric", "si")
        return Statement(name, None, "lengths", note) if is_unknown else None
    # Kilometres in a title are a chainage or a distance, and a rate is not what a series holds.
    if unit.quantity is not Quantity.LENGTH or unit.size > 1 or " a " in unit.name:
        return None
    is_initials = subject == _UNCLEAR and name.isupper()  # as in "Surveyor: MM"
    return None if is_initials else Statement(name, unit, subject, note)


def _subject(words: list[str]) -> str:
    """By the words just before the unit, but for those such as "are given"."""
    words = list(words)
    while words and word_means(words[-1], "copula"):
        words.pop()
    if not words:
        return "lengths"
    if any(word_means(word, "other") for word in words[-3:]):  # such as an antenna's height
        return _UNCLEAR
    for phrase in " ".join(words[-2:]), words[-1]:
        for subject, ideas in _SUBJECTS.items():
            if len(phrase) > 1 and any(word_means(phrase, idea) for idea in ideas):
                is_of_heights = subject == "lengths" and len(words) > 1 and _subject(words[:-1]) == "heights"
                return "heights" if is_of_heights else subject
    return _UNCLEAR


def unit_in_system_name(name: str, role: Role) -> Unit | None:
    """From a name such as "NAD83 / Illinois West (ftUS) + NAVD88 height (ftUS)", which Emlid Flow writes."""
    stated = (unit_named(part) for part in re.findall(r"\(([^()]*)\)", name))
    units = [unit for unit in stated if unit and unit.quantity is Quantity.LENGTH]
    if not units:
        return None
    return units[-1] if is_height(role) or is_sigma(role) else units[0]
