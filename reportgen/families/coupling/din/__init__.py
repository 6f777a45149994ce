"""Rigid couplings from old DIN tables."""
