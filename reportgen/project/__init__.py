"""What a project file holds: its header and its drives, and how they are loaded."""
