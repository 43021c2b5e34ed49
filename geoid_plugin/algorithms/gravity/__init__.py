"""The "Gravity field" group."""
