"""Uniflex jaw couplings."""
