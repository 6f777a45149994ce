"""Couplings of any make, as data alone: a table of sizes, factor tables and formulas."""
