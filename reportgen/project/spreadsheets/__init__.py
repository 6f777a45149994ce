"""Workbooks as the cells that their user sees, and the tables that stand in them."""
