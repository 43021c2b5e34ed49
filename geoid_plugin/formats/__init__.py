"""Readers and writers. The names exported here are public."""

from geoid_plugin.formats.bundled import bundled_model
from geoid_plugin.formats.for_scripts import (
    FittedSurface,
    GeoidHeights,
    read_baselines,
    read_series,
    read_stations,
    read_surface,
)
from geoid_plugin.formats.models.icgem import write_icgem
from geoid_plugin.formats.models.reading import read_model

__all__ = [
    "FittedSurface",
    "GeoidHeights",
    "bundled_model",
    "read_baselines",
    "read_model",
    "read_series",
    "read_stations",
    "read_surface",
    "write_icgem",
]
