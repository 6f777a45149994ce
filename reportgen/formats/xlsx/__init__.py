"""Spreadsheets in which text stays text."""
