"""Shaft lines: intermediate shafts on supports, and a last shaft with two joints."""
