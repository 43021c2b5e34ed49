"""Parsed copies of large model files. Any of them may be deleted at any time."""

from __future__ import annotations

import json
import zipfile
import zlib
from contextlib import suppress
from pathlib import Path

import numpy as np

from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.transaction import Transaction
from geoid_plugin.gravity.model import GravityModel

_LAYOUT = 2
_MOST_ENTRIES = 4
_CONSTANTS = ("name", "gm", "radius", "tide_system", "linear_eccentricity")


class CacheEntry:
    """Named by the file's whole content, so that a change is noticed whatever its size and date say."""

    def __init__(self, folder: Path, path: Path) -> None:
        checksum = 0
        with path.open("rb") as file:
            while block := file.read(1 << 20):
                checksum = zlib.crc32(block, checksum)
        self._path = folder / f"model-{_LAYOUT}-{path.stat().st_size}-{checksum:08x}.npz"

    def load(self) -> tuple[GravityModel, list[str]] | None:
        """The model and the warnings that reading it gave; None if the entry is missing or damaged."""
        try:
            with np.load(self._path) as stored:
                header = json.loads(str(stored["header"]))
                inside = ~np.tri(header["degree"] + 1, k=-1, dtype=bool)
                arrays = {
                    name: np.zeros(inside.shape, dtype=complex) for name in stored.files if name != "header"
                }
                for name, square in arrays.items():
                    square[inside] = stored[name]
            return GravityModel(**header["constants"], **arrays), header["warnings"]  # type: ignore[arg-type]
        except (OSError, EOFError, ValueError, KeyError, zipfile.BadZipFile):
            return None

    def store(self, model: GravityModel, warnings: list[str]) -> None:
        constants = {key: getattr(model, key) for key in _CONSTANTS}
        header = json.dumps({"degree": model.degree, "constants": constants, "warnings": warnings})
        inside = ~np.tri(model.degree + 1, k=-1, dtype=bool)
        arrays = {
            name: getattr(model, name)[inside]
            for name in ("coefficients", "sigmas")
            if getattr(model, name) is not None
        }
        with suppress(OSError, InputError):  # a cache that cannot be written only costs time
            with Transaction() as transaction:
                np.savez(transaction.stage(self._path), header=header, **arrays)
            entries = sorted(self._path.parent.glob("model-*.npz"), key=lambda entry: entry.stat().st_mtime)
            for old in entries[:-_MOST_ENTRIES]:
                old.unlink()
