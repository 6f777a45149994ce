"""The checks that a size of any make must pass."""
