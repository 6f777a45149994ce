"""The INEC method for cardan shafts. Here M_Z is the continuous torque, not a rare peak."""
