"""Project files, read into validated drives that remember where each value stood."""
