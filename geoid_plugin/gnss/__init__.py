"""Orbits, virtual reference stations and vehicle tracks. Its names are private; use the algorithms."""
