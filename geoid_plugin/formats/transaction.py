"""Writing files all together or not at all.

Each file is written into a hidden folder beside its place, with whatever side files its library makes. At the end the
earlier files are moved into that folder and the new ones out of it. If a move fails, those before it are undone.
"""

from __future__ import annotations

import itertools
import os
import secrets
import shutil
import stat
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from types import TracebackType

from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import QUIET, Progress

# What GDAL and SQLite add to a file's whole name: statistics and CRS, overviews, masks and journals.
_ADDED = (".aux.xml", ".ovr", ".ovr.aux.xml", ".msk", "-wal", "-shm", "-journal")
# What stands beside a file under another suffix.
_OTHER_SUFFIXES = {
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"),
    ".tab": (".dat", ".id", ".map", ".ind"),
    ".mif": (".mid",),
    ".csv": (".csvt",),
    ".gml": (".xsd", ".gfs"),
}


def with_side_files(path: Path) -> list[Path]:
    """The file, and all that could belong to it, whether or not they exist."""
    others = _OTHER_SUFFIXES.get(path.suffix.lower(), ())
    return [path, *(path.with_name(path.name + end) for end in _ADDED), *map(path.with_suffix, others)]


def is_locked(path: Path) -> bool:
    """Whether a program has the file open in a way that keeps Windows from replacing it."""
    if sys.platform != "win32" or not path.exists():
        return False
    try:
        path.rename(path)
    except OSError:
        return True
    return False


def check_writable(path: Path, may_be_open: bool = False) -> None:
    """Raises `InputError` unless the file and its side files could be replaced now. It changes nothing."""
    if path.is_dir():
        raise InputError(f"{path} is a folder. Give the name of a file.")
    for member in filter(Path.exists, with_side_files(path)):
        # The system would let a read-only file be replaced, and lets an administrator write to it.
        if not member.stat().st_mode & stat.S_IWUSR or not os.access(member, os.W_OK):
            raise InputError(f"{member} is read-only, so it is not overwritten. Give another name.")
        if not may_be_open and is_locked(member):
            raise _in_use(member)
    probe = next(filter(Path.exists, path.parents), path.parent) / _hidden_name()
    try:
        probe.touch()
        probe.unlink()
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror}.") from None


def _in_use(path: Path) -> InputError:
    return InputError(
        f"{path} is open in QGIS or in another program, so it cannot be replaced. Remove its layer or close it, or "
        "give another name."
    )


def _hidden_name() -> str:
    return f".geoid-{secrets.token_hex(4)}"


def backup_path(path: Path) -> Path:
    """A free name such as points.backup.csv, which the same programs can open."""
    names = (
        f"{path.stem}.backup{number if number > 1 else ''}{path.suffix}" for number in itertools.count(1)
    )
    return next(one for one in map(path.with_name, names) if not any(map(Path.exists, with_side_files(one))))


@dataclass(frozen=True)
class _Staged:
    """The hidden `folder` of one destination."""

    destination: Path
    folder: Path
    keeps_backup: bool

    @property
    def path(self) -> Path:
        return self.folder / "new" / self.destination.name


class Transaction:
    """In a `with` block: `stage` each file and write it there. Leaving the block without an error commits them."""

    def __init__(self, progress: Progress = QUIET) -> None:
        self._progress = progress
        self._staged: list[_Staged] = []
        self._folders: dict[Path, Path] = {}  # with the destination that each serves
        self._last_steps: list[Callable[[], None]] = []
        self._moves: list[tuple[Path, Path]] = []

    def stage(self, destination: Path, *, keep_backup: bool = False) -> Path:
        """Where to write it. With `keep_backup`, the earlier file stays beside it under another name."""
        destination = Path(os.path.realpath(destination))  # a link stays a link
        staged = _Staged(destination, self.scratch_folder(destination), keep_backup)
        staged.path.parent.mkdir()
        self._staged.append(staged)
        return staged.path

    def scratch_folder(self, destination: Path) -> Path:
        """A hidden one beside the destination, which is gone at the end."""
        folder = destination.with_name(_hidden_name())
        try:
            folder.mkdir(parents=True)
        except OSError as error:
            raise InputError(f"{destination} cannot be written: {error.strerror}.") from None
        self._folders[folder] = destination
        return folder

    def finish_with(self, step: Callable[[], None]) -> None:
        """For a change that cannot be undone. It is made when all files are in place; if it fails, they go back."""
        self._last_steps.append(step)

    def unstaged(self, message: str) -> str:
        """With the user's own paths in place of the hidden ones."""
        for folder, destination in self._folders.items():
            for hidden in folder / "new", folder:
                message = message.replace(str(hidden / destination.name), str(destination))
        return message

    def __enter__(self) -> Transaction:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        try:
            if error is None:
                self._commit()
        finally:
            # A folder that still holds an earlier file, which could not be put back, must stay.
            precious = {parent for _, moved_to in self._moves for parent in moved_to.parents}
            for folder in self._folders.keys() - precious:
                shutil.rmtree(folder, ignore_errors=True)

    def _commit(self) -> None:
        backups = {}
        try:
            for staged in self._staged:
                if staged.keeps_backup and staged.destination.exists():
                    backups[staged.destination] = backup_path(staged.destination)
                for source, target in _moves_of(staged, backups.get(staged.destination)):
                    self._move(source, target, staged.destination)
            for step in self._last_steps:
                step()
        except BaseException as error:
            self._undo(error)
            raise
        self._moves.clear()
        for destination, backup in backups.items():
            self._progress.warn(
                f"{destination.name} was also an input. The earlier file is kept as {backup}."
            )

    def _move(self, source: Path, target: Path, destination: Path) -> None:
        try:
            target.parent.mkdir(exist_ok=True)
            source.replace(target)
        except OSError as error:
            if is_locked(source):
                raise _in_use(source) from None
            raise InputError(f"{destination} cannot be replaced: {error.strerror}.") from None
        self._moves.append((source, target))

    def _undo(self, cause: BaseException) -> None:
        stranded = []
        for source, target in reversed(self._moves):
            try:
                target.replace(source)
            except OSError:
                stranded.append((source, target))
        # An earlier file came from the user's own folder. A new one that stays there has lost nothing.
        self._moves = [move for move in stranded if self._folders.keys().isdisjoint(move[0].parents)]
        left = [
            f"The earlier {source} could not be put back, and is now {target}."
            if (source, target) in self._moves
            else f"The new {target} could not be taken back."
            for source, target in stranded
            if (source, target) in self._moves or source not in (moved for _, moved in stranded)
        ]
        if left:
            raise InputError(" ".join([str(cause), *left]).strip()) from None


def _moves_of(staged: _Staged, backup: Path | None) -> Iterator[tuple[Path, Path]]:
    """First the earlier file and its side files out of the way, then the new ones in."""
    new = sorted(staged.path.parent.iterdir())
    if not new:
        return
    destination = staged.destination
    aside = staged.folder / "earlier"
    with suppress(OSError):  # whoever could read the earlier file can read the new one
        shutil.copymode(destination, staged.path)
    kept = dict(zip(with_side_files(destination), with_side_files(backup))) if backup else {}
    earlier = dict.fromkeys(
        [*with_side_files(destination), *(destination.with_name(one.name) for one in new)]
    )
    yield from ((one, kept.get(one, aside / one.name)) for one in earlier if one.exists())
    yield from ((one, destination.with_name(one.name)) for one in new)
