"""Surveyors' lists of points."""
