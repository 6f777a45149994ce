"""A user's own translations."""
