"""Metal bellows couplings for servo drives."""
