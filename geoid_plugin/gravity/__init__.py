"""The gravity field from harmonic models. The names exported here are public."""

from geoid_plugin.gravity.field import GravityField
from geoid_plugin.gravity.legendre import legendre_functions
from geoid_plugin.gravity.model import GravityModel
from geoid_plugin.gravity.normal import GRS80, WGS84, LevelEllipsoid

__all__ = ["GRS80", "WGS84", "GravityField", "GravityModel", "LevelEllipsoid", "legendre_functions"]
