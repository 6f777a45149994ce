"""A measured torque log, reduced to a duty cycle."""
