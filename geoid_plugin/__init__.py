"""Geoid: geoid models, GNSS heights and deformation analysis for QGIS."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from geoid_plugin.plugin import GeoidPlugin


def classFactory(iface: object) -> GeoidPlugin:
    """QGIS's entry point. The import waits until here, so that the library works without QGIS."""
    from geoid_plugin.plugin import GeoidPlugin

    return GeoidPlugin(iface)
