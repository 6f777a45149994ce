"""Split muff couplings after DIN 115."""
