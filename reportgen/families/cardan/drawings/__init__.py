"""The drawings and charts of a cardan shaft."""
