"""Stieber couplings, which need no key."""
