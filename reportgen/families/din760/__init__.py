"""Flanges that are forged onto their shafts, after DIN 760."""
