"""The "Heights" group."""
