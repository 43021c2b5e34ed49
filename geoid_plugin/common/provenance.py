"""The record of how a result was made, which goes into its report and into its layers' metadata."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple


class Input(NamedTuple):
    """`label` is the parameter's. `size` is such as "22 baselines". `checksum` is SHA-256, or empty."""

    label: str
    name: str
    size: str
    checksum: str

    def __str__(self) -> str:
        details = filter(None, [self.name, self.size, self.checksum and f"SHA-256 {self.checksum}"])
        return f"{self.label}: {', '.join(details)}"


@dataclass(frozen=True)
class Provenance:
    """`settings` has the label and the value of each parameter that differs from its default."""

    algorithm: str
    version: str
    moment: datetime
    inputs: Sequence[Input] = ()
    settings: Sequence[tuple[str, str]] = ()

    def lines(self) -> list[str]:
        """The whole record as lines of text."""
        return [
            f"Made by “{self.algorithm}” of the QGIS plugin Geoid {self.version} on {self.moment:%Y-%m-%d} at "
            f"{self.moment:%H:%M}.",
            *map(str, self.inputs),
            *(f"{label}: {value}" for label, value in self.settings),
        ]
