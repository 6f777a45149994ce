"""Kinds of value that drives and trains share."""

from reportgen.reading.values.quantities import Number

SPEED = Number(1e-3, 200_000, "rpm")
INERTIA = Number(1e-12, 1e9, "kg·m²")
STIFFNESS = Number(1e-3, 1e13, "N·m/rad", needs_unit=True)
