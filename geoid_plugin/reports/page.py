"""One self-contained HTML page. Every text given to it is escaped."""

from __future__ import annotations

import base64
import io
import itertools
import math
import threading
from collections.abc import Callable, Iterable, Sequence
from html import escape
from pathlib import Path
from typing import Any

from geoid_plugin.common.arrays import ArrayLike
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.common.threads import in_passing_thread

_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #222; max-width: 62em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse; margin: .8em 0; font-variant-numeric: tabular-nums }
th, td { padding: .2em .55em; border-bottom: 1px solid #ddd; text-align: right }
th:first-child, td:first-child, .figures td { text-align: left }
td { white-space: nowrap }
.figures td { white-space: normal }
.warning, .marked { background: #fff1d6 }
.warning { padding: .5em .8em; border-left: 4px solid #d98200 }
img { max-width: 100% }
"""

_DRAWING = threading.Lock()  # matplotlib shares its text parser and fonts among figures, and runs may overlap
_MOST_ROWS = 20_000  # browsers stall on more
ALARM, CALM = "#d55e00", "#0072b2"  # as on the map


def fixed(value: float, decimals: int = 1) -> str:
    """A number for a report: a dash where it is unknown, and never −0.0."""
    return f"{round(float(value), decimals) + 0.0:.{decimals}f}" if math.isfinite(value) else "–"


def millimetres(metres: Iterable[float], decimals: int = 1) -> list[str]:
    return [fixed(1000 * value, decimals) for value in metres]


def as_written(label: Any) -> None:
    """Makes a matplotlib text show a user's words as they are; it would take `$a$` for a formula."""
    label.set_usetex(False)
    if hasattr(label, "set_parse_math"):  # from matplotlib 3.5
        label.set_parse_math(False)
    else:
        label.set_text(label.get_text().replace("$", r"\$"))


def name_point(axes: Any, name: str, place: ArrayLike, offset: tuple[float, float] = (5, 5)) -> None:
    """Writes a user's `name` beside a `place` in the data's units, at an `offset` in points."""
    as_written(axes.annotate(name, place, xytext=offset, textcoords="offset points"))


class Page:
    def __init__(self, title: str, progress: Progress = QUIET) -> None:
        self._progress = progress
        self._parts = [
            f'<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>{escape(title)}</title>',
            f"<style>{_STYLE}</style></head><body><h1>{escape(title)}</h1>",
        ]

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def warning(self, text: str) -> None:
        self._parts.append(f'<p class="warning">{escape(text)}</p>')

    def warnings(self, texts: Iterable[str]) -> None:
        for text in texts:
            self.warning(text)

    def figures(self, pairs: Iterable[tuple[str, object]]) -> None:
        """Key figures, each beside its label."""
        self._parts += ['<table class="figures">', *(_row("td", pair) for pair in pairs), "</table>"]

    def table(
        self, headers: Sequence[str], rows: Iterable[Sequence[object]], marked: Iterable[bool] = ()
    ) -> None:
        """`marked` says, row by row, which to set apart."""
        marks, remaining = iter(marked), iter(rows)
        shown = (_row("td", row, next(marks, False)) for row in itertools.islice(remaining, _MOST_ROWS))
        self._parts += ["<table>", _row("th", headers), *shown, "</table>"]
        if next(remaining, None) is not None:
            self.warning(f"This table stops at {_MOST_ROWS:,} rows. The output layers have them all.")

    def plot(self, caption: str, draw: Callable[[Any], None], size: tuple[float, float] = (8, 5)) -> None:
        """`draw` gets matplotlib axes; it must put users' text through `as_written`. `size` is in inches."""
        self._figure(caption, lambda figure: draw(figure.add_subplot()), size, constrained=True)

    def panels(self, caption: str, count: int, draw: Callable[[Any, int], None], columns: int = 4) -> None:
        """A grid of small plots; `draw` gets the axes and the number of each."""
        rows = math.ceil(count / columns)
        height = 2.3 * rows + 0.3

        def fill(figure: Any) -> None:
            # Fixed margins: a constrained layout of many panels takes seconds.
            figure.subplots_adjust(0.06, 0.35 / height, 0.98, 1 - 0.3 / height, wspace=0.3, hspace=0.42)
            for number in range(count):
                axes = figure.add_subplot(rows, columns, number + 1)
                axes.tick_params(labelsize=8)
                axes.locator_params(nbins=4)
                draw(axes, number)
                self._progress.check()

        if count:
            self._figure(caption, fill, (9, height), constrained=False)

    def _figure(
        self, caption: str, fill: Callable[[Any], None], size: tuple[float, float], constrained: bool
    ) -> None:
        self._progress.check()
        with _DRAWING:
            image = in_passing_thread(lambda: _png(fill, size, constrained))
        if image is None:
            self.paragraph(f"A plot is left out because matplotlib is not installed: {caption}")
            return
        data = base64.b64encode(image).decode()
        self._parts.append(
            f'<p><img alt="{escape(caption)}" src="data:image/png;base64,{data}"><br>{escape(caption)}</p>'
        )

    def write(self, path: Path) -> None:
        path.write_text("\n".join([*self._parts, "</body></html>\n"]), encoding="utf-8")


def _png(fill: Callable[[Any], None], size: tuple[float, float], constrained: bool) -> bytes | None:
    try:
        from matplotlib.figure import Figure
    except ImportError:
        return None
    figure = Figure(figsize=size, dpi=110, constrained_layout=constrained)  # `layout` needs matplotlib 3.5
    fill(figure)
    image = io.BytesIO()
    figure.savefig(image, format="png")
    return image.getvalue()


def _row(tag: str, cells: Iterable[object], marked: bool = False) -> str:
    opening = '<tr class="marked">' if marked else "<tr>"
    return opening + "".join(f"<{tag}>{escape(str(cell))}</{tag}>" for cell in cells) + "</tr>"
