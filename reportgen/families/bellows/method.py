"""The rating that a bellows coupling needs on a servo drive."""

import dataclasses
import math
from collections.abc import Iterator, Set

from reportgen.catalog.constants import Constants
from reportgen.core.errors import Problem
from reportgen.core.messages import msg, size_name
from reportgen.core.units import Quantity
from reportgen.families.bellows.sketch import sketch
from reportgen.families.coupling import symbols as coupling
from reportgen.families.coupling.checks.misalignment import check_typical_misalignment
from reportgen.families.coupling.dimensioned import Assessment, DimensionedCoupling
from reportgen.families.coupling.part import Construction, CouplingPart, Seat
from reportgen.families.coupling.torque import TORQUE_KEYS, unmet_needs
from reportgen.families.result import Rejection, Result, Status
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.facts import facts
from reportgen.mechanics.formula import Formula, symbols
from reportgen.project.drive import Drive

SYMBOLS = coupling.SYMBOLS | symbols(
    ("T_KN", "N·m", msg("Rating needed")),
    ("M_K", "N·m", msg("Torque rating")),
    ("S_K", "", msg("Service factor")),
    ("J_A", "kg·m²", msg("Inertia of the motor")),
    ("J_L", "kg·m²", msg("Inertia of the load")),
)

BY_PEAK = Formula("T_KN = 1.5 * M_t", SYMBOLS)
BY_ACCELERATION = Formula("T_KN = M_t * max(1.5, S_K * J_L / (J_A + J_L))", SYMBOLS)
RATING = Rule("rating", msg("Range of bellows couplings"), "T_KN ≤ T_max", "N·m")

BORE = Rule("bore", msg("Bores"), unit="mm", estimate=True, on_miss=Outcome.WARN)
_LARGEST_BORE = 80  # ours: the top of the range would stress such a shaft to a mere 5 MPa
_ORDER_WITH_BORES = msg(
    "The source gives no bores. Order a coupling that has this rating and takes both shafts."
)
_ACCELERATION_KEYS = ("inertia_driver", "inertia_load", "service_factor")
_CONSTRUCTION = Construction(
    "bellows", sketch, "bellows/steps.html.j2", one_piece=True, seat=Seat.NOTHING
)


class BellowsMethod(DimensionedCoupling[Drive]):
    keys = TORQUE_KEYS.union(_ACCELERATION_KEYS)
    factor_is_on_rated = False

    def __init__(self, catalog: Constants) -> None:
        self.catalog = catalog

    def needs(self, drive: Drive, present: Set[str]) -> Iterator[Problem]:
        if "peak_torque" in present:
            yield from unmet_needs(drive, present)
        else:
            message = msg("A bellows coupling is sized by the motor's peak. Add `peak_torque`.")
            yield drive.problem("peak_torque", message)
        missing = [key for key in _ACCELERATION_KEYS if key not in present]
        if 0 < len(missing) < len(_ACCELERATION_KEYS):
            message = msg(
                "Give all three of `inertia_driver`, `inertia_load` and `service_factor`, or none."
            )
            yield drive.problem(missing[0], message)

    def select(self, drive: Drive) -> Result:
        result = super().select(drive)
        rating = result.checks[0]
        if not rating.missed:
            return result
        top = Quantity(rating.limit or 0, "N·m")
        largest = Rejection(size_name(f"{rating.limit:g} N·m", top), (rating,))
        advice = tuple(filter(None, [rating.explanation]))
        return dataclasses.replace(
            result, status=Status.NO_FIT, size=None, part=None, rejected=(largest,), advice=advice
        )

    def check(self, drive: Drive, design_torque: float) -> Assessment:
        if drive.inertia_driver and drive.inertia_load and drive.service_factor:
            needed = BY_ACCELERATION(
                M_t=design_torque,
                S_K=drive.service_factor,
                J_L=drive.inertia_load,
                J_A=drive.inertia_driver,
            )
        else:
            needed = BY_PEAK(M_t=design_torque)
        smallest, largest = (self.catalog.values[f"torque_{end}_nm"] for end in ("min", "max"))
        rating = RATING.compare(needed.value, largest, needed).explained(
            msg("The drive needs a rating of {demand}; bellows couplings end at {limit}.")
        )
        to_buy = max(smallest, math.ceil(round(needed.value, 6)))
        name = msg("≥ {rating}", rating=Quantity(to_buy, "N·m"))
        part = CouplingPart(
            construction=_CONSTRUCTION,
            description=msg("Bellows coupling"),
            name=name,
            ratings=facts(SYMBOLS, required_torque_nm=("T_KN", needed.value)),
        )
        return Assessment(
            (rating, _check_bore(drive), *check_typical_misalignment(drive)),
            size_name(f"≥ {to_buy:g} N·m", name),
            part,
            {"required_torque_nm": needed.value},
            advice=(_ORDER_WITH_BORES,) if drive.shafts else (),
            strength_used=needed.value / to_buy,
        )


def _check_bore(drive: Drive) -> Check:
    if not drive.shafts:
        return BORE.skip(msg("No shaft diameter was stated."))
    return BORE.compare(max(drive.shafts), _LARGEST_BORE).explained(
        msg("A bore of {demand} is unusual for a bellows coupling. Have the supplier confirm it.")
    )
