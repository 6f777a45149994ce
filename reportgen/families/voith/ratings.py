"""The load checks: fatigue, rare peak and bearing life (§8.2)."""

from reportgen.core.messages import msg
from reportgen.core.rounding import LONGEST_LIFE
from reportgen.families.cardan import symbols as cardan
from reportgen.families.cardan.checks.severity import (
    EASE_THE_BEARINGS,
    LIMIT_THE_RARE_PEAK,
    LOWER_THE_PEAK,
)
from reportgen.families.cardan.demand import Demand
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.own_rules.check import check_own_life
from reportgen.families.cardan.parts import Design, Flange
from reportgen.families.voith.reader import (
    DRIVER_FACTOR,
    LOAD_RATING,
    TRIPOD,
    VoithCatalog,
    VoithSize,
)
from reportgen.mechanics.check import Check, Rule
from reportgen.mechanics.formula import Formula, Symbol, symbols

SYMBOLS = cardan.SYMBOLS | symbols(
    ("K_3", "", msg("Shock factor")),
    ("M_DW", "N·m", msg("Reversing fatigue torque")),
    ("M_DS", "N·m", msg("Pulsating fatigue torque")),
    ("M_Z", "N·m", msg("Permissible rare peak torque")),
    ("L_0", "h", msg("Required bearing life")),
)
SYMBOLS |= {"K_B": DRIVER_FACTOR, "CR": LOAD_RATING}
SYMBOLS["L_h"] = Symbol("L_h", "h", msg("Calculated bearing life"), LONGEST_LIFE)

PEAK = Formula("M_max = K_3 * M_N", SYMBOLS, "§8.2.2")
PULSATING_RATING = Formula("M_DS = 1.5 * M_DW", SYMBOLS, "§5.2")
BEARING_LIFE = Formula(
    "L_h = 1.5e7 / (n_E * max(beta, 2) * K_B) * (CR / M_E) ** (10 / 3)", SYMBOLS, "§8.2.1"
)

_FATIGUE = msg("Fatigue strength")
REVERSING = Rule(
    "fatigue", _FATIGUE, "M_max ≤ M_DW", "N·m", "§8.2.2", is_rating=True, remedy=LOWER_THE_PEAK
)
PULSATING = Rule(
    "fatigue", _FATIGUE, "M_max ≤ M_DS", "N·m", "§8.2.2", is_rating=True, remedy=LOWER_THE_PEAK
)
RARE_PEAK = Rule(
    "rare_peak",
    msg("Rare peak torque"),
    "M_P ≤ M_Z",
    "N·m",
    "§8.2.2",
    is_rating=True,
    remedy=LIMIT_THE_RARE_PEAK,
)
LIFE = Rule(
    "life",
    msg("Bearing life"),
    "L_0 ≤ L_h",
    "h",
    "§8.2.1",
    is_rating=True,
    ceiling=LONGEST_LIFE,
    remedy=EASE_THE_BEARINGS,
)


def torque_ratings(
    size: VoithSize, design: Design | None, flanges: tuple[Flange, Flange]
) -> tuple[float, float]:
    """M_DW and M_Z. Design TR has its own, and a flange that is small for its joint lowers M_DW."""
    own = size.tripod if design and design.name == TRIPOD and size.tripod else size
    derated = (flange.reduced_fatigue_torque or own.fatigue_torque for flange in flanges)
    return min(own.fatigue_torque, *derated), own.rare_peak_torque


def check_fatigue(drive: CardanDrive, peak: float, fatigue_torque: float) -> Check:
    if drive.load == "pulsating":
        rating = PULSATING_RATING(M_DW=fatigue_torque)
        check = PULSATING.compare(peak, rating.value, rating)
    else:
        check = REVERSING.compare(peak, fatigue_torque)
    return check.explained(msg("The peak of {demand} is above the fatigue torque of {limit}."))


def check_life(demand: Demand, angle: float, load_rating: float, catalog: VoithCatalog) -> Check:
    drive, load = demand.drive, demand.load
    factor = catalog.operating_factors[drive.driver].value
    if catalog.own_life:
        return check_own_life(catalog.own_life, demand, angle, factor, load_rating)
    life = BEARING_LIFE(
        n_E=load.equivalent_speed,
        beta=angle,
        K_B=factor,
        CR=load_rating,
        M_E=load.equivalent_torque,
    )
    return LIFE.compare(drive.life, life.value, life).explained(
        msg("The calculated bearing life is {limit}; {demand} are required.")
    )
