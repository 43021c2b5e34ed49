"""The declaration of a field, and of a layer's fields."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

EAST_NORTH_UP = ("east", "north", "up")
XYZ = ("X", "Y", "Z")


@dataclass(frozen=True)
class Field:
    """`decimals` are those shown, None unless it is a real number; stored values keep all of theirs.

    `reported_in` is "mm" or "cm" for a field in metres, or metres a year, that reports show in that unit.
    One that `holds_words` of ours is stored in English, for scripts, and is translated in reports.
    """

    name: str
    label: str
    unit: str = ""
    decimals: int | None = None
    meaning: str = ""
    reported_in: str = ""
    holds_words: bool = False

    @property
    def alias(self) -> str:
        """
        >>> Field("de", "East", "m", 4).alias
        'East (m)'
        """
        return f"{self.label} ({self.unit})" if self.unit else self.label


def short_length(name: str, label: str, meaning: str = "", unit: str = "m") -> Field:
    """Such as a residual: shown to a tenth of a millimetre, and reported in millimetres."""
    return Field(name, label, unit, 4, meaning, "mm")


def statistic(name: str, label: str, meaning: str = "") -> Field:
    """A test statistic or its critical value. Its label must not read like a length."""
    return Field(name, label, "", 2, meaning)


def components(field: Field, parts: Sequence[str] = EAST_NORTH_UP) -> list[Field]:
    """One field for each part. The name has all their names, and the label has {} for the part.

    >>> [one.alias for one in components(short_length("se sn su", "σ {}"))]
    ['σ east (m)', 'σ north (m)', 'σ up (m)']
    """
    labels = [field.label.format(part) for part in parts]
    if field.label.startswith("{}"):
        labels = [label[0].upper() + label[1:] for label in labels]
    return [replace(field, name=name, label=label) for name, label in zip(field.name.split(), labels)]


@dataclass(frozen=True)
class Fields:
    """The `first` are those that people read: they open the attribute table, and make the map tip.

    A run need not write them all. Results cannot be typed over in a form, unless they are `editable`.
    """

    first: Sequence[Field]
    rest: Sequence[Field] = ()
    editable: bool = False

    def __iter__(self) -> Iterator[Field]:
        yield from self.first
        yield from self.rest

    def __getitem__(self, name: str) -> Field:
        return {field.name: field for field in self}[name]

    def plus(self, *more: Field) -> Fields:
        return replace(self, rest=[*self.rest, *more])

    def written_as(self, names: Mapping[str, str]) -> Fields:
        """Only those among `names`, which gives the name that each got in the layer."""
        first, rest = (
            [replace(field, name=names[field.name]) for field in fields if field.name in names]
            for fields in (self.first, self.rest)
        )
        return replace(self, first=first, rest=rest)

    def in_units(self, units: Mapping[str, str]) -> Fields:
        """With other units for the fields that `units` names."""
        first, rest = (
            [replace(field, unit=units.get(field.name, field.unit)) for field in fields]
            for fields in (self.first, self.rest)
        )
        return replace(self, first=first, rest=rest)
