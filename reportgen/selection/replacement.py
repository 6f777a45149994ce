"""What the replacement finder returns, for the writers of its JSON."""

from reportgen.families.cardan.replacement import Explained, Match

__all__ = ["Explained", "Match"]
