"""Stopping a run at a chosen step, and seeing what it leaves."""

import functools
import hashlib
import sys
from pathlib import Path

from qgis.core import QgsProcessingFeedback

from geoid_plugin.common.threads import interruptibly


def contents(folder):
    """Of everything in it, hidden or not."""
    return {
        str(path.relative_to(folder)): path.is_file() and hashlib.sha256(path.read_bytes()).digest()
        for path in folder.rglob("*")
    }


def _states(folder):
    return {
        path.name: (path.stat().st_mtime_ns, path.stat().st_ino)
        for path in folder.iterdir()
        if path.is_file()
    }


@functools.cache
def _is_ours(file):
    return "geoid_plugin" in Path(file).parts


class Interrupter(QgsProcessingFeedback):
    """A step is each time that the run asks whether it is cancelled. `steps` has the call stack of each.

    From step `stop`, counted from 1, it cancels, or raises `error`. `changes` lists the steps at which the files
    in `watched` were no longer those that it began with.
    """

    def __init__(self, stop=None, error=None, watched=None):
        super().__init__()
        self.stop, self.error, self.watched = stop, error, watched
        self.states = watched and _states(watched)
        self.steps, self.changes = [], []

    def isCanceled(self):
        frame, stack, is_waiting = sys._getframe(1), [], False
        while frame:
            if _is_ours(frame.f_code.co_filename):
                stack.append((frame.f_code.co_filename, frame.f_lineno))
                is_waiting |= frame.f_code is interruptibly.__code__
            frame = frame.f_back
        if is_waiting:  # how often it waits is chance
            return self._has_stopped()
        self.steps.append(tuple(stack))
        if self.watched and _states(self.watched) != self.states:
            self.changes.append(len(self.steps))
        # GDAL's callbacks cannot pass an error on.
        if self.error and self._has_stopped() and Path(stack[0][0]).name == "job.py":
            raise self.error
        return self._has_stopped()

    def _has_stopped(self):
        return self.stop is not None and len(self.steps) >= self.stop
