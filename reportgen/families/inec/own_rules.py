"""What a make can put in place of INEC's life factors: a life in hours, or another torque."""

from dataclasses import dataclass

from reportgen.core.errors import InputError
from reportgen.core.messages import msg
from reportgen.families.cardan.own_rules.life import OwnLife
from reportgen.families.cardan.own_rules.linking import linked
from reportgen.families.cardan.own_rules.maker import CardanMaker
from reportgen.families.cardan.own_rules.reader import NAMES, Range, read_own_life, tried
from reportgen.mechanics.expression import Arithmetic, Expression
from reportgen.mechanics.formula import Symbol, symbols
from reportgen.reading.records import key

LIFE_SYMBOLS = symbols(
    ("K_1", "", msg("Factor for the prime mover")),
    ("K_2", "", msg("Factor for the life")),
    ("K_3", "", msg("Factor for the angle")),
    ("M_Z", "N·m", msg("Continuous torque rating")),
    ("L_0", "h", msg("Required bearing life")),
)
_OF_BOTH = NAMES | {"driver_factor": LIFE_SYMBOLS["K_1"]}
_OF_HOURS = _OF_BOTH | {"load_rating": LIFE_SYMBOLS["M_Z"]}
_OF_TORQUE = _OF_BOTH | {
    "life": LIFE_SYMBOLS["L_0"],
    "life_factor": LIFE_SYMBOLS["K_2"],
    "angle_factor": LIFE_SYMBOLS["K_3"],
}
USUAL_VALUES = {"life": 20_000, "life_factor": 1.5, "angle_factor": 1.3}


@dataclass(frozen=True, kw_only=True)
class InecMaker(CardanMaker):
    life_torque_formula: Expression | None = key(
        Arithmetic(), msg("Torque for the required life"), "In N·m, in place of the method's."
    )


def read_life(maker: InecMaker, asked: Range) -> OwnLife | None:
    if maker.life_torque_formula is None:
        return read_own_life(maker, _OF_HOURS, asked)
    if maker.life_formula:
        message = msg("Give `life_formula` or `life_torque_formula`, not both.")
        raise InputError(maker.problem("life_torque_formula", message))
    meaning = msg("Torque for the required life, by the formula of {maker}", maker=maker.name)
    result = Symbol("T_C", "N·m", meaning)
    return tried(maker, linked(maker, "life_torque_formula", result, _OF_TORQUE), asked)
