"""The kinds of value that a key can have. Each kind reads its own text."""
