"""Keep a project: write it back to its file, or pack it with all that it names."""
