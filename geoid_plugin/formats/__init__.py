"""Readers and writers. The names exported here are public."""

from geoid_plugin.formats.bundled import bundled_model
from geoid_plugin.formats.icgem import read_icgem

__all__ = ["bundled_model", "read_icgem"]
