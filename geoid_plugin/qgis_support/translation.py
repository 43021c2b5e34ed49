"""Labels, help and messages in the user's language, from resources/i18n/geoid_LANGUAGE.ts.

Messages are made deep in packages that know nothing of Qt, with their names and numbers already in them. So a
catalogue's entry may have places, as in "{0} is empty.", and a finished message is matched against it.
"""

from __future__ import annotations

import functools
import re

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication

from geoid_plugin.formats.resources import resource_path
from geoid_plugin.formats.xml_tree import parse_xml

_PLACE = re.compile(r"\{(\d+)\}")


class Catalogue:
    """From the text of a Qt Linguist file."""

    def __init__(self, text: str) -> None:
        messages = (
            message
            for context in parse_xml(text, "The translation").all("context")
            for message in context.all("message")
        )
        self._exact = {
            m.one("source").content: m.one("translation").content for m in messages if m.text("translation")
        }
        # The longest first, since it is the most particular.
        self._patterns = [
            (
                re.compile("(.*?)".join(map(re.escape, _PLACE.split(source)[::2])), re.DOTALL),
                self._exact[source],
            )
            for source in sorted(filter(_PLACE.search, self._exact), key=len, reverse=True)
        ]

    def translate(self, text: str) -> str:
        if text in self._exact:
            return self._exact[text]
        for pattern, translation in self._patterns:
            if match := pattern.fullmatch(text):
                # A place may hold another message; a single word there is rather the user's own.
                parts = {
                    str(k): self.translate(p) if " " in p and p != text else p
                    for k, p in enumerate(match.groups())
                }
                return _PLACE.sub(lambda place: parts.get(place[1], ""), translation)  # noqa: B023
        return text


@functools.cache
def _catalogue() -> Catalogue | None:
    locale = QgsApplication.locale()
    for name in locale, locale[:2]:
        if (path := resource_path("i18n", f"geoid_{name}.ts")).is_file():
            return Catalogue(path.read_text(encoding="utf-8"))
    return None


def tr(text: str) -> str:
    catalogue = _catalogue()
    return catalogue.translate(text) if catalogue else QCoreApplication.translate("Geoid", text)
