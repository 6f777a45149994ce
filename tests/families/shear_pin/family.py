from dataclasses import dataclass

from reportgen.catalog.constants import constants_reader
from reportgen.core.messages import msg
from reportgen.families.coupling import symbols as coupling
from reportgen.families.coupling.dimensioned import Assessment, DimensionedCoupling
from reportgen.families.coupling.drawings.side_view import SideView, halves, pair
from reportgen.families.coupling.part import Construction, CouplingPart
from reportgen.families.coupling.torque import TORQUE_KEYS
from reportgen.families.family import Family
from reportgen.mechanics.check import Rule
from reportgen.mechanics.facts import facts
from reportgen.mechanics.formula import Formula, symbols
from reportgen.project.drive import LENGTH, Drive
from reportgen.reading.records import key

LABEL = msg("Shear pin coupling")
SYMBOLS = coupling.SYMBOLS | symbols(("F", "N", msg("Force")), ("M_K", "N·m", msg("Torque rating")))
CAPACITY = Formula("M_K = F * D_k / 2000", SYMBOLS)
RATING = Rule("rating", msg("Torque rating"), "M_t ≤ M_K", "N·m", is_rating=True)


@dataclass(frozen=True, kw_only=True)
class ShearPinDrive(Drive):
    pin_circle: float = key(LENGTH, msg("Circle of the pin"), "For `shear_pin`.", 100.0)


def sketch(part):
    (circle,) = halves(part, "D_k")
    view = SideView.fitted(part, 1.2 * circle)
    return view.drawing(
        [*pair(1, circle / 2, 1.2 * circle), view.diameter("D_k", 0, circle, circle)]
    )


class ShearPinMethod(DimensionedCoupling):
    keys = TORQUE_KEYS | {"pin_circle"}

    def __init__(self, catalog):
        self.catalog = catalog

    def check(self, drive, design_torque):
        capacity = CAPACITY(F=self.catalog.values["force_n"], D_k=drive.pin_circle)
        name = f"Ø{drive.pin_circle:g}"
        part = CouplingPart(
            construction=Construction("shear_pin", sketch),
            description=LABEL,
            name=name,
            dimensions=facts(SYMBOLS, circle_mm=("D_k", drive.pin_circle)),
        )
        rating = RATING.compare(design_torque, capacity.value, capacity)
        return Assessment((rating,), name, part, {"capacity_nm": capacity.value})


FAMILY = Family(
    label=LABEL,
    read=constants_reader("pin.csv", "force_n"),
    method=ShearPinMethod,
    drive=ShearPinDrive,
)
