"""Where the bundled files are."""

from __future__ import annotations

from pathlib import Path


def resource_path(*parts: str) -> Path:
    """A file under `resources/`: inside the package once installed, beside it in a checkout."""
    package = Path(__file__).resolve().parent.parent
    home = package if (package / "resources").is_dir() else package.parent
    return home.joinpath("resources", *parts)
