"""Hubs that sit on their shafts with a parallel key."""
