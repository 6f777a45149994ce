"""INEC's two ways of sizing, by service factor and by life factors, and its speed limit."""

from collections.abc import Sequence

from reportgen.core.messages import msg
from reportgen.core.units import Quantity, at_most
from reportgen.families.cardan import symbols as cardan
from reportgen.families.cardan.checks.length import NO_LENGTH
from reportgen.families.cardan.checks.severity import (
    EASE_THE_BEARINGS,
    LIMIT_THE_RARE_PEAK,
    LOWER_THE_PEAK,
)
from reportgen.families.cardan.checks.speeds import CRITICAL_SPEED, TOO_FAST_FOR_LENGTH
from reportgen.families.cardan.demand import Demand
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.own_rules.check import check_own_life
from reportgen.families.cardan.own_rules.life import life_values
from reportgen.families.inec.keys import InecDrive
from reportgen.families.inec.own_rules import LIFE_SYMBOLS
from reportgen.families.inec.reader import InecCatalog, InecSize
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.formula import Formula, symbols

SYMBOLS = (
    cardan.SYMBOLS
    | LIFE_SYMBOLS
    | symbols(
        ("K", "", msg("Service factor")),
        ("M_W", "N·m", msg("Maximum torque rating")),
        ("T_C", "N·m", msg("Torque for the required life")),
    )
)

LIFE_BY_SERVICE_FACTOR = 5000
"""Hours. Up to this life the maker asks for the service factor alone."""

PEAK = Formula("M_max = K * M_N", SYMBOLS)
LIFE_TORQUE = Formula("T_C = max(M_N, M_E) * K_1 * K_2 * K_3", SYMBOLS)
PRELOAD = Formula("F_V = 1000 * M_A / (0.18 * d_B)", SYMBOLS, estimate=True)
BORE = Formula("d = 0.8 * D", SYMBOLS, estimate=True)
TUBE_CRITICAL = Formula("n_c = 1.22e8 * sqrt(D ** 2 + d ** 2) / l_max ** 2", SYMBOLS)
LENGTH_LIMIT = Formula("n_z2 = 0.7 * n_c", SYMBOLS)

_LIFE = msg("Torque for the required life")
SERVICE = Rule(
    "service_torque",
    msg("Service torque"),
    "M_max ≤ M_Z",
    "N·m",
    is_rating=True,
    remedy=LOWER_THE_PEAK,
)
LIFE = Rule("life_torque", _LIFE, "T_C ≤ M_Z", "N·m", is_rating=True, remedy=EASE_THE_BEARINGS)
SHORT_LIFE = Rule("life_torque", _LIFE, "T_C ≤ M_Z", "N·m", on_miss=Outcome.WARN)
RARE_PEAK = Rule(
    "rare_peak",
    msg("Rare peak torque"),
    "M_P ≤ M_W",
    "N·m",
    is_rating=True,
    remedy=LIMIT_THE_RARE_PEAK,
)
LIGHT_RARE_PEAK = Rule(
    "rare_peak", RARE_PEAK.title, "M_P ≤ M_Z", "N·m", is_rating=True, remedy=LIMIT_THE_RARE_PEAK
)

_ABOVE_RATING = msg("The peak of {demand} is above the continuous rating of {limit}.")


def check_service_torque(peak: float, size: InecSize) -> Check:
    return SERVICE.compare(peak, size.continuous_torque).explained(_ABOVE_RATING)


def check_life(demand: Demand, angle: float, size: InecSize, catalog: InecCatalog) -> Check:
    own = catalog.own_life
    if own and own.gives_hours:
        factor = _driver_factor(demand.drive, catalog)
        return check_own_life(own, demand, angle, factor, size.continuous_torque)
    return _check_life_torque(demand, angle, size, catalog)


def _check_life_torque(demand: Demand, angle: float, size: InecSize, catalog: InecCatalog) -> Check:
    drive, load = demand.drive, demand.load
    # A make's own formula is bound by the tables only as far as it reads them.
    by_life, by_angle = catalog.life_uses("life_factor"), catalog.life_uses("angle_factor")
    short = by_life and at_most(drive.life, LIFE_BY_SERVICE_FACTOR)
    rule = SHORT_LIFE if short else LIFE
    for_life = _next_column(catalog.life_factors, drive.life) if by_life and not short else 1
    for_angle = _next_column(catalog.angle_factors, angle) if by_angle else 1
    if for_life is None or for_angle is None:
        note = msg(
            "The maker's factors end at a life of {life} and an angle of {angle}.",
            life=Quantity(catalog.life_factors[-1][0], "h"),
            angle=Quantity(catalog.angle_factors[-1][0], "°"),
        )
        return Check(rule, rule.on_miss, note=note)
    factor = _driver_factor(drive, catalog)
    if catalog.own_life:
        values = life_values(load, angle, factor, size.continuous_torque)
        values |= {"life": drive.life, "life_factor": for_life, "angle_factor": for_angle}
        steps = catalog.own_life.steps(values)
    else:
        torques = {"M_N": load.torque, "M_E": load.equivalent_torque}
        steps = (LIFE_TORQUE(**torques, K_1=factor, K_2=for_life, K_3=for_angle),)
    check = rule.compare(steps[-1].value, size.continuous_torque, *steps)
    return check._replace(table=catalog.angle_factors if by_angle else ()).explained(
        msg("For the required life it needs a continuous rating of {demand}; it has {limit}.")
    )


def _next_column(factors: Sequence[tuple[float, float]], value: float) -> float | None:
    return next((factor for up_to, factor in factors if at_most(value, up_to)), None)


def _driver_factor(drive: CardanDrive, catalog: InecCatalog) -> float:
    stated = catalog.own_driver_factors
    if own := stated.get(drive.driver) or (not drive.has_engine and stated.get("electric")):
        return own
    cylinders = "4_or_more" if (drive.cylinders or 1) >= 4 else "1_to_3"
    engine = f"{drive.driver}_{cylinders}_cylinders"
    cushioned, direct = catalog.driver_factors[engine if drive.has_engine else "electric_motor"]
    return cushioned if isinstance(drive, InecDrive) and drive.elastic_coupling else direct


def check_critical_speed(demand: Demand, size: InecSize) -> Check:
    if demand.span is None:
        return CRITICAL_SPEED.skip(NO_LENGTH)
    bore = BORE(D=size.tube.diameter)
    critical = TUBE_CRITICAL(D=size.tube.diameter, d=bore.value, l_max=demand.span.longest)
    limit = LENGTH_LIMIT(n_c=critical.value)
    check = CRITICAL_SPEED.compare(demand.load.max_speed, limit.value, bore, critical, limit)
    return check.explained(TOO_FAST_FOR_LENGTH)
