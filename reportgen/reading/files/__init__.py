"""Text, CSV, YAML and JSON files, whatever their encoding."""
