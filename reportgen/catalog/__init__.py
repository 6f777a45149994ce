"""Catalogue folders, read into typed rows."""
