"""Rigid couplings from old DIN tables. The shaft sets the size, and the bolts carry the torque."""

import dataclasses
from collections.abc import Iterator, Set
from typing import ClassVar

from reportgen.core.errors import InputError, Problem
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.coupling import symbols as coupling
from reportgen.families.coupling import torque
from reportgen.families.coupling.checks.estimates import SHAFT_SHEAR, check_proportions
from reportgen.families.coupling.checks.misalignment import check_misalignment
from reportgen.families.coupling.dimensioned import Assessment, with_assessment
from reportgen.families.coupling.din import bolt_layout, bolt_strength
from reportgen.families.coupling.din.keys import DinDrive
from reportgen.families.coupling.din.reader import DinCatalog, DinSize
from reportgen.families.coupling.part import Construction, CouplingPart
from reportgen.families.names import find_name, not_known
from reportgen.families.result import Rejection, Result, Status
from reportgen.families.search import no_fit_advice
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.facts import Fact, facts
from reportgen.mechanics.formula import Formula, Step, symbols
from reportgen.project.bolted import BoltKeys

SYMBOLS = coupling.SYMBOLS | symbols(
    ("d_max", "mm", msg("Shaft diameter of this size")),
    ("d_1", "mm", msg("Spigot diameter")),
    ("d_3", "mm", msg("Diameter of the bolt holes")),
    ("C_1", "mm", msg("Overall length with an intermediate disc")),
    ("m_1", "kg", msg("Mass with an intermediate disc")),
    ("mu", "", msg("Coefficient of friction")),
    ("F_B", "N", msg("Clamping force needed of each bolt")),
)

FLANGE_FORCE = Formula("F_B = 2000 * M_t / (D_k * z * mu)", SYMBOLS)

BORE = Rule("bore", msg("Shaft diameter"), "d ≤ d_max", "mm", essential=True)
PATTERN = Rule("bolt_pattern", msg("Bolts as in the table"), on_miss=Outcome.WARN)

_HIGHEST_FRICTION = 0.3


class DinMethod:
    keys: ClassVar[Set[str]] = torque.TORQUE_KEYS | {"size", "friction", "bolts"}
    construction: ClassVar[Construction]
    description: ClassVar[Message]
    fewest_bolts: ClassVar[int] = 3

    def __init__(self, catalog: DinCatalog) -> None:
        self.catalog = catalog

    def needs(self, drive: DinDrive, present: Set[str]) -> Iterator[Problem]:
        return torque.unmet_needs(drive, present)

    def listing(self) -> Iterator[tuple[str, tuple[Fact, ...]]]:
        return ((size.name, _dimensions(size, BoltKeys())) for size in self.catalog.sizes)

    def select(self, drive: DinDrive) -> Result:
        design_torque, result = torque.torque_result(drive)
        assumptions = (*result.assumptions, *self._assumptions(drive))
        result = dataclasses.replace(result, assumptions=assumptions)
        shaft = max(drive.shafts, default=0)
        size = self._size(drive, shaft)
        assessment = self._check(drive, size, shaft, design_torque)
        result = with_assessment(result, assessment, drive)
        # Bolts and shafts are the drive's own choice; whatever else fails, fails on every size.
        failed = tuple(
            c
            for c in result.checks
            if c.status is Outcome.FAIL and c.rule not in (bolt_strength.BOLT_FORCE, SHAFT_SHEAR)
        )
        if failed and not drive.size:
            rejected = (Rejection((size or self.catalog.sizes[0]).name, failed),)
            advice = no_fit_advice(rejected)[1:]
            return dataclasses.replace(
                result, status=Status.NO_FIT, size=None, part=None, rejected=rejected, advice=advice
            )
        designation = result.designation and f"{self.catalog.maker.name} {result.designation}"
        return dataclasses.replace(result, designation=designation)

    def _assumptions(self, drive: DinDrive) -> Iterator[Message]:
        if "friction" not in drive.given:
            yield msg("The coefficient of friction is {value}, our estimate.", value=drive.friction)
        yield from bolt_strength.assumptions(self.bolts_of(drive))

    def _size(self, drive: DinDrive, shaft: float) -> DinSize | None:
        sizes = {size.name: size for size in self.catalog.sizes}
        if drive.size:
            if name := find_name(drive.size, sizes):
                return sizes[name]
            raise InputError(drive.problem("size", not_known(drive.size, sizes)))
        fitting = (size for size in sizes.values() if shaft <= size.shaft)
        return next(fitting, self.catalog.sizes[-1]) if shaft else None

    def _check(
        self, drive: DinDrive, size: DinSize | None, shaft: float, design_torque: float
    ) -> Assessment:
        bore = BORE.skip(msg("No shaft diameter was stated."))
        others = (*check_misalignment(drive, 0, 0), *self.own_checks(drive))
        if size is None:
            return Assessment((bore, *others))
        if shaft:
            bore = BORE.compare(shaft, size.shaft).explained(
                msg("The shaft of {demand} is thicker than the largest bore of {limit}.")
            )
        bolts = self.bolts_of(drive)
        if not bore.missed:
            self.require_room(bolts, size, shaft or size.shaft)
        force = self.bolt_force(drive, size, bolts, design_torque)
        bolt = bolt_strength.tightened(bolts)
        strength = bolt_strength.check_bolts(force, bolt)
        ratings = facts(SYMBOLS, bolt_force_n=("F_B", force.value if force else None))
        count = bolts.count or size.bolt_count
        stated = bolt_strength.stated_bolts(count, bolt) if bolt else None
        part = CouplingPart(
            construction=self.construction,
            description=self.description,
            name=size.name,
            dimensions=_dimensions(size, bolts),
            ratings=(*ratings, bolt_strength.torque_fact(stated)) if stated else ratings,
            clamping=ratings[0] if ratings else None,
            bolt=stated,
            rigid=True,
        )
        values = {
            "bolt_force_n": force.value if force else None,
            "bolt_torque_nm": bolt.torque if bolt else None,
            "mass_kg": size.mass,
        }
        return Assessment(
            (
                bore,
                strength,
                *filter(None, (_check_pattern(bolts, size), self._check_build(drive))),
                *others,
            ),
            size.name,
            part,
            {name: value for name, value in values.items() if value},
            steps=(
                *([force] if force and not strength.steps else ()),
                *(bolt.steps if bolt else ()),
            ),
            advice=(self._on_edition(),),
            strength_used=strength.utilisation,
            outer_diameter=size.outer_diameter,
            least_diameter=(bolts.circle or size.bolt_circle or 0) + (size.hole or 0),
        )

    def _check_build(self, drive: DinDrive) -> Check | None:
        count = self.bolts_of(drive).count or self.fewest_bolts
        few = msg(
            "So few bolts do not clamp evenly. Take at least {count}.", count=self.fewest_bolts
        )
        grippy = msg(
            "Plain steel faces do not give a coefficient of friction of {value}. Have it "
            "confirmed.",
            value=drive.friction,
        )
        return check_proportions(
            (count < self.fewest_bolts, few), (drive.friction > _HIGHEST_FRICTION, grippy)
        )

    def bolts_of(self, drive: DinDrive) -> BoltKeys:
        return drive.bolts or BoltKeys()

    def require_room(self, bolts: BoltKeys, size: DinSize, shaft: float) -> None:
        bolt_layout.require_room_on_flange(bolts, size, shaft)

    def bolt_force(
        self, drive: DinDrive, size: DinSize, bolts: BoltKeys, design_torque: float
    ) -> Step | None:
        count, circle = bolts.count or size.bolt_count, bolts.circle or size.bolt_circle
        if not (count and circle):
            return None
        return FLANGE_FORCE(M_t=design_torque, D_k=circle, z=count, mu=drive.friction)

    def own_checks(self, drive: DinDrive) -> tuple[Check, ...]:
        return ()

    def _on_edition(self) -> Message:
        return msg(
            "The dimensions come from this edition of the table: {edition}. Confirm them with "
            "the supplier; no conformity to a current standard is claimed.",
            edition=self.catalog.maker.edition,
        )


def _check_pattern(bolts: BoltKeys, size: DinSize) -> Check | None:
    """Where the table has its own bolts and the drive states some too."""
    if not (size.bolt_circle and (bolts.circle or bolts.count)):
        return None
    note = msg(
        "The table has {count} bolts on a circle of {circle}. With other bolts it is no longer "
        "this flange: have it designed.",
        count=size.bolt_count,
        circle=Quantity(size.bolt_circle, "mm"),
    )
    same = bolts.circle in (None, size.bolt_circle) and bolts.count in (None, size.bolt_count)
    return PATTERN.judge(same, note)


def _dimensions(size: DinSize, bolts: BoltKeys) -> tuple[Fact, ...]:
    return facts(
        SYMBOLS,
        shaft_mm=("d_max", size.shaft),
        outer_diameter_mm=("D", size.outer_diameter),
        length_mm=("C", size.length),
        centring_mm=("d_1", size.centring),
        bolt_circle_mm=("D_k", bolts.circle or size.bolt_circle),
        hole_mm=("d_3", size.hole),
        bolt_count=("z", bolts.count or size.bolt_count),
        mass_kg=("m", size.mass),
        length_with_disc_mm=("C_1", size.length_with_disc),
        mass_with_disc_kg=("m_1", size.mass_with_disc),
    )
