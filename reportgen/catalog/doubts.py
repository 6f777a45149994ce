"""Printed values that look wrong. They are used as printed, and the sheets say so."""

from dataclasses import dataclass
from pathlib import Path

from reportgen.catalog.table import Row, optional_table
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity

_OF_THE_PART = {
    "continuous_torque": (msg("Continuous torque rating"), "N·m"),
    "length": (msg("Tabulated length"), "mm"),
    "gap": (msg("Gap between the halves"), "mm"),
    "offset": (msg("Permissible radial offset"), "mm"),
    "stroke": (msg("Length compensation"), "mm"),
    "mass": (msg("Mass at the tabulated length"), "kg"),
    "tube_mass": (msg("Mass of the tube per metre"), "kg/m"),
    "tube_diameter": (msg("Outer diameter of the tube"), "mm"),
}
_OF_THE_CROSS = {"cross_span": (msg("Span of the journal cross"), "mm")}
_OF_THE_FLANGE = {
    "flange_diameter": (msg("Flange diameter"), "mm"),
    "bolt_circle": (msg("Bolt circle diameter"), "mm"),
    "centring": (msg("Spigot diameter"), "mm"),
    "centring_depth": (msg("Centring depth"), "mm"),
    "spigot": (msg("Height of the spigot"), "mm"),
    "thickness": (msg("Flange thickness"), "mm"),
    "hole": (msg("Diameter of the bolt holes"), "mm"),
    "holes": (msg("Number of bolts"), ""),
    "relief": (msg("Relief diameter on the nut side"), "mm"),
    "bolt_overhang": (msg("Overhang of the bolts"), "mm"),
    "sleeve_angle": (msg("Angular position of the split sleeves"), "°"),
    "sleeve_length": (msg("Length of the split sleeves"), "mm"),
}
_TOPICS = {"part": _OF_THE_PART, "cross": _OF_THE_CROSS, "flange": _OF_THE_FLANGE}
_ITEMS = _OF_THE_PART | _OF_THE_CROSS | _OF_THE_FLANGE
_KINDS = {
    "out_of_line": msg("It is out of line with the neighbouring sizes or designs."),
    "contradicts": msg("It does not agree with other figures of the catalogue."),
    "differs": msg("Another maker gives a different figure for the same flange."),
}


@dataclass(frozen=True)
class Doubt:
    sizes: tuple[str, ...]
    designs: tuple[str, ...]
    flanges: tuple[str, ...]
    """Each of the three is empty where it holds for all."""
    item: str
    topic: str
    footnote: Message

    def touches(self, size: str, design: str, flanges: tuple[str, ...]) -> bool:
        return (
            (not self.sizes or size in self.sizes)
            and (not self.designs or design in self.designs)
            and (not self.flanges or any(flange in self.flanges for flange in flanges))
        )


def read_doubts(folder: Path) -> tuple[Doubt, ...]:
    return tuple(map(_doubt, optional_table(folder / "doubts.csv").rows))


def _doubt(row: Row) -> Doubt:
    def listed(column: str) -> tuple[str, ...]:
        return tuple(filter(None, row.text(column).split("/")))

    label, unit = _ITEMS[row.choice("item", _ITEMS)]
    suggested = row.optional("suggested")
    footnote = msg(
        "{item}: printed as {printed}. {why} {instead}",
        item=label,
        printed=Quantity(row.number("printed"), unit),
        why=_KINDS[row.choice("kind", _KINDS)],
        instead=msg("One would expect {value}.", value=Quantity(suggested, unit))
        if suggested
        else "",
    )
    topic = next(topic for topic, items in _TOPICS.items() if row.text("item") in items)
    return Doubt(
        listed("sizes"), listed("designs"), listed("flanges"), row.text("item"), topic, footnote
    )
