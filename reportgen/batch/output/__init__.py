"""The output folder: its files, their manifest and their index."""
