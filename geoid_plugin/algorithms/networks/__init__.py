"""The "Networks and deformation" group."""
