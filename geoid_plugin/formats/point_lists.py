"""Surveyors' lists of points: which column is which."""

from __future__ import annotations

import itertools
import re

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats import columns
from geoid_plugin.formats.columns import Role, find_column
from geoid_plugin.formats.tables import Table

HEIGHTS = {"h": "ellipsoidal_height", "H": "orthometric_height", "N": "geoid_height"}
_ROLES = {
    "id": columns.ID,
    "lat": columns.LATITUDE,
    "lon": columns.LONGITUDE,
    "east": Role("easting", "e east easting saga"),
    "north": Role("northing", "north northing yukari"),
    "x": columns.X,
    "y": columns.Y,
    "h": columns.ELLIPSOIDAL_HEIGHT,
    "H": columns.ORTHOMETRIC_HEIGHT,
    "N": columns.GEOID_HEIGHT,
    "sigma": Role("sigma", "sigma sd std stdev"),
}
# Named only in COLUMNS, and kept as plain numbers; under a header they keep its name, like any other column.
MEASUREMENTS = ("gravity", "anomaly", "xi", "eta")
_POSITIONS = (("lon", "lat"), ("east", "north"), ("x", "y"))
_REMEDY = "Name the columns in COLUMNS, such as “id lat lon h H” or “id north east - h”."
Layout = dict[str, int]  # from a key of _ROLES to its column


def possible_layouts(table: Table, named: str) -> list[Layout]:
    """The one layout that `named` or the header gives or, with neither, those that the columns allow."""
    width = len(table.rows[0])
    if words := [word for word in re.split(r"[\s,;]+", named) if word]:
        layout = _by_names(words, "COLUMNS") | {
            word: i for i, word in enumerate(words) if word in MEASUREMENTS
        }
        if len(words) > width or len(layout) != sum(word != "-" for word in words):
            raise InputError(
                f"“{named}” must name at most the {width} columns of {table.source}, each once, by the words "
                f"{', '.join([*_ROLES, *MEASUREMENTS])}, or - to skip one."
            )
        layouts = [layout]
    elif table.headers:
        layouts = [_by_names(list(table.headers), table.source)]
    elif width in (4, 5):
        first = width - 4
        places = itertools.product(itertools.permutations("xy"), itertools.permutations("hH"))
        layouts = [dict(zip(["id"] * first + [*plan, *heights], range(width))) for plan, heights in places]
    else:
        raise InputError(f"{table.source} has no header. {_REMEDY}")
    if not any(set(pair) <= set(layouts[0]) for pair in _POSITIONS):
        raise InputError(f"No pair of coordinates is named in {table.source}. {_REMEDY}")
    return layouts


def _by_names(names: list[str], source: str) -> Layout:
    # Beside a column E, an N is the northing; a second N is then the geoid height.
    if (
        any(re.match(r"[Ee]\b", name) for name in names)
        and find_column(names, _ROLES["north"], source) is None
    ):
        northing = next((i for i, name in enumerate(names) if re.match(r"[Nn]\b", name)), None)
        names = [f"north{name[1:]}" if i == northing else name for i, name in enumerate(names)]
    found = {key: find_column(names, role, source) for key, role in _ROLES.items()}
    return {key: index for key, index in found.items() if index is not None}


def position_keys(layout: Layout) -> tuple[str, str]:
    return next(pair for pair in _POSITIONS if set(pair) <= set(layout))


def coordinates(table: Table, layout: Layout, geographic: bool) -> tuple[Array, Array]:
    """The columns of `position_keys`."""
    for key, letters in ("lat", "EW"), ("lon", "NS"):
        for row, text in enumerate(table.texts(layout[key]) if key in layout else ()):
            if re.search(rf"^[{letters}]\s*\d|[^a-zA-Z][{letters}]$", text):
                raise InputError(
                    f"{table.where(row)}: “{text}” is in the column {key}. Are lat and lon swapped?"
                )
    first, second = (
        (table.angles if geographic else table.plain_numbers)(layout[key]) for key in position_keys(layout)
    )
    return first, second


def heights(table: Table, layout: Layout) -> dict[str, Array]:
    """By field name, in metres."""
    return {
        name: table.numbers(layout[key])
        for key, name in {**HEIGHTS, "sigma": "sigma"}.items()
        if key in layout
    }


def geoid_heights(table: Table, layout: Layout) -> Array:
    """NaN where the list gives neither N nor both heights."""
    if "h" in layout and "H" in layout:
        return table.numbers(layout["h"]) - table.numbers(layout["H"])
    return table.numbers(layout["N"]) if "N" in layout else np.full(len(table.rows), np.nan)


def ambiguity(table: Table) -> InputError:
    return InputError(
        f"Which column of {table.source} is which cannot be told from its values in this coordinate system. "
        f"Check the system. {_REMEDY}"
    )
