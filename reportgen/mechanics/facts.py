"""Figures of a part, as the lines of a table."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.core.messages import Message
from reportgen.core.units import Quantity
from reportgen.mechanics.formula import Symbol


@dataclass(frozen=True)
class Fact:
    name: str
    """For the JSON."""
    label: Message
    symbol: str
    value: Quantity

    @property
    def item(self) -> str:
        """Its name among a part's doubtful figures."""
        return self.name.removeprefix("max_").removesuffix("_mm")


def facts(symbols: Mapping[str, Symbol], **named: tuple[str, float | None]) -> tuple[Fact, ...]:
    """Each is a symbol and its value; those without a value are left out."""
    return tuple(
        Fact(name, symbols[symbol].meaning, symbol, Quantity(value, symbols[symbol].unit))
        for name, (symbol, value) in named.items()
        if value is not None
    )
