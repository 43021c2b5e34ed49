"""The object that QGIS loads and unloads."""

from __future__ import annotations

from qgis.core import QgsApplication

from geoid_plugin.provider import GeoidProvider


class GeoidPlugin:
    def __init__(self) -> None:
        self._provider: GeoidProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = GeoidProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
