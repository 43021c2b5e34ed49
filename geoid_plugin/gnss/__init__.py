"""Orbits, virtual stations and tracks."""
