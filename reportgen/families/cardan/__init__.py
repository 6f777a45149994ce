"""What the makers' methods for cardan shafts have in common."""
