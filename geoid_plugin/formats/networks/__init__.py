"""Readers of baselines, stations and solutions, one file a format."""
