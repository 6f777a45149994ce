"""The driven machines, and how to find one in the name that a plant gives it."""
