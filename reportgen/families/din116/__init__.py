"""Flange couplings after DIN 116."""
