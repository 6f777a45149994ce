"""Hirth couplings, whose faces mesh with radial teeth."""
