"""Fonts, logos and colours."""
