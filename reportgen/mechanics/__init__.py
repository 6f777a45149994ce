"""Formulas, checks and the load at a shaft. Nothing here knows a kind of part."""
