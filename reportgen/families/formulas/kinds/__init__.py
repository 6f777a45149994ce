"""The kinds of coupling that a catalog.yaml can name, and how each is built."""

from dataclasses import dataclass

from reportgen.core.messages import Message, msg
from reportgen.families.coupling.part import Construction
from reportgen.families.formulas.kinds.plain import sketch


@dataclass(frozen=True)
class CouplingKind:
    label: Message
    construction: Construction
    has_elastomer: bool = False
    needs_lubricant: bool = False


KINDS: dict[str, CouplingKind] = {
    "jaw": CouplingKind(msg("Jaw coupling"), Construction("jaw", sketch), has_elastomer=True),
    "tyre": CouplingKind(msg("Tyre coupling"), Construction("tyre", sketch), has_elastomer=True),
    "gear": CouplingKind(msg("Gear coupling"), Construction("gear", sketch), needs_lubricant=True),
    "grid": CouplingKind(msg("Grid coupling"), Construction("grid", sketch), needs_lubricant=True),
    "disc": CouplingKind(msg("Disc coupling"), Construction("disc", sketch)),
    "pin": CouplingKind(
        msg("Pin and bush coupling"), Construction("pin_bush", sketch), has_elastomer=True
    ),
    "chain": CouplingKind(
        msg("Chain coupling"), Construction("chain", sketch), needs_lubricant=True
    ),
    "other": CouplingKind(msg("Shaft coupling"), Construction("other", sketch)),
}
