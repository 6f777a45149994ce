"""The pressure on the flexible or sliding elements of a compensating coupling."""

import math
from collections.abc import Iterator

from reportgen.core.errors import InputError
from reportgen.core.messages import msg, size_name
from reportgen.core.units import Quantity, naming
from reportgen.families.coupling import symbols as coupling
from reportgen.families.coupling.checks.estimates import check_proportions
from reportgen.families.coupling.checks.misalignment import check_typical_misalignment
from reportgen.families.coupling.dimensioned import Assessment, DimensionedCoupling, lacking
from reportgen.families.coupling.part import Construction, CouplingPart, Seat
from reportgen.families.coupling.torque import TORQUE_KEYS
from reportgen.families.elements.keys import ElementsDrive
from reportgen.families.elements.reader import PairingCatalog
from reportgen.families.elements.sketch import sketch
from reportgen.families.names import not_known
from reportgen.mechanics.check import Rule
from reportgen.mechanics.facts import Fact, facts
from reportgen.mechanics.formula import Formula, symbols

SYMBOLS = coupling.SYMBOLS | symbols(
    ("z", "", msg("Number of elements")),
    ("D_k", "mm", msg("Circle of the elements")),
    ("A", "mm²", msg("Loaded area of one element")),
    ("p", "MPa", msg("Pressure on the elements")),
    ("p_max", "MPa", msg("Allowable pressure")),
)

ELEMENT_PRESSURE = Formula("p = 2000 * M_t / (D_k * z * A)", SYMBOLS, estimate=True)
PRESSURE = Rule(
    "pressure",
    msg("Pressure on the elements"),
    "p ≤ p_max",
    "MPa",
    estimate=True,
    is_rating=True,
    essential=True,
)
_MOST_SLENDER = 4  # an element's length over its width; no real one is narrower
_ONE_SIDED = msg("A single element bends the shafts with its whole force. Take two or more.")
_INPUTS = ("pairing", "element_count", "element_circle", "element_area")
_CONSTRUCTION = Construction(
    "elements",
    sketch,
    "elements/steps.html.j2",
    seat=Seat.FLANGED_HUB,
    wear_parts=(msg("Set of flexible elements"),),
)


class ElementsMethod(DimensionedCoupling[ElementsDrive]):
    keys = TORQUE_KEYS.union(_INPUTS)

    def __init__(self, catalog: PairingCatalog) -> None:
        self.catalog = catalog

    def listing(self) -> Iterator[tuple[str, tuple[Fact, ...]]]:
        for name, pairing in self.catalog.pairings.items():
            yield name, facts(SYMBOLS, pressure_mpa=("p_max", pairing.pressure))

    def check(self, drive: ElementsDrive, design_torque: float) -> Assessment:
        pairing = self.catalog.pairings.get(drive.pairing or "")
        if drive.pairing and pairing is None:
            raise InputError(
                drive.problem("pairing", not_known(drive.pairing, self.catalog.pairings))
            )
        count, circle, area = drive.element_count, drive.element_circle, drive.element_area
        aligned = check_typical_misalignment(drive)
        if not (pairing and count and circle and area):
            return Assessment((lacking(PRESSURE, drive, *_INPUTS), *aligned))
        _require_room(drive, count, circle, area)
        pressure = ELEMENT_PRESSURE(M_t=design_torque, D_k=circle, z=count, A=area)
        check = PRESSURE.compare(pressure.value, pairing.pressure, pressure).explained(
            msg("The pressure of {demand} is above the allowable {limit}.")
        )
        part = CouplingPart(
            construction=_CONSTRUCTION,
            description=msg("Coupling with sliding elements")
            if pairing.slides
            else msg("Coupling with flexible elements"),
            name=msg(
                "{count} × {area} / Ø{circle}",
                count=count,
                area=Quantity(area, "mm²"),
                circle=naming(circle),
            ),
            dimensions=facts(
                SYMBOLS, count=("z", count), circle_mm=("D_k", circle), area_mm2=("A", area)
            ),
            ratings=facts(SYMBOLS, allowable_mpa=("p_max", pairing.pressure)),
            needs_lubricant=pairing.slides,
            has_elastomer=not pairing.slides,
        )
        size = size_name(f"{count:g} × {area:g} mm² / Ø{circle:g}", part.name)
        return Assessment(
            (check, *aligned, *filter(None, [check_proportions((count < 2, _ONE_SIDED))])),
            size,
            part,
            {"pressure_mpa": pressure.value},
            strength_used=check.utilisation,
            least_diameter=circle,
        )


def _require_room(drive: ElementsDrive, count: float, circle: float, area: float) -> None:
    width = math.sqrt(area / _MOST_SLENDER)
    if count * width > math.pi * circle:
        message = msg(
            "So many elements of this area do not fit on a circle of {circle}. Correct their "
            "number, their area or the circle.",
            circle=Quantity(circle, "mm"),
        )
        raise InputError(drive.problem("element_count", message))
    if circle - width <= max(drive.shafts, default=0):
        message = msg("Elements on this circle would lie inside the shaft. Correct the circle.")
        raise InputError(drive.problem("element_circle", message))
