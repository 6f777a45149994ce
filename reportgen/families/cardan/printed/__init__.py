"""What the templates of a cardan shaft print: its figures as quantities, and its tables."""
