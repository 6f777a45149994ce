"""The kinds of coupling that a catalog.yaml can name. Each has its sketch and its steps here."""

from dataclasses import dataclass

from reportgen.core.messages import Message, msg
from reportgen.families.coupling.part import Construction, Seat
from reportgen.families.formulas.kinds import chain, disc, gear, grid, jaw, other, pin, tyre
from reportgen.families.formulas.kinds.outline import Sketch


@dataclass(frozen=True)
class CouplingKind:
    label: Message
    construction: Construction
    has_elastomer: bool = False
    needs_lubricant: bool = False


def _built(
    name: str,
    sketch: Sketch,
    seat: Seat,
    *wear_parts: Message,
    one_piece: bool = False,
    known_to_old_templates: bool = False,
) -> Construction:
    return Construction(
        name,
        sketch,
        f"formulas/kinds/{name}.html.j2",
        one_piece=one_piece,
        any_make=True,
        known_to_old_templates=known_to_old_templates,
        seat=seat,
        unbroken_sketch=sketch.unbroken,
        wear_parts=wear_parts,
    )


_SEALS = msg("Set of seals and gaskets")

KINDS: dict[str, CouplingKind] = {
    "jaw": CouplingKind(
        msg("Jaw coupling"),
        _built(
            "jaw",
            jaw.SKETCH,
            Seat.HUB_WITH_JAWS,
            msg("Elastomer element"),
            known_to_old_templates=True,
        ),
        has_elastomer=True,
    ),
    "tyre": CouplingKind(
        msg("Tyre coupling"),
        _built("tyre", tyre.SKETCH, Seat.HUB_WITH_RIM, msg("Rubber tyre")),
        has_elastomer=True,
    ),
    "gear": CouplingKind(
        msg("Gear coupling"),
        _built(
            "gear", gear.SKETCH, Seat.HUB_AND_SLEEVE, _SEALS, msg("Set of flange bolts with nuts")
        ),
        needs_lubricant=True,
    ),
    "grid": CouplingKind(
        msg("Grid coupling"),
        _built("grid", grid.SKETCH, Seat.HUB_WITH_RIM, msg("Grid spring"), _SEALS),
        needs_lubricant=True,
    ),
    "disc": CouplingKind(
        msg("Disc coupling"),
        _built("disc", disc.SKETCH, Seat.FLANGED_HUB, msg("Set of disc packs with their bolts")),
    ),
    "pin": CouplingKind(
        msg("Pin and bush coupling"),
        _built("pin", pin.SKETCH, Seat.FLANGED_HUB, msg("Set of pins with bushes")),
        has_elastomer=True,
    ),
    "chain": CouplingKind(
        msg("Chain coupling"),
        _built(
            "chain", chain.SKETCH, Seat.HUB_WITH_RIM, msg("Chain with its connecting link"), _SEALS
        ),
        needs_lubricant=True,
    ),
    # It may or may not have two halves, so its pages do not count on them.
    "other": CouplingKind(
        msg("Shaft coupling"), _built("other", other.SKETCH, Seat.UNKNOWN, one_piece=True)
    ),
}
