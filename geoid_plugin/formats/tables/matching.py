"""Giving the columns their roles: as the user says, and else by the words of their headers."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.formats.tables import kinds, roles
from geoid_plugin.formats.tables.angles import following_parts
from geoid_plugin.formats.tables.headers import Header, parse_header
from geoid_plugin.formats.tables.instructions import NONE, Instructions, bad_words, parse_instructions
from geoid_plugin.formats.tables.kinds import Kind
from geoid_plugin.formats.tables.roles import Role
from geoid_plugin.formats.tables.table import Table
from geoid_plugin.formats.units import Quantity

_LAST = 100  # a rank after all others


@dataclass
class Match:
    """The column of each role that has one. `rivals` lists them all where several are named equally well."""

    columns: dict[Role, int] = field(default_factory=dict)
    rivals: dict[Role, list[int]] = field(default_factory=dict)
    said: Instructions = field(default_factory=Instructions)


def match_columns(table: Table, kind: Kind) -> Match:
    said = parse_instructions(table, kind)
    if said.words:
        match = _by_names(table, [parse_header(word) for word in said.words], kind.roles, {}, by_values=False)
        if len(match.columns) != sum(word != NONE for word in said.words):
            raise bad_words(table, kind)
        said.columns = dict(match.columns)
    else:
        headers = [parse_header("") if k in said.dismissed else one for k, one in enumerate(table.headers)]
        match = _by_names(
            table, headers, [role for role in kind.roles if role not in said.absent], said.columns
        )
    match.said = said
    _check_unmatched(table, match)
    return match


def match_angle_parts(table: Table, match: Match) -> None:
    """Adds the minutes, seconds and hemispheres that have no header of their own."""
    said = match.said
    for angle in kinds.GEOGRAPHIC:
        if angle in match.columns:
            taken = {*match.columns.values(), *said.dismissed}
            parts = following_parts(table, angle, match.columns, taken, by_values=not said.words)
            match.columns |= {role: column for role, column in parts.items() if role not in said.absent}
            _settle_rivals(match, angle)


def best_columns(table: Table, role: Role) -> list[int]:
    """Those that name one role best, whatever else the table has."""
    match = _by_names(table, table.headers, [role], {})
    return match.rivals.get(role) or list(match.columns.values())


def _by_names(
    table: Table,
    headers: Sequence[Header],
    wanted: Sequence[Role],
    given: dict[Role, int],
    by_values: bool = True,
) -> Match:
    ranks = {
        (role, column): rank + (_demotion(table, role, column) if by_values else 0)
        for role in wanted
        for column, header in enumerate(headers)
        if (rank := role.rank(header)) is not None
        if not (by_values and role.quantity is not Quantity.TEXT and _holds_only_words(table, role, column))
    }
    match = _best_first(ranks, given)
    # N is the northing only beside an easting, and B the latitude only beside an L.
    alone = {
        role
        for pair in kinds.PAIRS
        for role in pair
        if all(one in wanted for one in pair) and not all(one in match.columns for one in pair)
        if ranks.get((role, match.columns.get(role, -1)), 0) > 1
        and _has_other_role(ranks, role, match.columns[role])
    }
    if alone:
        match = _best_first({key: rank for key, rank in ranks.items() if key[0] not in alone}, given)
    return match


def _holds_only_words(table: Table, role: Role, column: int) -> bool:
    """As a column "Level" or "Accuracy" may. Months have names."""
    sample = table.sample(column)
    return bool(sample) and role != roles.MONTH and not any(map(str.isdigit, "".join(sample)))


def _has_other_role(ranks: Collection[tuple[Role, int]], role: Role, column: int) -> bool:
    return any(other != role and its_column == column for other, its_column in ranks)


def _demotion(table: Table, role: Role, column: int) -> float:
    """What a person would see in the values and the unit, where the names alone do not decide."""
    header = table.headers[column]
    if role == roles.FIXED and header.says("point"):  # "Festpunkt" is the id, unless another column is
        return 9.5
    if role in kinds.ENDS:
        return _LAST * all(":" in text for text in table.sample(column))  # the start and end of a session
    if role != roles.ID:
        wrong_unit = header.unit is not None and header.unit.quantity is not role.quantity
        # Where there is no other latitude, "Latitude (S)" is one, and not its seconds.
        is_part = any(role in parts for parts in roles.PARTS.values())
        return 0.5 * wrong_unit + 1.5 * is_part + _LAST * (not table.sample(column))
    sample = table.sample(column)
    is_constant = len(set(sample)) <= 1 < len(table)  # ArcGIS fills its field Id with zeros
    is_feature_code = header.says("code") and len(set(sample)) < len(sample) and not _has_dates(table)
    return _LAST * (is_constant or is_feature_code or not sample)


def _has_dates(table: Table) -> bool:
    """In a series the ids repeat."""
    return any(header.says("date", "epoch", "time", "year", "mjd") for header in table.headers)


def _best_first(ranks: dict[tuple[Role, int], float], given: dict[Role, int]) -> Match:
    """Roles take their columns in the order of how well these name them. A name with one meaning goes first."""
    order = {key: (rank, _has_other_role(ranks, *key)) for key, rank in ranks.items()}
    match = Match(dict(given))
    for role, column in sorted(order, key=order.__getitem__):
        taken = set(match.columns.values())
        if role in match.columns or column in taken:
            continue
        equals = [
            other
            for its_role, other in order
            if its_role == role and other not in taken and order[role, other] == order[role, column]
        ]
        match.columns[role] = column
        # Of two columns N, the first is the northing and the second the geoid height; likewise mm.
        if len(equals) > 1 and not (
            role in (roles.NORTHING, roles.MONTH) and _has_other_role(ranks, role, column)
        ):
            match.rivals[role] = equals
    return match


def _settle_rivals(match: Match, angle: Role) -> None:
    """Three columns that are all headed "Latitude" are its parts, and no rivals."""
    parts = {match.columns.get(role) for role in (angle, *roles.PARTS[angle])}
    if set(match.rivals.get(angle, ())) <= parts:
        match.rivals.pop(angle, None)


def _check_unmatched(table: Table, match: Match) -> None:
    for role, name in match.said.unmatched.items():
        if role in match.said.columns:
            continue
        fault = f"{table.source} has no column “{name}”, which {table.options.parameter} gives as the {role.meaning}"
        if role not in match.columns:
            raise InputError(f"{fault}. It has {listing(map(table.name_of, range(table.width)), 30)}.")
        table.progress.warn(f"{fault}. {table.name_of(match.columns[role])} is taken instead.")
