"""Find the tables among a sheet's cells, and give their rows as the nodes of a YAML list."""
