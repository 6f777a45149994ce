"""What follows once a shaft is chosen: forces, bolts, greasing and advice."""
