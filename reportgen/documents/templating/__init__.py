"""Run the templates, and put what they print into a language."""
