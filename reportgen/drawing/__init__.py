"""Drawings and charts as plain data: no family, no language and no file format."""
