"""The wall chart: torque and preload of every thread, by class and lubrication."""

from dataclasses import dataclass

from reportgen.catalog.bolt_strength import friction_ranges, is_stainless, tabulated_diameters
from reportgen.core.messages import Message, msg
from reportgen.core.rounding import rounded_down
from reportgen.core.units import KeptUnit, Quantity, kept
from reportgen.mechanics.bolts import TORQUE_DIGITS, USUAL_FRICTION, YIELD_USED, tightened

CLASSES = ("8.8", "10.9", "12.9", "A2-70", "A4-80")

# By friction class. A surface that the standard has in two classes stands in the lower one.
_STEEL = {
    "A": msg("MoS₂, graphite, PTFE or wax"),
    "B": msg("Oiled, greased or as delivered"),
    "C": msg("Zinc-plated or zinc flake, dry"),
    "D": msg("Hot-dip galvanised, dry"),
}
_STAINLESS = {"B": msg("Paste, wax or solid lubricant"), "D": msg("Oiled")}


@dataclass(frozen=True)
class Lubrication:
    name: Message
    lowest: float
    highest: float

    @property
    def is_range(self) -> bool:
        return self.lowest < self.highest


@dataclass(frozen=True)
class Cell:
    torque: Quantity
    """At the lowest friction, so that no bolt yields."""
    preload: Quantity
    """At the highest."""

    @property
    def metric_torque(self) -> Quantity:
        return kept(self.torque)


@dataclass(frozen=True)
class ClassTable:
    bolt_class: str
    lubrications: tuple[Lubrication, ...]

    @property
    def is_stainless(self) -> bool:
        return is_stainless(self.bolt_class)

    @property
    def rows(self) -> list[tuple[str, list[Cell]]]:
        return [
            (f"M{diameter:g}", [self._cell(diameter, own) for own in self.lubrications])
            for diameter in tabulated_diameters()
        ]

    def _cell(self, diameter: float, lubrication: Lubrication) -> Cell:
        bolt = tightened(diameter, self.bolt_class, lubrication.lowest)
        least = rounded_down(bolt.preload_with(lubrication.highest) / 1000, TORQUE_DIGITS)
        return Cell(Quantity(bolt.torque, "N·m", TORQUE_DIGITS), Quantity(least, "kN", 3))


def bolt_chart() -> dict[str, object]:
    return {
        "classes": [_table(name) for name in CLASSES],
        "yield_used": YIELD_USED,
        "newton_metres": KeptUnit("N·m"),
    }


def _table(bolt_class: str) -> ClassTable:
    names, ranges = _STAINLESS if is_stainless(bolt_class) else _STEEL, friction_ranges()
    known = Lubrication(msg("Friction known"), USUAL_FRICTION, USUAL_FRICTION)
    others = (Lubrication(name, *ranges[letter]) for letter, name in names.items())
    return ClassTable(bolt_class, (known, *others))
