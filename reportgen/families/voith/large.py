"""Series CH and E. The catalogue rates only the ends of their ranges, so a size is indicative."""

import dataclasses
from collections.abc import Iterator, Mapping

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.cardan.checks import geometry, speeds
from reportgen.families.cardan.checks.friction import FLANGE_SLIP
from reportgen.families.cardan.checks.length import LENGTH
from reportgen.families.cardan.checks.severity import check_rare_peak
from reportgen.families.cardan.demand import Demand
from reportgen.families.search import Trial
from reportgen.families.voith import ratings
from reportgen.families.voith.reader import LargeSize, VoithCatalog
from reportgen.mechanics.check import Check
from reportgen.mechanics.formula import Formula, Step, symbols

SYMBOLS = ratings.SYMBOLS | symbols(
    ("k_a", "mm", msg("Swing diameter at the start of the range")),
    ("k_b", "mm", msg("Swing diameter at the end of the range")),
    ("M_a", "N·m", msg("Fatigue torque at the start of the range")),
    ("M_b", "N·m", msg("Fatigue torque at the end of the range")),
    ("k_R", "mm", msg("Swing diameter of the largest tabulated size")),
    ("M_ZR", "N·m", msg("Rare peak torque of the largest tabulated size")),
    ("CR_R", "N·m", msg("Load rating of the largest tabulated size")),
)

FATIGUE_TORQUE = Formula(
    "M_DW = M_a * (M_b / M_a) ** (ln(k / k_a) / ln(k_b / k_a))", SYMBOLS, estimate=True
)
RARE_PEAK_TORQUE = Formula("M_Z = M_ZR * (k / k_R) ** 3", SYMBOLS, estimate=True)
LOAD_RATING = Formula("CR = CR_R * (k / k_R) ** 3", SYMBOLS, estimate=True)

_NOT_MADE = (
    geometry.FLANGE,
    LENGTH,
    speeds.CRITICAL_SPEED,
    speeds.HALF_CRITICAL,
    speeds.ANGLE_SPEED,
    FLANGE_SLIP,
    geometry.UNIFORMITY,
)
_NO_DATA = msg("Not checked for an indicative size.")


def try_large(size: LargeSize, demand: Demand, catalog: VoithCatalog) -> Trial[None]:
    drive, k, largest = demand.drive, size.swing_diameter, catalog.sizes[-1]
    (k_a, k_b), (low, high) = size.diameters, size.fatigue_torques
    fatigue = FATIGUE_TORQUE(M_a=low, M_b=high, k=k, k_a=k_a, k_b=k_b)
    rare = RARE_PEAK_TORQUE(M_ZR=largest.rare_peak_torque, k=k, k_R=largest.swing_diameter)
    rating = LOAD_RATING(CR_R=largest.load_rating, k=k, k_R=largest.swing_diameter)
    angles = demand.angles(largest.joint_offset * k / largest.swing_diameter)
    life = ratings.check_life(demand, angles.largest, rating.value, catalog)
    checks = (
        _estimated(ratings.check_fatigue(drive, demand.peak, fatigue.value), fatigue),
        _estimated(check_rare_peak(ratings.RARE_PEAK, drive, rare.value), rare),
        _estimated(life, rating),
        geometry.check_angle(angles, size.max_angle),
        geometry.check_diameter(drive, k, k),
        *(rule.skip(_NO_DATA) for rule in _NOT_MADE),
    )
    return Trial(size.name, None, checks)


def _estimated(check: Check, rating: Step) -> Check:
    steps = (rating, *check.steps) if check.figures else ()
    return check._replace(rule=dataclasses.replace(check.rule, estimate=True), steps=steps)


def advice(size: str, deratings: Mapping[str, float]) -> Iterator[Message]:
    yield msg(
        "{size} is only indicative: its ratings are our estimates from the ends of the "
        "catalogue's range. Confirm the size with the maker.",
        size=size,
    )
    if not deratings.keys() >= {"with_neck", "cast_steel"}:
        return
    yield msg(
        "In series CH, a flange yoke with a neck lowers the fatigue torque by about {neck}, and "
        "one of cast steel by about {cast} (§6.3.1). Neither is allowed for here.",
        neck=Quantity(deratings["with_neck"], "%"),
        cast=Quantity(deratings["cast_steel"], "%"),
    )
