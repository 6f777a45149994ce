"""Torque and speed at the shaft, for every family."""

from dataclasses import dataclass

from reportgen.calc.formula import Formula, Step, symbols
from reportgen.messages import Message, msg
from reportgen.project.model import Drive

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
)

DIRECT_TORQUE = Formula("M_N = 60000 * P / (2 * pi * n)", SYMBOLS)
DRIVER_TORQUE = Formula("M_1 = 60000 * P / (2 * pi * n_1)", SYMBOLS)
SHAFT_TORQUE = Formula("M_N = M_1 * i * eta * q", SYMBOLS)
SHAFT_SPEED = Formula("n = n_1 / i", SYMBOLS)
HIGHEST_SPEED = Formula("n_max = n_1max / i", SYMBOLS)


@dataclass(frozen=True)
class Load:
    torque: float
    speed: float
    max_speed: float
    equivalent_torque: float
    equivalent_speed: float
    steps: tuple[Step, ...]
    assumptions: tuple[Message, ...]

    @property
    def values(self) -> dict[str, float]:
        return {"torque_nm": self.torque, "speed_rpm": self.speed, "max_speed_rpm": self.max_speed}


def load_of(drive: Drive) -> Load:
    assert drive.speed is not None
    torque, steps = _rated_torque(drive, drive.speed)
    speed = SHAFT_SPEED(n_1=drive.speed, i=drive.ratio)
    highest = HIGHEST_SPEED(n_1max=max(drive.speed, drive.max_speed or 0), i=drive.ratio)
    if drive.ratio != 1:
        steps += (speed, highest) if highest.value > speed.value else (speed,)
    return Load(
        torque,
        speed.value,
        highest.value,
        equivalent_torque=torque,
        equivalent_speed=speed.value,
        steps=steps,
        assumptions=_assumptions(drive),
    )


def _rated_torque(drive: Drive, speed: float) -> tuple[float, tuple[Step, ...]]:
    steps: tuple[Step, ...] = ()
    direct = drive.ratio == drive.efficiency == drive.share == 1
    if drive.power is None:
        assert drive.torque is not None
        torque = drive.torque
    else:
        step = (
            DIRECT_TORQUE(P=drive.power, n=speed)
            if direct
            else DRIVER_TORQUE(P=drive.power, n_1=speed)
        )
        torque, steps = step.value, (step,)
    if direct:
        return torque, steps
    at_shaft = SHAFT_TORQUE(M_1=torque, i=drive.ratio, eta=drive.efficiency, q=drive.share)
    return at_shaft.value, (*steps, at_shaft)


def _assumptions(drive: Drive) -> tuple[Message, ...]:
    assumed = [msg("The load is constant: M_E = M_N and n_E = n.")]
    if "ratio" not in drive.given:
        assumed.append(msg("There is no gearbox between the prime mover and the shaft."))
    if "efficiency" not in drive.given and drive.ratio != 1:
        assumed.append(msg("The gearbox has no losses."))
    if "share" not in drive.given:
        assumed.append(msg("This shaft carries the whole torque."))
    if drive.max_speed is None:
        assumed.append(msg("The drive never runs faster than stated."))
    return tuple(assumed)
