"""The checks of a size: its rating, its usual columns and the make's own rules."""
