"""The "Regional geoid" group."""
