"""The kinds of coupling that a catalog.yaml can name. Each has its sketch and its steps here."""

from dataclasses import dataclass

from reportgen.core.messages import Message, msg
from reportgen.families.coupling.part import Construction
from reportgen.families.formulas.kinds import chain, disc, gear, grid, jaw, other, pin, tyre
from reportgen.families.formulas.kinds.outline import Sketch


@dataclass(frozen=True)
class CouplingKind:
    label: Message
    construction: Construction
    has_elastomer: bool = False
    needs_lubricant: bool = False


def _built(
    name: str, sketch: Sketch, *, one_piece: bool = False, known_to_old_templates: bool = False
) -> Construction:
    return Construction(
        name,
        sketch,
        f"formulas/kinds/{name}.html.j2",
        one_piece=one_piece,
        any_make=True,
        known_to_old_templates=known_to_old_templates,
    )


KINDS: dict[str, CouplingKind] = {
    "jaw": CouplingKind(
        msg("Jaw coupling"),
        _built("jaw", jaw.SKETCH, known_to_old_templates=True),
        has_elastomer=True,
    ),
    "tyre": CouplingKind(msg("Tyre coupling"), _built("tyre", tyre.SKETCH), has_elastomer=True),
    "gear": CouplingKind(msg("Gear coupling"), _built("gear", gear.SKETCH), needs_lubricant=True),
    "grid": CouplingKind(msg("Grid coupling"), _built("grid", grid.SKETCH), needs_lubricant=True),
    "disc": CouplingKind(msg("Disc coupling"), _built("disc", disc.SKETCH)),
    "pin": CouplingKind(
        msg("Pin and bush coupling"), _built("pin", pin.SKETCH), has_elastomer=True
    ),
    "chain": CouplingKind(
        msg("Chain coupling"), _built("chain", chain.SKETCH), needs_lubricant=True
    ),
    # It may or may not have two halves, so its pages do not count on them.
    "other": CouplingKind(msg("Shaft coupling"), _built("other", other.SKETCH, one_piece=True)),
}
