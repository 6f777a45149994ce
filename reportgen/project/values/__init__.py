"""What the keys of a project hold, and how each kind of value is read."""
