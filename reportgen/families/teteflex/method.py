"""Teteflex pin and bush couplings."""

from types import MappingProxyType

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity, at_most
from reportgen.families.coupling.elastic.factor import SYMBOLS, Factor
from reportgen.families.coupling.elastic.method import ELASTIC_KEYS, ElasticMethod
from reportgen.families.coupling.elastic.reader import ElasticSize
from reportgen.families.coupling.part import Construction, Seat
from reportgen.families.teteflex.sketch import sketch
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.formula import Formula
from reportgen.mechanics.load import Load
from reportgen.project.drive import Drive

SERVICE_FACTOR = Formula("F = R * T_S * M", SYMBOLS)
# The maker advises balancing above the tabulated speed, and above 28 m/s at the rim.
UNBALANCED_LIMIT = Formula("n_z = min(n_K, 60000 * 28 / (pi * D))", SYMBOLS)

_SPEED = msg("Rotational speed")
SPEED = Rule("speed", _SPEED, "n_max ≤ n_z", "rpm", on_miss=Outcome.WARN, is_rating=True)
TOP_SPEED = Rule(
    "speed", _SPEED, "n_max ≤ 1.5 n_K", "rpm", estimate=True, remedy=msg("Lower the speed.")
)


class TeteflexMethod(ElasticMethod):
    keys = ELASTIC_KEYS | {"hours_per_day", "cylinders"}
    construction = Construction(
        "pin_bush",
        sketch,
        "teteflex/steps.html.j2",
        seat=Seat.FLANGED_HUB,
        wear_parts=(msg("Set of pins with bushes"),),
    )
    description = msg("Pin and bush coupling")
    factor_by_class = MappingProxyType({**ElasticMethod.factor_by_class, "heavy": 3.0})

    def service_factor(self, drive: Drive, machine: float) -> Factor:
        hours = drive.hours_per_day
        for_time = next(
            factor for up_to, factor in self.catalog.time_factors if at_most(hours, up_to)
        )
        cylinders = "4_to_6" if (drive.cylinders or 1) >= 4 else "1_to_3"
        mover = f"combustion_{cylinders}_cylinders" if drive.has_engine else "electric_motor"
        step = SERVICE_FACTOR(R=machine, T_S=for_time, M=(self.catalog.driver_factors or {})[mover])
        assumed: list[Message] = []
        if "hours_per_day" not in drive.given:
            assumed.append(msg("The drive runs {hours} a day.", hours=Quantity(hours, "h")))
        if drive.has_engine and drive.cylinders is None:
            assumed.append(msg("The engine has at most three cylinders, which is the worse case."))
        if drive.has_engine and (drive.cylinders or 0) > 6:
            assumed.append(msg("An engine with more than six cylinders has the factor for six."))
        return Factor(step.value, (step,), tuple(assumed))

    def own_checks(self, drive: Drive, load: Load, size: ElasticSize) -> tuple[Check, ...]:
        top = TOP_SPEED.compare(load.max_speed, 1.5 * size.max_speed)
        if top.missed:
            return (top.explained(msg("The speed of {demand} is above our estimate of {limit}.")),)
        limit = UNBALANCED_LIMIT(n_K=size.max_speed, D=size.outer_diameter)
        note = msg(
            "The speed of {demand} is above {limit}: order the coupling dynamically balanced."
        )
        return (SPEED.compare(load.max_speed, limit.value, limit).explained(note),)
