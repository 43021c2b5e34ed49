"""Where the bundled files are."""

from __future__ import annotations

from pathlib import Path


def shipped_path(folder: str, *parts: str) -> Path:
    """A file under `resources/` or `docs/`: inside the package once installed, beside it in a checkout."""
    package = Path(__file__).resolve().parent.parent
    return (package if (package / folder).is_dir() else package.parent).joinpath(folder, *parts)


def resource_path(*parts: str) -> Path:
    return shipped_path("resources", *parts)
