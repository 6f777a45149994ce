"""Whether a coupling fits between the shaft ends, and into the room around them."""

from reportgen.core.messages import msg
from reportgen.core.units import Quantity, at_most
from reportgen.families.coupling.product import COUPLING
from reportgen.families.unchecked import unchecked_demand
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.project.drive import Drive

SPACING_KEYS = ("length", "length_min", "length_max")
_LEAST_TOLERANCE = 1

SPACING = Rule("spacing", COUPLING.key_labels["length"], estimate=True, on_miss=Outcome.WARN)
DIAMETER = Rule(
    "diameter",
    msg("Outer diameter"),
    "D ≤ D_max",
    "mm",
    remedy=msg("Make more room for the coupling."),
)


def check_spacing(drive: Drive, gap: float, tolerance: float | None) -> Check | None:
    distances = [distance for key in SPACING_KEYS if (distance := getattr(drive, key))]
    if not distances:
        return None
    furthest = max(distances, key=lambda distance: abs(distance - gap))
    allowed = max(tolerance or 0, _LEAST_TOLERANCE)
    note = msg(
        "The shaft ends are {distance} apart, but this coupling's gap is {gap}, give or take "
        "{tolerance}. {remedy}",
        distance=Quantity(furthest, "mm"),
        gap=Quantity(gap, "mm"),
        tolerance=Quantity(allowed, "mm"),
        remedy=msg("A spacer coupling is needed, unless a machine can be moved.")
        if furthest > gap
        else msg("Move the machines further apart."),
    )
    return SPACING.judge(at_most(abs(furthest - gap), allowed), note)


def check_diameter(drive: Drive, outer: float | None, at_least: float = 0) -> Check | None:
    """`at_least` is what must turn in any case, where the outer diameter is not known."""
    if drive.max_diameter is None:
        return None
    check = DIAMETER.compare(outer or at_least, drive.max_diameter).explained(
        msg("The coupling needs a diameter of at least {demand}; there is room for {limit}.")
    )
    return check if outer or check.missed else unchecked_demand(drive, "max_diameter", COUPLING)
