"""What the network reports share: stations by name, and the map of their movements."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import listing
from geoid_plugin.common.text import natural_key
from geoid_plugin.networks.local_frame import Ellipses
from geoid_plugin.reports.maps import Map, Plan
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import ALARM, CALM

MOST_ELLIPSES = 300  # more would be a blur
TRUE_DIRECTIONS = "East and north are true directions, not those of the map grid."
_COMPASS = ("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west")


def in_order(ids: Iterable[str], most: int = 50) -> str:
    ordered = sorted(ids, key=natural_key)
    return listing(ordered, most)


def azimuths(vectors: Array) -> Array:
    """In degrees, of vectors whose first two parts are east and north."""
    return np.degrees(np.arctan2(vectors[..., 0], vectors[..., 1])) % 360


def movement_in_words(vector: Array, unit: str) -> str:
    """Of east, north and up in metres. An up of NaN is left out.

    >>> movement_in_words(np.array([0.003, -0.004, -0.012]), "mm")
    '5.0 mm to the south-east and 12.0 mm down'
    """
    east, north, up = 1000 * vector
    horizontal = (
        f"{np.hypot(east, north):.1f} {unit} to the {_COMPASS[round(float(azimuths(vector)) / 45) % 8]}"
    )
    return (
        horizontal if np.isnan(up) else f"{horizontal} and {abs(up):.1f} {unit} {'up' if up > 0 else 'down'}"
    )


class Movements(NamedTuple):
    """`vectors` (n, 2) are east and north in metres, or in metres a year. NaN keeps a station off the map."""

    ids: Sequence[str]
    xyz: Array
    vectors: Array
    ellipses: Ellipses
    moved: Array


def map_of_movements(
    page: Page, movements: Movements, exaggeration: float | None, alpha: float, unit: str
) -> None:
    """`unit` is mm or mm/yr. Without an `exaggeration`, one is chosen that suits the page."""
    shown = np.isfinite(movements.xyz[:, 0] + movements.vectors[:, 0])
    if not shown.any():
        return
    has_ellipses = shown.sum() <= MOST_ELLIPSES

    def draw(sheet: Map) -> None:
        plan, moved = Plan(movements.xyz[shown]), movements.moved[shown]
        vectors = movements.vectors[shown]
        largest = max(np.hypot(*vectors.T).max(), 2 * np.percentile(movements.ellipses.major[shown], 90))
        factor = exaggeration or plan.exaggeration(largest, share=0.5)
        arrows = factor * plan.turned(vectors)
        rings = (plan.xy + arrows)[:, None] + factor * plan.turned(movements.ellipses.outlines()[shown])
        for chosen, label, colour, shape in (
            (~moved, "No significant movement", CALM, "o"),
            (moved, "Moved", ALARM, "D"),
        ):
            sheet.points(plan.xy[chosen], label, colour, shape, size=2.2)
            sheet.arrows(plan.xy[chosen], arrows[chosen], colour)
            if has_ellipses:
                sheet.lines(rings[chosen], colour)
        sheet.names(plan.xy, np.array(movements.ids)[shown].tolist(), moved, away_from=arrows)
        sheet.reference(1000 * largest, factor / 1000, unit)

    ellipses = f" with their {100 * (1 - alpha):g}% confidence ellipses" * int(has_ellipses)
    page.map(f"Horizontal movements{ellipses}, to the scale of the arrow at the lower right.", draw)
