"""The rule that keeps a column from being lost: where a role is empty and an unused column might fill it, ask."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.formats.cells import is_value
from geoid_plugin.formats.tables import angles, kinds, roles
from geoid_plugin.formats.tables.headers import Header
from geoid_plugin.formats.tables.instructions import NONE, paste_text, reference_to
from geoid_plugin.formats.tables.kinds import Kind
from geoid_plugin.formats.tables.matching import Match
from geoid_plugin.formats.tables.roles import Role
from geoid_plugin.formats.tables.table import Table, are_whole
from geoid_plugin.formats.units import Quantity

Test = Callable[[Table, int], bool]  # whether a column's values could fill a role
_AXES = {"east", "north", "n", "up", "x", "y", "z", "height", "elevation", "latitude", "longitude"}
_DATE = re.compile(r"\d+[-/.]\w+[-/.]\d+.*|[12]\d{3}([.,]\d+)?|[12]\d{7}")


def holds_numbers(table: Table, column: int) -> bool:
    return table.sample_values(column) is not None and not holds_dates(table, column)


def holds_decimals(table: Table, column: int) -> bool:
    values = table.sample_values(column)
    return values is not None and not are_whole(values) and not holds_dates(table, column)


def holds_sigmas(table: Table, column: int) -> bool:
    values = table.sample_values(column)
    return values is not None and not (values < 0).any() and not holds_dates(table, column)


def holds_labels(table: Table, column: int) -> bool:
    """Short texts or whole numbers, as ids are."""
    sample = table.sample(column)
    is_label = (len(text) <= 40 and (text.isdecimal() or not is_value(text)) for text in sample)
    return bool(sample) and all(is_label) and not holds_dates(table, column)


def holds_dates(table: Table, column: int) -> bool:
    sample = table.sample(column)
    if not sample or not all(map(_DATE.fullmatch, sample)):
        return False
    values = table.plain_numbers(column)
    return values is None or bool((np.abs(values - 2010) < 40).all() or (np.abs(values - 2.01e7) < 4e5).all())


def _could_turn(angle: Role, table: Table, column: int) -> bool:
    """Hemispheres, of one angle or of both at once."""
    cells = {text.upper() for text in table.sample(column)}
    is_named = "hemisphere" in table.headers[column].mentions
    if is_named and cells <= {"SW", "SE", "NW"}:
        return bool(cells)
    # Letters that vary, or say north and east, are more likely something else, or change nothing.
    turns_all = len(cells) == 1 and cells.isdisjoint(("N", "E"))
    return (is_named or turns_all) and angles.could_be_hemispheres(table, angle, column)


def _usual_test(role: Role) -> Test:
    return {Quantity.TEXT: holds_labels, Quantity.DATE: holds_dates}.get(role.quantity, holds_numbers)


class Doubts:
    """Collects the roles that are missing or in doubt, so that one message can offer the text for all of them."""

    def __init__(self, table: Table, kind: Kind, match: Match) -> None:
        self._table = table
        self._kind = kind
        self._match = match
        self._missing: list[Role] = []
        self._guesses: dict[Role, int] = {}

    def require(self, wanted: Sequence[Role]) -> None:
        for role in wanted:
            if role not in self._match.columns:
                self._missing.append(role)
                free = [k for k in self._free(_usual_test(role)) if not self._means_another(role, k)]
                free.sort(key=lambda column: not self._mentions(role, column))
                self._guesses |= {role: free[0]} if free else {}

    def require_one_of(self, cores: Sequence[Sequence[Role]]) -> Sequence[Role]:
        """The first that is complete, with those that the user named going first; else the most complete."""

        def merit(core: Sequence[Role]) -> tuple[bool, float]:
            share = sum(role in self._match.columns for role in core) / len(core)
            return any(role in self._match.said.columns for role in core), share

        best = max(cores, key=merit)
        self.require(best)
        return best

    def is_declined(self, role: Role) -> bool:
        """Whether the user says that the table does not have it."""
        return role in self._match.said.absent

    def is_open(self, role: Role) -> bool:
        """Whether it has no column, not even a guessed one, and the user has left it to be found."""
        match = self._match
        return not (
            match.said.words or self.is_declined(role) or role in match.columns or role in self._guesses
        )

    def suspects(self, role: Role, test: Test, hints: Sequence[str] = ()) -> list[int]:
        """The unused columns that might fill a role. A header with one of the `hints` is never above suspicion."""
        if not self.is_open(role):
            return []
        return [column for column in self._free(test) if not self._is_accounted_for(column, hints)]

    def want(self, wanted: Sequence[Role], test: Test, hints: Sequence[str] = ()) -> None:
        """Roles that the job could use, and that are of use only together."""
        empty = [role for role in wanted if role not in self._match.columns]
        if empty and len(suspects := self.suspects(empty[0], test, hints)) >= len(empty):
            suspects.sort(key=lambda column: not self._mentions(empty[0], column) if len(empty) == 1 else 0)
            self._guesses |= zip(empty, suspects)

    def want_angle_parts(self) -> None:
        """Minutes, seconds or hemispheres under headers that are not known."""
        table = self._table
        columns = self._match.columns
        for angle in (angle for angle in kinds.GEOGRAPHIC if angle in columns):
            parts = roles.PARTS[angle]
            last = columns[angle]
            for part in parts.minutes, parts.seconds:
                follows = last + 1 < table.width and angles.could_be_sixtieths(table, last, last + 1)
                if part not in columns and not (follows and self._both_are_whole()):
                    break
                if part not in columns and last + 1 in self._free(holds_numbers) and self.is_open(part):
                    self._guesses[part] = last + 1
                last = columns.get(part, last + 1)
            self.want([parts.hemisphere], partial(_could_turn, angle), ["hemisphere"])

    def _both_are_whole(self) -> bool:
        """A list of nodes at whole degrees has its value after the second angle only."""
        table = self._table
        columns = self._match.columns
        first = min(columns[angle] for angle in kinds.GEOGRAPHIC if angle in columns)
        others = {columns.get(angle) for angle in kinds.GEOGRAPHIC}
        return (
            first + 1 not in others
            and first + 1 < table.width
            and angles.could_be_sixtieths(table, first, first + 1)
        )

    def _free(self, test: Test) -> list[int]:
        taken = {*self._match.columns.values(), *self._guesses.values(), *self._match.said.dismissed}
        return [k for k in range(self._table.width) if k not in taken and test(self._table, k)]

    def _mentions(self, role: Role, column: int) -> bool:
        mentions = self._table.headers[column].mentions
        return any(name <= mentions for names in role.ranked_names for name in names)

    def _means_another(self, role: Role, column: int) -> bool:
        """X and Y may be east and north, and a description an id; but a sigma east is no sigma of X."""
        header = self._table.headers[column]
        if self._mentions(role, column) or role.quantity is Quantity.TEXT:
            return False
        return self._is_accounted_for(column) and not (role in kinds.OFFSETS and header.says("x", "y"))

    def _is_accounted_for(self, column: int, hints: Sequence[str] = ()) -> bool:
        return is_known_as_other(self._table.headers[column], hints)

    def settle(self) -> None:
        """Stops the run if anything is missing or in doubt."""
        if not self._missing and not self._guesses:
            return
        table = self._table
        guesses = sorted(self._guesses.items(), key=lambda guess: guess[1])
        pairs = [f"{role.word}={reference_to(table, column)}" for role, column in guesses]
        if self._missing:
            raise InputError(self._missing_message(pairs))
        meanings = listing(role.meaning for role, _ in guesses)
        names = listing(table.name_of(column) for _, column in guesses)
        refusals = [f"{role.word}={NONE}" for role, _ in guesses]
        raise InputError(
            f"{table.source} has no column that is known as the {meanings}, but {names} might be that. If so, "
            f"{paste_text(table, pairs)}. If not, {paste_text(table, refusals).partition(' into ')[0]} there."
        )

    def _missing_message(self, pairs: list[str]) -> str:
        table = self._table
        words = listing(role.word for role in self._missing)
        meanings = listing(role.meaning for role in self._missing)
        if table.names:
            has = listing(map(table.name_of, range(table.width)), 30)
            fault = f"{table.source} has no column {words} ({meanings}); it has {has}."
        else:
            fault = f"{table.source} has no header that says which column is {words} ({meanings})."
        if self._match.said.words or not all(role in self._guesses for role in self._missing):
            remedy = f"Name the columns in {table.options.parameter}."
        else:
            remedy = f"If this guess is right, {paste_text(table, pairs)}."
        return f"{fault} {self._kind.layout} {remedy}"


def is_known_as_other(header: Header, hints: Sequence[str] = ()) -> bool:
    """Whether a header says what its column is, so that it need not be asked about."""
    is_derived = any(header.says(idea) for idea in ("sigma", "velocity") if idea not in hints)
    if len(header.name) < 2 or (not header.mentions.isdisjoint(hints) and not is_derived):
        return False
    if header.mentions & {"other", "latitude", "longitude"} or header.says("start"):
        return True
    # Such as "Vertical RMS" or "vx"; but the v of "dv" may be for the vertical.
    is_of_an_axis = any(
        len(ideas) == 2 and ideas & {"sigma", "velocity"} and ideas & _AXES for ideas in header.meanings
    )
    return is_of_an_axis or any(role.rank(header) is not None for role in roles.ALL)
