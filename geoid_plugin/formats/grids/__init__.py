"""Files of geoid grids."""
