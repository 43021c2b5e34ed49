"""scipy and pyproj, imported on first use.

Importing them with the plugin would slow QGIS's start, and break it where one is missing (Flatpak).
Write `from geoid_plugin.common.libraries import scipy`, then `scipy.linalg.solve(...)` in a function.
Of pyproj only `Geod` is safe in QGIS's worker threads.
"""

from __future__ import annotations

import importlib
import threading
from typing import Any

from geoid_plugin.common.errors import InputError

_IMPORTING = threading.RLock()  # two runs that import subpackages at once can each see the other's half made


class _LazyLibrary:
    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, attribute: str) -> Any:
        if attribute.startswith("__"):  # doctest and inspect probe for these
            raise AttributeError(attribute)
        with _IMPORTING:
            try:
                library = importlib.import_module(self._name)
            except ImportError as error:
                raise InputError(
                    f"This needs the Python package {self._name}, which this installation lacks. "
                    f"Install it for QGIS's Python (python3 -m pip install --user {self._name}) and restart QGIS."
                ) from error
            if hasattr(library, attribute):
                return getattr(library, attribute)
            return importlib.import_module(f"{self._name}.{attribute}")


scipy: Any = _LazyLibrary("scipy")
pyproj: Any = _LazyLibrary("pyproj")
