"""Labels, help and messages in the language of QGIS, from resources/i18n/geoid_LANGUAGE.ts."""

from __future__ import annotations

import functools

from qgis.core import QgsApplication

from geoid_plugin.formats.catalogue import ENGLISH, Catalogue, entries_of
from geoid_plugin.formats.resources import resource_path


def catalogue() -> Catalogue:
    return _catalogue_of(_locale())


@functools.cache
def _locale() -> str:
    """QGIS keeps its language until it is started again."""
    application = QgsApplication.instance()
    # Only the desktop has a translation of its own, which may also have been chosen on the command line.
    shown = application.translation() if isinstance(application, QgsApplication) else ""
    return shown or QgsApplication.locale()


@functools.cache
def _catalogue_of(locale: str) -> Catalogue:
    for name in locale, locale[:2]:
        if (path := resource_path("i18n", f"geoid_{name}.ts")).is_file():
            return Catalogue(locale[:2], entries_of(path.read_text(encoding="utf-8")))
    return ENGLISH


def tr(text: str) -> str:
    return catalogue().translate(text)
