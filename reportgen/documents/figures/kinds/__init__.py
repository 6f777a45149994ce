"""The sketch of each kind of coupling."""
