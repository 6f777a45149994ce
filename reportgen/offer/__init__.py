"""The lines of an offer, and their total. Money is exact."""
