"""The gravity field from spherical harmonic models. The names exported here are public."""

from geoid_plugin.gravity.field import GravityField
from geoid_plugin.gravity.model import GravityModel
from geoid_plugin.gravity.normal import GRS80, WGS84

__all__ = ["GRS80", "WGS84", "GravityField", "GravityModel"]
