"""The manual that ships with the plugin, as pages that a browser shows."""

from __future__ import annotations

import functools
import re
import shutil
from pathlib import Path

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtGui import QTextDocument

from geoid_plugin.formats.resources import shipped_path

_STYLE = """<style>
body { max-width: 62em; margin: 2em auto; font: 15px/1.45 sans-serif !important }
table { border-collapse: collapse }
td { padding: .2em .6em }
h2 { margin-top: 1.2em !important }
img { max-width: 100% }
</style>"""


def page_url(name: str) -> str:
    """Of docs/NAME.md. The plugin has no web site, and browsers do not show Markdown."""
    try:
        return (_converted() / f"{name}.html").as_uri()
    except OSError:
        return shipped_path("docs", f"{name}.md").as_uri()


@functools.cache
def _converted() -> Path:
    folder = Path(QgsProcessingUtils.tempFolder(), "geoid_manual")
    shutil.copytree(shipped_path("docs"), folder, ignore=shutil.ignore_patterns("*.md"), dirs_exist_ok=True)
    for page in shipped_path("docs").glob("*.md"):
        document = QTextDocument()
        document.setMarkdown(page.read_text(encoding="utf-8"))
        html = re.sub(r'(href="\w+)\.md', r"\1.html", document.toHtml())
        (folder / f"{page.stem}.html").write_text(
            html.replace("</head>", f'<meta charset="utf-8">{_STYLE}</head>'), encoding="utf-8"
        )
    return folder
