"""The "GNSS" group."""
