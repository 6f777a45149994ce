"""Whether the hubs can be bored for the shafts."""

from reportgen.core.messages import msg
from reportgen.mechanics.check import Check, Rule, tightest
from reportgen.project.drive import Drive

LARGEST_BORE = Rule("bore", msg("Bores"), "d ≤ d_max", "mm", essential=True)
SMALLEST_BORE = Rule("bore", msg("Bores"), "d_min ≤ d", "mm", essential=True)


def check_bores(drive: Drive, min_bore: float | None, max_bore: float) -> Check:
    shafts = drive.shafts
    if not shafts:
        return LARGEST_BORE.skip(msg("No shaft diameter was stated."))
    largest = LARGEST_BORE.compare(max(shafts), max_bore).explained(
        msg("The shaft of {demand} is thicker than the largest bore of {limit}.")
    )
    if min_bore is None:
        return largest
    smallest = SMALLEST_BORE.compare(min_bore, min(shafts)).explained(
        msg("The shaft of {limit} is thinner than the smallest bore of {demand}.")
    )
    return tightest(largest, smallest)
