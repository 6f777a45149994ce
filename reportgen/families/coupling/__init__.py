"""What the families of couplings have in common. Their source is the lecture notes SEM 0241."""
