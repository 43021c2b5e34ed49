"""Readers and writers. The names exported here are public."""

from geoid_plugin.formats.bundled import bundled_model
from geoid_plugin.formats.models.icgem import write_icgem
from geoid_plugin.formats.models.reading import read_model

__all__ = ["bundled_model", "read_model", "write_icgem"]
