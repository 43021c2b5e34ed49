"""A station's positions through time."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.reports.plots import ALARM, CALM, GREEN, SMALL, as_written, picture, show_dates

COLOURS = {"east": CALM, "north": ALARM, "up": GREEN}
_MOST_WITH_ERROR_BARS = 60


class History(NamedTuple):
    """Arrays (k, 3) of east, north and up in metres, at k datetimes. What is unknown is NaN."""

    title: str
    moments: Array
    measured: Array
    modelled: Array
    sigmas: Array  # of the measured positions


def draw_together(axes: Any, history: History) -> None:
    """All components in one small plot."""
    for component in range(3):
        _draw_component(axes, history, component)
    show_dates(axes, most_ticks=4)
    as_written(axes.set_title(history.title, fontsize=SMALL))


def picture_of(history: History, translate: Callable[[str], str] = str) -> bytes | None:
    """A PNG with a plot for each component. None without matplotlib."""
    components = np.flatnonzero(np.isfinite(history.measured).any(axis=0))

    def fill(figure: Any) -> None:
        plots = figure.subplots(len(components), sharex=True, squeeze=False)[:, 0]
        for axes, component in zip(plots, components):
            _draw_component(axes, history, component)
            axes.set_ylabel(f"{list(COLOURS)[component].capitalize()} (mm)")
            axes.grid(alpha=0.3)
        show_dates(plots[-1])
        as_written(plots[0].set_title(history.title, fontsize=SMALL + 2))

    return picture(fill, 4.6, translate, constrained=True)


def _draw_component(axes: Any, history: History, component: int) -> None:
    measured, modelled, sigmas = (1000 * one[:, component] for one in history[2:])
    colour = list(COLOURS.values())[component]
    is_dense = len(measured) > _MOST_WITH_ERROR_BARS
    axes.plot(history.moments, measured, ".", color=colour, markersize=1 if is_dense else 4)
    if not is_dense and np.isfinite(sigmas).all():
        axes.vlines(history.moments, measured - sigmas, measured + sigmas, colors=colour, linewidth=0.5)
    axes.plot(history.moments, modelled, color="black" if is_dense else colour, linewidth=0.9, zorder=3)
