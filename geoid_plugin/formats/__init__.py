"""Readers and writers. Nothing here imports QGIS."""
