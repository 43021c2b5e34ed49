"""The plugin's one line in QGIS's message bar."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsProcessingException
from qgis.gui import QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication

from geoid_plugin.common.errors import InputError
from geoid_plugin.qgis_support.translation import tr


class Messages:
    """Each takes the place of the one before, and stays until it is closed."""

    def __init__(self, bar: Any) -> None:
        self._bar = bar
        self._shown: QgsMessageBarItem | None = None

    def show(self, text: str, *, report: Path | None = None, is_fault: bool = False) -> None:
        if self._shown is not None and not sip.isdeleted(self._shown):
            self._bar.popWidget(self._shown)
        link = f' <a href="{report.as_uri()}">{tr("Open the report")}</a>' if report else ""
        level = Qgis.MessageLevel.Warning if is_fault else Qgis.MessageLevel.Info
        self._shown = QgsMessageBarItem("Geoid", escape(tr(text)) + link, level, 0)
        self._bar.pushItem(self._shown)

    @contextmanager
    def while_working(self) -> Iterator[None]:
        """Shows the waiting cursor, and then any fault that the user can mend."""
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            yield
        except (InputError, QgsProcessingException, OSError) as error:
            self.show(str(error), is_fault=True)
        finally:
            QApplication.restoreOverrideCursor()
