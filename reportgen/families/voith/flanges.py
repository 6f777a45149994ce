"""Choose the flanges of a size (§6.2)."""

from reportgen.core.messages import msg
from reportgen.core.units import at_most
from reportgen.families.cardan.checks.friction import check_slip
from reportgen.families.cardan.parts import Flange
from reportgen.families.cardan.prescription import FlangeChoices
from reportgen.families.voith.ratings import SYMBOLS
from reportgen.families.voith.reader import VoithSize
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.formula import Formula

PRELOAD = Formula("F_V = 1000 * M_A / (0.16 * d_B)", SYMBOLS, estimate=True)
# §5.2 asks for a look at the connection "near the load limits"; the figure is ours.
_NEAR_THE_LIMIT = 90
CONNECTION = Rule(
    "flange_connection",
    msg("Load on the split sleeve flanges"),
    unit="%",
    estimate=True,
    on_miss=Outcome.WARN,
)


def choose_flanges(
    size: VoithSize, choices: FlangeChoices, peak: float
) -> tuple[tuple[Flange, Flange], Check | None]:
    """The two flanges and their slip check. One that is not on offer gives way to the default."""
    default = size.default_flange
    if any(choices):
        first, second = ((w and size.flange(w.type, w.diameter)) or default for w in choices)
        return (first, second), check_slip(peak, (first, second), PRELOAD)
    slip = check_slip(peak, (default,), PRELOAD)
    if slip and slip.missed and (sleeved := size.flange("K")):
        return (sleeved, sleeved), None
    return (default, default), slip


def check_sleeves(flanges: tuple[Flange, Flange], *ratings: Check) -> Check | None:
    if not any(flange.sleeves for flange in flanges):
        return None
    used = 100 * max(check.utilisation or 0 for check in ratings)
    return CONNECTION.compare(used, _NEAR_THE_LIMIT).explained(
        msg(
            "The shaft is used to {demand} of its rating, and what its split sleeve flanges carry "
            "is not published. Above {limit}, have the maker confirm the connection."
        )
    )


def permissible_runout(flange: Flange, speed: float) -> float | None:
    """§8.5: as tabulated below 1500 rpm, half of it up to 3000 rpm, on request above."""
    tabulated = flange.companion.runout if flange.companion else None
    if tabulated is None or not at_most(speed, 3000):
        return None
    return tabulated / 2 if at_most(1500, speed) else tabulated
