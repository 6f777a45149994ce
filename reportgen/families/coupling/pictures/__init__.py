"""The pictures beside the steps of a coupling's installation."""
