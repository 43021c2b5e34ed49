"""A surface with its place on Earth: what is fitted, saved and applied."""

from __future__ import annotations

from dataclasses import dataclass

from geoid_plugin.common.grid import Grid
from geoid_plugin.surfaces.base import Surface
from geoid_plugin.surfaces.plane import Plane


@dataclass(frozen=True)
class LocalGeoid:
    """N = `base` (a bundled model's name, a grid, or nothing) + `surface` over `plane`."""

    surface: Surface
    plane: Plane
    base: str | Grid | None

    def __str__(self) -> str:
        return f"a surface by {self.surface.name}"
