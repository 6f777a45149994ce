"""Our estimates for every coupling whose source gives a formula for its torque and little else."""

from reportgen.core.messages import Message, msg
from reportgen.families.coupling import symbols as coupling
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.formula import Formula, symbols
from reportgen.mechanics.load import Load
from reportgen.project.drive import Drive

SYMBOLS = coupling.SYMBOLS | symbols(
    ("d_S", "mm", msg("Diameter of the thinner shaft")),
    ("tau_S", "MPa", msg("Shear stress in the shaft")),
    ("D_R", "mm", msg("Largest known diameter")),
    ("n_z", "rpm", msg("Speed limit")),
)
SHAFT_STRESS = Formula("tau_S = 16000 * M_t / (pi * d_S ** 3)", SYMBOLS)
# As for a cardan shaft: 42 m/s at the rim.
SPEED_LIMIT = Formula("n_z = min(6000, 800000 / D_R)", SYMBOLS, estimate=True)
TOP_SPEED = Formula("n_z = 6000", SYMBOLS, estimate=True)

_USUAL_STRESS, _YIELD_STRESS = 60, 180

SHAFT_SHEAR = Rule(
    "shaft_shear",
    msg("Shear stress in the shaft"),
    f"tau_S ≤ {_USUAL_STRESS}",
    "MPa",
    estimate=True,
    on_miss=Outcome.WARN,
)
RARE_PEAK = Rule(
    "rare_peak", msg("Rare peak torque"), unit="N·m", estimate=True, on_miss=Outcome.WARN
)
PROPORTIONS = Rule("proportions", msg("Usual build"), estimate=True, on_miss=Outcome.WARN)
SPEED = Rule(
    "speed", msg("Rotational speed"), "n_max ≤ n_z", "rpm", estimate=True, on_miss=Outcome.WARN
)


def check_shaft_shear(drive: Drive, design_torque: float) -> Check:
    thinner = min(drive.shafts, default=None)
    if thinner is None:
        return SHAFT_SHEAR.skip(msg("No shaft diameter was stated."))
    stress = SHAFT_STRESS(M_t=design_torque, d_S=thinner)
    high = msg(
        "The shaft is stressed to {demand}, more than the {limit} that is usual for plain steel. "
        "Have its material and its strength confirmed."
    )
    too_high = msg("The shaft is stressed to {demand} and would twist. Take a thicker one.")
    check = SHAFT_SHEAR.compare(stress.value, _USUAL_STRESS, stress).explained(high)
    return check.failing_above(_YIELD_STRESS, too_high)


def check_rare_peak(drive: Drive, design_torque: float, used: float | None, shaft: Check) -> Check:
    """`used` is how much of the coupling's strength the design torque takes."""
    # Every stress here is proportional to the torque.
    capacity = design_torque / max(used, (shaft.demand or 0) / _YIELD_STRESS) if used else None
    if drive.rare_peak_torque is None:
        return RARE_PEAK.skip(msg("No rare peak, as in a stall or a jam, was stated."), capacity)
    if capacity is None:
        return RARE_PEAK.skip(msg("The coupling's strength is not known."))
    return RARE_PEAK.compare(drive.rare_peak_torque, capacity).explained(
        msg(
            "The rare peak of {demand} is above the {limit} that coupling and shaft carry. Limit "
            "it, or have the maker confirm it."
        )
    )


def check_speed(load: Load | None, drive: Drive, diameter: float) -> Check | None:
    speed = (load and load.max_speed) or max(drive.speed or 0, drive.max_speed or 0) / drive.ratio
    if not speed:
        return None
    limit = SPEED_LIMIT(D_R=diameter) if diameter else TOP_SPEED()
    return SPEED.compare(speed, limit.value, limit).explained(
        msg(
            "The source gives no speed limit, and {demand} is above our estimate of {limit}. "
            "Have the maker confirm the speed and the balancing."
        )
    )


def check_proportions(*doubts: tuple[bool, Message]) -> Check | None:
    """The first doubt that holds. The formulas are true only of a coupling of the usual build."""
    return next((PROPORTIONS.judge(False, note) for holds, note in doubts if holds), None)
