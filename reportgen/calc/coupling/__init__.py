"""The methods for couplings. Their source is the lecture notes that their catalogues name."""
