"""What the couplings' sketches share."""
