"""The drawings that all couplings share."""
