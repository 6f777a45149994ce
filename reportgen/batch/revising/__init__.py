"""Freeze a revision of a project, and start the next."""
