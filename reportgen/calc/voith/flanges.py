"""Choose the flanges of a size (§6.2)."""

from dataclasses import dataclass

from reportgen.calc.cardan.friction import check_slip
from reportgen.calc.check import Check, Outcome, Rule
from reportgen.calc.formula import Formula
from reportgen.calc.voith.ratings import SYMBOLS
from reportgen.catalog.cardan import Flange
from reportgen.catalog.voith import VoithSize
from reportgen.catalog.voith_flanges import FLANGE_TYPES
from reportgen.errors import InputError
from reportgen.messages import msg
from reportgen.project.kinds import FlangeWish
from reportgen.project.model import Drive

FLANGE = Rule("flange", msg("Flanges on offer"), source="§6.2")
PRELOAD = Formula("F_V = 1000 * M_A / (0.16 * d_B)", SYMBOLS, estimate=True)

Wishes = tuple[FlangeWish | None, FlangeWish | None]


@dataclass(frozen=True)
class FlangeChoice:
    flanges: tuple[Flange, Flange]
    offered: Check | None
    slip: Check | None
    slip_avoided: Check | None = None
    """The warning that the friction flange would have had, where a K flange replaced it."""


def wishes_of(drive: Drive) -> Wishes:
    if drive.flange and drive.flange.type not in FLANGE_TYPES:
        message = msg("There is no such flange type. Use one of: {types}.", types=FLANGE_TYPES)
        raise InputError(drive.problem("flange", message))
    return drive.flange, drive.flange


def choose_flanges(size: VoithSize, wishes: Wishes, peak: float) -> FlangeChoice:
    default = size.default_flange
    if not any(wishes):
        slip = check_slip(peak, [default], PRELOAD)
        if slip and slip.missed and (sleeved := size.flange("K")):
            return FlangeChoice((sleeved, sleeved), None, None, slip_avoided=slip)
        return FlangeChoice((default, default), None, slip)

    first, second = (size.flange(w.type, w.diameter) if w else default for w in wishes)
    offered = Check(FLANGE, Outcome.PASS)
    if not (first and second):
        note = msg(
            "There is no flange {flange} for this size; it has {offered}.",
            flange=str(wishes[1] if first else wishes[0]),
            offered=tuple(flange.name for flange in size.flanges),
        )
        offered = Check(FLANGE, Outcome.FAIL, note=note)
    flanges = (first or default, second or default)
    return FlangeChoice(flanges, offered, check_slip(peak, flanges, PRELOAD))


def fatigue_torque(rating: float, flanges: tuple[Flange, Flange]) -> float:
    """A flange that is small for its joint lowers the shaft's rating."""
    return min(rating, *(flange.reduced_fatigue_torque or rating for flange in flanges))
