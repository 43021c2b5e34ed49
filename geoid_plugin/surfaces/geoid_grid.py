"""The name under which scripts build the grids that `regional.stokes` and `regional.Terrain` take."""

from geoid_plugin.common.grid import Grid as GeoidGrid

__all__ = ["GeoidGrid"]
