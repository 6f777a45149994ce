"""A Hirth coupling: shear in its ring, and the preload that holds its teeth together."""

from collections.abc import Iterator, Set

from reportgen.catalog.constants import Constants
from reportgen.core.errors import Problem
from reportgen.core.messages import msg, size_name
from reportgen.core.units import naming
from reportgen.families.coupling import symbols as coupling
from reportgen.families.coupling.checks.misalignment import check_misalignment
from reportgen.families.coupling.dimensioned import Assessment, DimensionedCoupling, lacking
from reportgen.families.coupling.part import Construction, CouplingPart, Seat
from reportgen.families.coupling.torque import TORQUE_KEYS
from reportgen.families.hirth.keys import HirthDrive
from reportgen.families.hirth.sketch import sketch
from reportgen.mechanics.check import Rule
from reportgen.mechanics.facts import facts
from reportgen.mechanics.formula import Formula, symbols

SYMBOLS = coupling.SYMBOLS | symbols(
    ("D", "mm", msg("Outer diameter of the serration")),
    ("d", "mm", msg("Inner diameter of the serration")),
    ("W_t", "mm³", msg("Section modulus in torsion")),
    ("tau", "MPa", msg("Shear stress")),
    ("R", "mm", msg("Mean radius of the teeth")),
    ("gamma", "°", msg("Flank angle of the teeth")),
    ("F_a", "N", msg("Axial preload needed")),
)

SECTION = Formula("W_t = pi * D ** 3 / 16 * (1 - (d / D) ** 4)", SYMBOLS)
SHEAR_STRESS = Formula("tau = 1000 * M_t / W_t", SYMBOLS)
MEAN_RADIUS = Formula("R = (D + d) / 4", SYMBOLS, estimate=True)
PRELOAD = Formula("F_a = 2 * tan(gamma) * (1000 * M_t / R)", SYMBOLS)

SHEAR = Rule("shear", msg("Shear stress"), "tau ≤ tau_max", "MPa", is_rating=True, essential=True)
_INPUTS = ("outer_diameter", "inner_diameter", "allowable_shear")
_CONSTRUCTION = Construction("hirth", sketch, "hirth/steps.html.j2", seat=Seat.FORGED_FLANGE)


class HirthMethod(DimensionedCoupling[HirthDrive]):
    keys = TORQUE_KEYS.union(_INPUTS)

    def __init__(self, catalog: Constants) -> None:
        self.catalog = catalog

    def needs(self, drive: HirthDrive, present: Set[str]) -> Iterator[Problem]:
        yield from super().needs(drive, present)
        if drive.outer_diameter and (drive.inner_diameter or 0) >= drive.outer_diameter:
            message = msg("This is not smaller than `outer_diameter`. Correct one of the two.")
            yield drive.problem("inner_diameter", message)

    def check(self, drive: HirthDrive, design_torque: float) -> Assessment:
        outer, inner = drive.outer_diameter, drive.inner_diameter
        shear, aligned = lacking(SHEAR, drive, *_INPUTS), check_misalignment(drive, 0, 0)
        if outer is None or inner is None:
            return Assessment((shear, *aligned))
        section = SECTION(D=outer, d=inner)
        stress = SHEAR_STRESS(M_t=design_torque, W_t=section.value)
        radius = MEAN_RADIUS(D=outer, d=inner)
        flank = self.catalog.values["flank_angle_deg"]
        preload = PRELOAD(gamma=flank, M_t=design_torque, R=radius.value)
        if drive.allowable_shear:
            shear = SHEAR.compare(stress.value, drive.allowable_shear, section, stress).explained(
                msg("The shear stress of {demand} is above the allowable {limit}.")
            )
        ratings = facts(SYMBOLS, preload_n=("F_a", preload.value))
        part = CouplingPart(
            construction=_CONSTRUCTION,
            description=msg("Hirth coupling"),
            name=msg("Ø{outer} / Ø{inner}", outer=naming(outer), inner=naming(inner)),
            dimensions=facts(
                SYMBOLS, outer_diameter_mm=("D", outer), inner_diameter_mm=("d", inner)
            ),
            ratings=ratings,
            clamping=ratings[0],
            rigid=True,
        )
        return Assessment(
            (shear, *aligned),
            size_name(f"Ø{outer:g} / Ø{inner:g}", part.name),
            part,
            {"shear_mpa": stress.value, "preload_n": preload.value},
            strength_used=shear.utilisation,
            least_diameter=outer,
            steps=(*(() if shear.steps else (section, stress)), radius, preload),
        )
