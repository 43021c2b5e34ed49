"""What the network reports share: stations by name, and the map of their movements."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import listing
from geoid_plugin.common.text import natural_key
from geoid_plugin.networks.local_frame import Ellipses, Space, arrow_vectors, azimuths
from geoid_plugin.reports.maps import Map, Plan
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import ALARM, CALM, DOUBT

MOST_ELLIPSES = 300  # more would be a blur
_COMPASS = ("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west")


def in_order(ids: Iterable[str], most: int = 50) -> str:
    ordered = sorted(ids, key=natural_key)
    return listing(ordered, most)


def movement_in_words(vector: Array, unit: str) -> str:
    """Of east, north and up in metres. A part that is NaN is left out.

    >>> movement_in_words(np.array([0.003, -0.004, -0.012]), "mm")
    '5.0 mm to the south-east and 12.0 mm down'
    """
    east, north, up = 1000 * vector
    parts = []
    if np.isfinite(east) or np.isfinite(north):
        plan = np.nan_to_num([east, north])
        parts.append(f"{np.hypot(*plan):.1f} {unit} to the {_COMPASS[round(float(azimuths(plan)) / 45) % 8]}")
    if np.isfinite(up):
        parts.append(f"{abs(up):.1f} {unit} {'up' if up > 0 else 'down'}")
    return " and ".join(parts)


def directions_in_words(space: Space) -> str:
    if space.dimension == 1:
        return ""
    if space.on_earth:
        return "East and north are true directions, not those of the map grid."
    return "East and north are those of the local grid."


def measured(space: Space, names: str) -> str:
    """Of three names for east, north and up, those that the space has."""
    return " ".join(names.split()[space.axes])


class Movements(NamedTuple):
    """`vectors` (n, 3) are east, north and up in metres, or in metres a year. NaN keeps a station off the map."""

    ids: Sequence[str]
    xyz: Array
    space: Space
    vectors: Array
    ellipses: Ellipses
    moved: Array
    marginal: Array


def map_of_movements(
    page: Page, movements: Movements, exaggeration: float | None, alpha: float, unit: str
) -> None:
    """`unit` is mm or mm/yr. Without an `exaggeration`, one is chosen that suits the page."""
    is_upright = movements.space.dimension == 1
    every = arrow_vectors(movements.vectors, is_upright)
    shown = np.isfinite(movements.xyz[:, 0] + every.sum(axis=1))
    if not shown.any():
        return
    has_ellipses = shown.sum() <= MOST_ELLIPSES and not is_upright

    def draw(sheet: Map) -> None:
        plan = Plan(movements.xyz[shown], movements.space.on_earth)
        vectors = every[shown]
        moved, marginal = movements.moved[shown], movements.marginal[shown]
        largest = max(np.hypot(*vectors.T).max(), 2 * np.percentile(movements.ellipses.major[shown], 90))
        factor = exaggeration or plan.exaggeration(largest, share=0.5)
        arrows = factor * plan.turned(vectors)
        rings = (plan.xy + arrows)[:, None] + factor * plan.turned(movements.ellipses.outlines()[shown])
        for chosen, label, colour, shape in (
            (~moved, "No significant movement", CALM, "o"),
            (marginal, "Marginal", DOUBT, "s"),
            (moved & ~marginal, "Moved", ALARM, "D"),
        ):
            sheet.points(plan.xy[chosen], label, colour, shape, size=2.2)
            sheet.arrows(plan.xy[chosen], arrows[chosen], colour)
            if has_ellipses:
                sheet.lines(rings[chosen], colour)
        sheet.names(plan.xy, np.array(movements.ids)[shown].tolist(), moved, away_from=arrows)
        sheet.reference(1000 * largest, factor / 1000, unit)

    ellipses = f" with their {100 * (1 - alpha):g}% confidence ellipses" * int(has_ellipses)
    subject = (
        "Vertical movements, drawn up or down the page" if is_upright else f"Horizontal movements{ellipses}"
    )
    page.map(f"{subject}, to the scale of the arrow at the lower right.", draw)
