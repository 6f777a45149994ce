"""Read a make's own rules, and try its formula before any drive does."""

import dataclasses
import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise, product

from reportgen.core.errors import InputError, Problem
from reportgen.core.messages import msg
from reportgen.core.rounding import LONGEST_LIFE
from reportgen.families.cardan.own_rules.life import OwnLife
from reportgen.families.cardan.own_rules.linking import UNUSED, linked
from reportgen.families.cardan.own_rules.maker import CardanMaker
from reportgen.families.cardan.symbols import SYMBOLS
from reportgen.mechanics.formula import Symbol
from reportgen.project.values.choices import SHOCKS

NAMES = {
    "equivalent_torque": SYMBOLS["M_E"],
    "equivalent_speed": SYMBOLS["n_E"],
    "torque": SYMBOLS["M_N"],
    "angle": SYMBOLS["beta"],
}
"""A method adds its symbols for `driver_factor` and `load_rating`."""

ShockFactors = Mapping[str, tuple[float, float]]

_SPEEDS = (10, 1000)
_PARTS_OF_THE_RATING = (0.02, 0.3, 1)
_STEP_UP = 1.25
_DIGITS = 6
_LOWEST_EXPONENT, _HIGHEST_EXPONENT = 1, 10


@dataclasses.dataclass(frozen=True)
class Range:
    """What a catalogue can ask of its formula."""

    load_ratings: Sequence[float]
    driver_factors: Sequence[float]
    max_angle: float
    further: Mapping[str, float] = dataclasses.field(default_factory=dict)
    """A usual value for each name that only this method has."""

    def samples(self) -> Iterator[dict[str, float]]:
        ratings = min(self.load_ratings), max(self.load_ratings)
        angles = (*range(math.ceil(self.max_angle)), self.max_angle)
        loads = product(ratings, _PARTS_OF_THE_RATING, _SPEEDS, (0, self.max_angle), self._factors)
        bends = product(ratings[:1], _PARTS_OF_THE_RATING[1:2], _SPEEDS[1:], angles, self._factors)
        for rating, part, speed, angle, factor in (*loads, *bends):
            yield {
                "equivalent_torque": part * rating,
                "equivalent_speed": speed,
                "torque": 0.3 * rating,
                "angle": angle,
                "driver_factor": factor,
                "load_rating": rating,
                **self.further,
            }

    @property
    def _factors(self) -> list[float]:
        return sorted(set(self.driver_factors))


def read_own_life(maker: CardanMaker, names: Mapping[str, Symbol], asked: Range) -> OwnLife | None:
    """From `life_formula`. None where the method's own formula holds."""
    if maker.life_formula is None:
        if idle := [key for key in ("steps", "life_exponent") if key in maker.given]:
            raise InputError(*(maker.problem(key, UNUSED) for key in idle))
        return None
    meaning = msg("Bearing life by the formula of {maker}", maker=maker.name)
    life = linked(maker, "life_formula", Symbol("L_h", "h", meaning, LONGEST_LIFE), names)
    return tried(maker, life, asked)


def tried(maker: CardanMaker, life: OwnLife, asked: Range) -> OwnLife:
    """With its exponent. Raises `InputError` where it has no result, or cannot be meant."""
    key = life.links[-1].name
    needed = ("equivalent_torque", "load_rating") if life.gives_hours else ("equivalent_torque",)
    if lacking := tuple(name for name in needed if name not in life.inputs):
        message = msg("The result must depend on: {names}. Add what is missing.", names=lacking)
        raise InputError(maker.problem(key, message))
    if maker.driver_factors and "driver_factor" not in life.inputs:
        raise InputError(maker.problem("driver_factors", UNUSED))
    samples = list(asked.samples())
    # A higher load shortens a life, and raises the torque that a life asks for.
    sign = -1 if life.gives_hours else 1
    exponents = {sign * _slope(life, values, "equivalent_torque") for values in samples}
    of_rating = min(_slope(life, values, "load_rating") for values in samples)
    if min(exponents) < 0 or max(exponents) == 0 or (life.gives_hours and of_rating < 0):
        message = msg(
            "By this formula, a higher torque or a smaller size is the safer one. Look for a "
            "fraction that is upside down."
        )
        raise InputError(maker.problem(key, message))
    if not life.gives_hours:
        # A torque that grows as life ** (1 / p) means a life that falls as torque ** p.
        of_life = {_slope(life, values, "life") for values in samples}
        exponents = {round(max(exponents) / own, 4) if own else 0 for own in of_life}
        if not _is_plain_power(exponents):
            return dataclasses.replace(life, exponent=maker.life_exponent or life.exponent)
    return dataclasses.replace(life, exponent=_exponent(maker, exponents))


def _slope(life: OwnLife, values: Mapping[str, float], name: str) -> float:
    """The power of `name` that the result follows near these values."""
    here, above = (life.steps({**values, name: f * values[name]})[-1].value for f in (1, _STEP_UP))
    return round(math.log(above / here, _STEP_UP), _DIGITS)


def _is_plain_power(found: set[float]) -> bool:
    return len(found) == 1 and _LOWEST_EXPONENT <= max(found) <= _HIGHEST_EXPONENT


def _exponent(maker: CardanMaker, found: set[float]) -> float:
    highest, stated = max(found), maker.life_exponent
    is_plain_power = _is_plain_power(found)
    if stated is None and not is_plain_power:
        message = msg(
            "The life is no plain power of `equivalent_torque` between 1 and 10. Check the "
            "brackets, or add `life_exponent` for duty cycles."
        )
        raise InputError(maker.problem("life_formula", message))
    if stated and is_plain_power and stated < highest - 0.05:
        message = msg(
            "The formula's own exponent is {exponent}. A lower one would understate a duty "
            "cycle: remove this key.",
            exponent=highest,
        )
        raise InputError(maker.problem("life_exponent", message))
    exponent = max(stated or 0, highest) if is_plain_power else stated or highest
    return 10 / 3 if math.isclose(exponent, 10 / 3, abs_tol=1e-4) else exponent


def with_own_shock_factors(maker: CardanMaker, tabulated: ShockFactors) -> ShockFactors:
    factors = dict(tabulated) | {own.name: (own.low, own.high) for own in maker.shock_factors}
    places = {own.name: own.place for own in maker.shock_factors}
    problems = [
        Problem(
            place,
            msg(
                "`{lighter}` would have a higher factor than `{heavier}`. State both, in rising "
                "order.",
                lighter=lighter,
                heavier=heavier,
            ),
        )
        for lighter, heavier in pairwise(SHOCKS.names)
        if (place := places.get(heavier) or places.get(lighter))
        and factors[lighter][1] > factors[heavier][1]
    ]
    if problems:
        raise InputError(*problems)
    return factors
