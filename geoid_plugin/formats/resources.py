"""Where the bundled files are."""

from __future__ import annotations

import configparser
import functools
from pathlib import Path


def shipped_path(folder: str, *parts: str) -> Path:
    """`metadata.txt`, `resources/` and `docs/` are inside the package once installed, and beside it in a checkout."""
    package = Path(__file__).resolve().parent.parent
    return (package if (package / folder).exists() else package.parent).joinpath(folder, *parts)


def resource_path(*parts: str) -> Path:
    return shipped_path("resources", *parts)


@functools.cache
def plugin_version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(shipped_path("metadata.txt"), encoding="utf-8")
    return metadata["general"]["version"]
