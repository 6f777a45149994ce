"""Uniflex jaw couplings, whose factors hold for electric motors only."""

from reportgen.core.messages import msg
from reportgen.families.coupling.elastic.factor import SYMBOLS, Factor
from reportgen.families.coupling.elastic.method import ELASTIC_KEYS, ElasticMethod
from reportgen.families.coupling.elastic.reader import ElasticSize
from reportgen.families.coupling.part import Construction, Seat
from reportgen.families.uniflex.sketch import sketch
from reportgen.mechanics.check import Check, Rule
from reportgen.mechanics.formula import Formula
from reportgen.mechanics.load import Load
from reportgen.project.drive import Drive

SERVICE_FACTOR = Formula("F = R", SYMBOLS)

SPEED = Rule(
    "speed",
    msg("Rotational speed"),
    "n_max ≤ n_K",
    "rpm",
    is_rating=True,
    remedy=msg("Lower the speed."),
)
DRIVER = Rule("driver", msg("Prime mover"))


class UniflexMethod(ElasticMethod):
    keys = ELASTIC_KEYS
    construction = Construction(
        "jaw",
        sketch,
        "uniflex/steps.html.j2",
        seat=Seat.HUB_WITH_JAWS,
        wear_parts=(msg("Elastomer element"),),
    )
    description = msg("Jaw coupling")

    def service_factor(self, drive: Drive, machine: float) -> Factor:
        return Factor(machine, (SERVICE_FACTOR(R=machine),))

    def own_checks(self, drive: Drive, load: Load, size: ElasticSize) -> tuple[Check, ...]:
        return (
            SPEED.compare(load.max_speed, size.max_speed).explained(
                msg("The speed of {demand} is above the permissible {limit}.")
            ),
            DRIVER.judge(
                drive.driver == "electric", msg("This coupling is rated for electric motors only.")
            ),
        )
