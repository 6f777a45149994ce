"""Couplings with flexible or sliding elements of known area."""
