"""A Stieber coupling, which grips its shaft by a tapered sleeve."""

import math

from reportgen.catalog.constants import Constants
from reportgen.core.messages import Message, msg, size_name
from reportgen.core.units import Quantity, naming
from reportgen.families.coupling import symbols as coupling
from reportgen.families.coupling.checks.estimates import check_proportions
from reportgen.families.coupling.checks.misalignment import check_misalignment
from reportgen.families.coupling.dimensioned import Assessment, DimensionedCoupling, lacking
from reportgen.families.coupling.part import Construction, CouplingPart, Seat
from reportgen.families.coupling.torque import TORQUE_KEYS
from reportgen.families.stieber.keys import StieberDrive
from reportgen.families.stieber.sketch import sketch
from reportgen.mechanics.check import Rule
from reportgen.mechanics.facts import facts
from reportgen.mechanics.formula import Formula, symbols

SYMBOLS = coupling.SYMBOLS | symbols(
    ("L", "mm", msg("Clamping length")),
    ("c", "MPa", msg("Constant of the coupling")),
    ("M_K", "N·m", msg("Torque rating")),
)

CAPACITY = Formula("M_K = c * d ** 2 * L / 1000", SYMBOLS)
RATING = Rule("rating", msg("Torque rating"), "M_t ≤ M_K", "N·m", is_rating=True, essential=True)
_TOO_LONG = msg("A sleeve does not grip evenly over so great a length. Have the maker confirm it.")
_ONE_SIDE = msg(
    "The rating holds with the sleeve on the input shaft. The output shaft needs a flange of its "
    "own."
)
_CONSTRUCTION = Construction("stieber", sketch, "stieber/steps.html.j2", seat=Seat.FLANGED_HUB)


class StieberMethod(DimensionedCoupling[StieberDrive]):
    keys = TORQUE_KEYS | {"clamp_length"}

    def __init__(self, catalog: Constants) -> None:
        self.catalog = catalog

    def check(self, drive: StieberDrive, design_torque: float) -> Assessment:
        shaft, length = drive.shaft_in, drive.clamp_length
        aligned = check_misalignment(drive, 0, 0)
        if not (shaft and length):
            missing = lacking(RATING, drive, "shaft_in", "clamp_length")
            return Assessment((missing, *aligned), advice=self._length_needed(shaft, design_torque))
        capacity = CAPACITY(c=self.catalog.values["torque_constant_mpa"], d=shaft, L=length)
        rating = RATING.compare(design_torque, capacity.value, capacity).explained(
            msg("The torque of {demand} is above the rating of {limit}.")
        )
        part = CouplingPart(
            construction=_CONSTRUCTION,
            description=msg("Stieber coupling"),
            name=msg("Ø{diameter} × {length}", diameter=naming(shaft), length=naming(length)),
            dimensions=facts(SYMBOLS, shaft_mm=("d", shaft), clamp_length_mm=("L", length)),
            ratings=facts(SYMBOLS, capacity_nm=("M_K", capacity.value)),
            rigid=True,
        )
        return Assessment(
            (rating, *aligned, *filter(None, [check_proportions((length > 4 * shaft, _TOO_LONG))])),
            size_name(f"Ø{shaft:g} × {length:g}", part.name),
            part,
            {"capacity_nm": capacity.value},
            strength_used=rating.utilisation,
            advice=(
                *(self._length_needed(shaft, design_torque) if rating.missed else ()),
                *([_ONE_SIDE] if drive.shaft_out else ()),
            ),
        )

    def _length_needed(self, shaft: float | None, design_torque: float) -> tuple[Message, ...]:
        if not shaft:
            return ()
        per_mm = CAPACITY(c=self.catalog.values["torque_constant_mpa"], d=shaft, L=1).value
        length = Quantity(math.ceil(design_torque / per_mm), "mm")
        return (msg("This shaft needs a clamping length of at least {length}.", length=length),)
