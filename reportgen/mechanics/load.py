"""Torque and speed at the shaft, for every family."""

from collections.abc import Iterator, Set
from dataclasses import dataclass

from reportgen.core.errors import Problem
from reportgen.core.messages import Message, msg
from reportgen.mechanics.formula import Formula, Step, symbols
from reportgen.project.drive import Drive
from reportgen.reading.logs.duty import Duty, DutyStep

SYMBOLS = symbols(
    ("P", "kW", msg("Power")),
    ("n_1", "rpm", msg("Speed of the prime mover")),
    ("n_1max", "rpm", msg("Highest speed of the prime mover")),
    ("M_1", "N·m", msg("Torque of the prime mover")),
    ("i", "", msg("Gearbox ratio")),
    ("eta", "", msg("Gearbox efficiency")),
    ("q", "", msg("Share of the torque")),
    ("n", "rpm", msg("Speed at the shaft")),
    ("n_max", "rpm", msg("Highest speed at the shaft")),
    ("M_N", "N·m", msg("Rated torque at the shaft")),
    ("n_E", "rpm", msg("Equivalent speed")),
    ("M_E", "N·m", msg("Equivalent torque")),
    ("q_j", "", msg("A step's share of the time")),
    ("n_j", "rpm", msg("A step's speed")),
    ("M_j", "N·m", msg("A step's torque")),
)

DIRECT_TORQUE = Formula("M_N = 60000 * P / (2 * pi * n)", SYMBOLS)
DRIVER_TORQUE = Formula("M_1 = 60000 * P / (2 * pi * n_1)", SYMBOLS)
SHAFT_TORQUE = Formula("M_N = M_1 * i * eta * q", SYMBOLS)
SHAFT_SPEED = Formula("n = n_1 / i", SYMBOLS)
HIGHEST_SPEED = Formula("n_max = n_1max / i", SYMBOLS)
EQUIVALENT_SPEED = Formula("n_E = sum(q_j * n_j)", SYMBOLS, "§8.2.1")
EQUIVALENT_TORQUE = Formula(
    "M_E = (sum(q_j * n_j * M_j ** (10 / 3)) / n_E) ** 0.3", SYMBOLS, "§8.2.1"
)


@dataclass(frozen=True)
class Load:
    torque: float
    speed: float
    max_speed: float
    """The highest of all, duty steps included."""
    driven_from: float
    driven_up_to: float
    """The range through which the driver takes the shaft. Only a train's starts below `speed`."""
    equivalent_torque: float
    equivalent_speed: float
    running_peak: float
    duty: tuple[DutyStep, ...]
    """With every step's speed filled in."""
    duty_speeds: tuple[float, ...]
    steps: tuple[Step, ...]
    equivalent_steps: tuple[Step, ...]
    assumptions: tuple[Message, ...]

    @property
    def values(self) -> dict[str, float]:
        return {"torque_nm": self.torque, "speed_rpm": self.speed, "max_speed_rpm": self.max_speed}


LOAD_KEYS = frozenset(
    {"power", "torque", "speed", "max_speed", "ratio", "efficiency", "share", "duty"}
)


def missing_load(drive: Drive, present: Set[str]) -> Iterator[Problem]:
    if not present & {"power", "torque", "duty"}:
        message = msg("The drive has no load. Add `power: 75 kW` or `torque: 400 N·m`.")
        yield drive.problem("power", message)
    if not present & {"speed", "duty"}:
        yield drive.problem("speed", msg("The drive has no speed. Add `speed: 1780 rpm`."))


def load_of(drive: Drive) -> Load:
    duty = drive.duty
    duty_speeds = duty.speeds if duty else ()
    driver_speed = drive.speed or max(duty_speeds) * drive.ratio
    torque, steps = _rated_torque(drive, driver_speed)
    speed = SHAFT_SPEED(n_1=driver_speed, i=drive.ratio)
    highest = HIGHEST_SPEED(n_1max=max(driver_speed, drive.max_speed or 0), i=drive.ratio)
    if drive.ratio != 1:
        steps += (speed, highest) if highest.value > speed.value else (speed,)
    lowest = (drive.station and drive.station.train.min_speed) or driver_speed
    cycle = _at_speed(duty, speed.value) if duty else ()
    equivalents = _equivalents(cycle) if cycle else ()
    return Load(
        torque,
        speed.value,
        max_speed=max([highest.value, *duty_speeds]),
        driven_from=min(lowest / drive.ratio, speed.value),
        driven_up_to=highest.value,
        equivalent_speed=equivalents[0].value if equivalents else speed.value,
        equivalent_torque=equivalents[1].value if equivalents else torque,
        running_peak=max(torque, duty.peak if duty else 0),
        duty=cycle,
        duty_speeds=duty_speeds,
        steps=steps,
        equivalent_steps=equivalents,
        assumptions=tuple(_assumptions(drive)),
    )


def _rated_torque(drive: Drive, speed: float) -> tuple[float, tuple[Step, ...]]:
    direct = drive.ratio == drive.efficiency == drive.share == 1
    steps: tuple[Step, ...] = ()
    if drive.power:
        power = drive.power
        steps = (DIRECT_TORQUE(P=power, n=speed) if direct else DRIVER_TORQUE(P=power, n_1=speed),)
        torque = steps[0].value
    elif drive.torque:
        torque = drive.torque
    else:
        assert drive.duty
        return drive.duty.peak, ()
    if direct:
        return torque, steps
    at_shaft = SHAFT_TORQUE(M_1=torque, i=drive.ratio, eta=drive.efficiency, q=drive.share)
    return at_shaft.value, (*steps, at_shaft)


def _at_speed(duty: Duty, speed: float) -> tuple[DutyStep, ...]:
    return tuple(DutyStep(s.share, s.torque, speed) if s.speed is None else s for s in duty.steps)


def _equivalents(cycle: tuple[DutyStep, ...]) -> tuple[Step, ...]:
    shares, speeds = tuple(s.share for s in cycle), tuple(s.speed or 0 for s in cycle)
    torques = tuple(step.torque for step in cycle)
    speed = EQUIVALENT_SPEED(q_j=shares, n_j=speeds)
    return speed, EQUIVALENT_TORQUE(q_j=shares, n_j=speeds, M_j=torques, n_E=speed.value)


def _assumptions(drive: Drive) -> Iterator[Message]:
    if drive.speed is None:
        yield msg("The speed at the shaft is the highest speed of the duty cycle.")
    if not (drive.power or drive.torque):
        yield msg("The rated torque is the largest torque of the duty cycle.")
    else:
        if "ratio" not in drive.given:
            yield msg("There is no gearbox between the prime mover and the shaft.")
        if "efficiency" not in drive.given and drive.ratio != 1:
            yield msg("The gearbox has no losses.")
        if "share" not in drive.given:
            yield msg("This shaft carries the whole torque.")
    if drive.max_speed is None:
        yield msg("The drive never runs faster than stated.")
