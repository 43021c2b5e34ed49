"""Finding a column or a field by its usual names."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.formats.units import split_header


@dataclass(frozen=True)
class Role:
    """What a column means, and how it is usually headed.

    `names` match in any case, whatever their accents, spaces and underscores. `symbols` match only in
    their own case. `fallbacks` are names that count where none of the others is present.
    """

    label: str
    names: tuple[str, ...]
    symbols: tuple[str, ...] = ()
    fallbacks: tuple[str, ...] = ()


def _words(text: str) -> tuple[str, ...]:
    return tuple(text.split())


ID = Role(
    "id",
    _words("id point_id station_id pt_id site_id point_no nokta_no nokta_id"),
    fallbacks=_words("name point station site benchmark point_name station_name pt no nr nokta nokta_adi"),
)
LATITUDE = Role("latitude", _words("latitude lat phi φ enlem breite latitud"))
LONGITUDE = Role("longitude", _words("longitude lon long lng lambda λ boylam longitud"))
EASTING = Role("easting", _words("easting east e saga rechtswert x_east y_east x_easting y_easting"))
NORTHING = Role("northing", _words("northing north n yukari hochwert x_north y_north x_northing y_northing"))
# Whether a bare X points east, north or to Greenwich is the caller's to settle.
X = Role("X", _words("x x_ecef ecef_x"))
Y = Role("Y", _words("y y_ecef ecef_y"))
Z = Role("Z", _words("z z_ecef ecef_z"))
ELLIPSOIDAL_HEIGHT = Role(
    "ellipsoidal height",
    _words(
        "ellipsoidal_height ellipsoid_height height_ellipsoidal ellipsoidal h_ellipsoidal h_ell h_ellip "
        "ell_h ell_height ellip_height ellip_ht hae h_gps h_gnss elipsoidal_yukseklik elipsoit_yuksekligi"
    ),
    symbols=("h",),
)
ORTHOMETRIC_HEIGHT = Role(
    "orthometric height",
    _words(
        "orthometric_height height_orthometric orthometric h_orthometric h_ortho h_orth h_ort ortho_h "
        "ortho_height ortho_ht h_msl ortometrik_yukseklik"
    ),
    symbols=("H",),
)
GEOID_HEIGHT = Role("geoid height", _words("geoid_height n geoid undulation geoid_undulation ondulasyon"))
SIGMA = Role("sigma", _words("sigma σ sd std stdev stddev std_deviation standard_deviation"))

_COORDINATES = (LATITUDE, LONGITUDE, EASTING, NORTHING, X, Y, Z)
_USUAL = (ID, *_COORDINATES, ELLIPSOIDAL_HEIGHT, ORTHOMETRIC_HEIGHT, GEOID_HEIGHT, SIGMA)
_MEANINGS = {"north", "northing", "east", "easting", "ellipsoidal", "orthometric"}


def _key(name: str) -> str:
    # Decomposed, a letter's accent is a character of its own, which \W drops.
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", name).casefold().replace("ı", "i"))


def _bare(header: str) -> str:
    """The name without its unit. What brackets say of the meaning stays: `X (north)` is a northing."""
    name, notes = split_header(header)
    meanings = [note for note in notes if note in _MEANINGS]
    return " ".join([name, *meanings]) if len(name) == 1 or name.lower() == "height" else name


def _matches(names: Sequence[str], role: Role) -> list[int]:
    def among(usual: Sequence[str], symbols: Sequence[str] = ()) -> list[int]:
        keys = set(map(_key, usual))
        return [index for index, name in enumerate(names) if name in symbols or _key(name) in keys]

    return among(role.names, role.symbols) or among(role.fallbacks)


def is_usual_name(header: str) -> bool:
    """Whether any of the roles of this module goes by that name."""
    return any(_matches([_bare(header)], role) for role in _USUAL)


def _settle_n(names: Sequence[str], role: Role, found: list[int]) -> list[int]:
    """N is the northing beside an easting that has no other partner, and the geoid height elsewhere."""
    letters = [index for index, name in enumerate(names) if _key(name) == "n"]
    is_northing = bool(_matches(names, EASTING)) and _matches(names, NORTHING) == letters
    if len(letters) > 1 or is_northing == (role == NORTHING):
        return found
    return [index for index in found if index not in letters]


def _lost_its_case(names: Sequence[str]) -> bool:
    """Whether a lone H may once have been an h, as in ID, LAT, LON, H."""
    capitals = "".join(names).isupper() and any(len(name) > 2 for name in names)
    return capitals and not _matches(names, ELLIPSOIDAL_HEIGHT)


def find_column(headers: Sequence[str], role: Role, source: str = "The table") -> int | None:
    """The index of the column with that role, or None. `source` names the table in messages.

    >>> find_column(["Point", "h (m)", "H (m)"], ORTHOMETRIC_HEIGHT)
    2
    """
    names = [_bare(header) for header in headers]
    found = _matches(names, role)
    if role in (NORTHING, GEOID_HEIGHT):
        found = _settle_n(names, role, found)
    if len(found) > 1:
        raise InputError(
            f"{source}: more than one column could be the {role.label}: "
            f"{listing(f'“{headers[index]}”' for index in found)}. Choose one, or rename the others."
        )
    if found and role == ORTHOMETRIC_HEIGHT and names[found[0]] == "H" and _lost_its_case(names):
        raise InputError(
            f"{source}: the headers are all in capitals, so “{headers[found[0]]}” could be either height. "
            "Choose the column, or name it ellipsoidal_height or orthometric_height."
        )
    return found[0] if found else None


def require_column(headers: Sequence[str], role: Role, source: str = "The table") -> int:
    """As `find_column`, where the column must be there."""
    index = find_column(headers, role, source)
    if index is None:
        present = f"Its columns are {listing(headers, 20)}." if headers else "It has no header."
        raise InputError(f"{source} has no {role.label} column. {present} Head one “{role.names[0]}”.")
    return index
