"""Find the tables among those cells, and give their rows as the nodes of a YAML list."""
