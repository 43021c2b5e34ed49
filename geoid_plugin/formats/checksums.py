"""What tells one version of a file from another."""

from __future__ import annotations

import hashlib
from functools import partial
from pathlib import Path

from geoid_plugin.common.progress import Progress

MOST_BYTES = 250_000_000  # a larger file would take seconds in every run
_CHUNK = 4_000_000


def checksum(path: Path, progress: Progress) -> str:
    """SHA-256, as `sha256sum` and Windows's `certutil -hashfile` give it. Empty if the file is too large or unread."""
    digest = hashlib.sha256()
    try:
        if path.stat().st_size > MOST_BYTES:
            return ""
        file = path.open("rb")
    except OSError:
        return ""
    with file:
        for chunk in iter(partial(file.read, _CHUNK), b""):
            digest.update(chunk)
            progress.check()
    return digest.hexdigest()
