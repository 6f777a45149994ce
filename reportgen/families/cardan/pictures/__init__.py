"""The pictures beside the steps of a cardan shaft's installation."""
