"""What a user's formula measures, so that it is right in any units or is refused.

Each name counts in the unit that `counted_in` gives, and so does the result. Makers write
`9550 * power / speed` as often as `2 * torque / diameter`, so a formula may hold the number
that converts these units. Where it does not, that number is put in, and the sheet prints it.
"""

import ast
import dataclasses
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from reportgen.core.errors import BadValueError
from reportgen.core.messages import Message, msg
from reportgen.core.units import UNITS, Dimension, Quantity
from reportgen.mechanics.expression import Expression

_AXES = ("force", "length", "mass", "speed", "angle", "temperature", "time", "mm_s", "m_s")
_ORDINARY_FACTOR = 50
"""A number beyond it, or below its inverse, is there to convert units."""
_MULTIPLES = (0.5, *range(1, 33))
_MOST_NUMBERS = 8


@dataclass(frozen=True)
class Measure:
    powers: tuple[float, ...]
    scale: float = 1
    """Against N, mm, kg, rpm and degrees."""

    def times(self, other: "Measure", power: float = 1) -> "Measure":
        pairs = zip(self.powers, other.powers, strict=True)
        powers = tuple(round(own + power * theirs, 6) for own, theirs in pairs)
        return Measure(powers, self.scale * other.scale**power)

    @property
    def unit(self) -> str | None:
        """The one in which such a quantity counts; None for a mix that has no name."""
        alike = [unit for unit, own in _MEASURES.items() if own.powers == self.powers]
        return next(iter(alike), None)

    @property
    def is_load(self) -> bool:
        return self.powers[0] > 0


def _measure(scale: float = 1, **powers: float) -> Measure:
    return Measure(tuple(powers.get(axis, 0) for axis in _AXES), scale)


PLAIN = _measure()
_KW_PER_RPM = 1e6 * 60 / (2 * math.pi)
_MEASURES = {
    "": PLAIN,
    "N·m": _measure(1e3, force=1, length=1),
    "kW": _measure(_KW_PER_RPM, force=1, length=1, speed=1),
    "kW/rpm": _measure(_KW_PER_RPM, force=1, length=1),
    "N·m/rad": _measure(1e3 * math.pi / 180, force=1, length=1, angle=-1),
    "N": _measure(force=1),
    "MPa": _measure(force=1, length=-2),
    "mm": _measure(length=1),
    "mm²": _measure(length=2),
    "mm³": _measure(length=3),
    "kg": _measure(mass=1),
    "kg/m": _measure(1e-3, mass=1, length=-1),
    "g·mm": _measure(1e-3, mass=1, length=1),
    "kg·m²": _measure(1e6, mass=1, length=2),
    "rpm": _measure(speed=1),
    "°": _measure(angle=1),
    "°C": _measure(temperature=1),
    "h": _measure(time=1),
    "mm/s": _measure(mm_s=1),
    "m/s": _measure(m_s=1),
}
_COUNTED_IN = {UNITS[unit].dimension: unit for unit in _MEASURES if unit} | {Dimension.FRACTION: ""}


def counted_in(unit: str) -> str:
    """The unit in which formulas count a quantity that is given in `unit`."""
    return _COUNTED_IN[UNITS[unit].dimension] if unit else ""


def counted(value: float, unit: str) -> float:
    return Quantity(value, unit).to(counted_in(unit)).value


def measure_of(unit: str) -> Measure:
    return _MEASURES[counted_in(unit)]


def in_unit(expression: Expression, unit: str, measures: Mapping[str, Measure]) -> Expression:
    """The formula as it gives a quantity of `unit`. Raises `BadValueError` if it gives another.

    Its result counts in `counted_in(unit)`. A lone number is meant in `unit` itself.
    """
    if not expression.names:
        return Expression.of(ast.Constant(counted(expression.value({}), unit)))
    term, target = _term(expression.tree, measures), measure_of(unit)
    step = counted(2, unit) - counted(1, unit)
    to_own_unit = term.measure.scale / target.scale / step
    if term.measure.powers != target.powers:
        is_anchored = any(measures[name] == target for name in expression.names)
        converts_itself = bool(term.numbers and term.measure.unit is None and not is_anchored)
    else:
        converts_itself = abs(math.log10(to_own_unit)) > 0.9 and term.holds(to_own_unit, (1,))
    if converts_itself and not math.isclose(step, 1):
        message = msg(
            "The formula's numbers seem to convert to {unit}, but formulas count in {own}. "
            "Write it for that unit.",
            unit=_named(unit),
            own=_named(counted_in(unit)),
        )
        raise BadValueError(message)
    return Expression.of(_conformed(term, target).tree)


def as_it_is(expression: Expression, measures: Mapping[str, Measure]) -> tuple[Expression, Measure]:
    """For a formula whose unit is not stated. `speed / 1500` is then a plain number."""
    term = _term(expression.tree, measures)
    if term.numbers and any(term.measure.powers) and not any(term.measure.powers[:3]):
        return Expression.of(term.tree), PLAIN
    target = _usual(term.measure)
    return Expression.of(_conformed(term, target).tree), target


@dataclass(frozen=True)
class _Term:
    tree: ast.expr
    measure: Measure = PLAIN
    numbers: tuple[float, ...] = ()
    """Those that multiply it."""
    is_number: bool = False

    def holds(self, factor: float, multiples: Sequence[float] = _MULTIPLES) -> bool:
        """Whether some of its numbers make `factor`, or a simple multiple as 16000 does."""
        numbers = self.numbers[:_MOST_NUMBERS]
        return any(
            math.isclose(math.prod(some), multiple * factor, rel_tol=1e-3)
            for count in range(len(numbers))
            for some in combinations(numbers, count + 1)
            for multiple in multiples
        )


def _usual(measure: Measure) -> Measure:
    return measure if measure.unit is None else _MEASURES[measure.unit]


def _named(unit: str | None) -> Message:
    if unit is None:
        return msg("a mix of units")
    return UNITS[unit].symbol if unit else msg("a plain number")


def _conformed(term: _Term, target: Measure) -> _Term:
    if term.measure.powers != target.powers:
        # In a rule of thumb such as `800000 / diameter`, the number carries the units.
        is_factor = not any(target.powers) and not term.measure.is_load
        if term.numbers and (term.measure.unit is None or is_factor):
            return _Term(term.tree, target, (1,))
        message = msg(
            "The formula has {found} where {expected} is needed. Correct it, or the unit of its "
            "step, check or column.",
            found=_named(term.measure.unit),
            expected=_named(target.unit),
        )
        raise BadValueError(message)
    factor = float(f"{term.measure.scale / target.scale:.12g}")
    if factor == 1:
        return term
    if term.holds(factor):
        return _Term(term.tree, target, (1,))
    if not 1 / _ORDINARY_FACTOR <= math.prod(term.numbers) <= _ORDINARY_FACTOR:
        message = msg(
            "The formula's numbers seem made for other units; ours need the factor {factor}. "
            "Write that, or leave the conversion out.",
            factor=factor,
        )
        raise BadValueError(message)
    if factor > 1:
        tree = ast.BinOp(ast.Constant(factor), ast.Mult(), term.tree)
    else:
        tree = ast.BinOp(term.tree, ast.Div(), ast.Constant(float(f"{1 / factor:.12g}")))
    return _Term(tree, target, term.numbers)


def _term(node: ast.expr, measures: Mapping[str, Measure]) -> _Term:
    expression = Expression("", node)
    if not expression.names and not isinstance(node, ast.BinOp):
        return _number(node)
    match node:
        case ast.Name(id=name):
            return _Term(node, measures[name])
        case ast.UnaryOp():
            inner = _term(node.operand, measures)
            return dataclasses.replace(inner, tree=ast.UnaryOp(node.op, inner.tree))
        case ast.BinOp(op=ast.Mult() | ast.Div()):
            left, right = _term(node.left, measures), _term(node.right, measures)
            power = 1 if isinstance(node.op, ast.Mult) else -1
            return _Term(
                ast.BinOp(left.tree, node.op, right.tree),
                left.measure.times(right.measure, power),
                (*left.numbers, *(number**power for number in right.numbers)),
                left.is_number and right.is_number,
            )
        case ast.BinOp() if not expression.names:
            return _number(node)
        case ast.BinOp(op=ast.Pow()):
            base, exponent = _term(node.left, measures), _term(node.right, measures)
            if exponent.is_number:
                tree = ast.BinOp(base.tree, node.op, exponent.tree)
                return _raised(base, Expression("", exponent.tree).value({}), tree)
            base, exponent = _conformed(base, PLAIN), _conformed(exponent, PLAIN)
            return _Term(ast.BinOp(base.tree, node.op, exponent.tree))
        case ast.BinOp():
            (first, second), whole = _alike([_term(n, measures) for n in (node.left, node.right)])
            return dataclasses.replace(whole, tree=ast.BinOp(first, node.op, second))
        case ast.Call(func=ast.Name(id=name)):
            return _call(name, [_term(argument, measures) for argument in node.args])
    raise TypeError(ast.dump(node))


def _number(node: ast.expr) -> _Term:
    return _Term(node, PLAIN, (abs(Expression("", node).value({})) or 1,), is_number=True)


def _raised(base: _Term, power: float, tree: ast.expr) -> _Term:
    try:
        measure = PLAIN.times(base.measure, power)
        numbers = tuple(number**power for number in base.numbers)
    except OverflowError:
        measure, numbers = PLAIN, (math.inf,)
    if not all(1e-30 < number < 1e30 for number in (measure.scale, *numbers)):
        raise BadValueError(msg("The formula gives a number that is too large."))
    return _Term(tree, measure, numbers)


def _alike(terms: list[_Term]) -> tuple[list[ast.expr], _Term]:
    """Terms that are added or compared, and what they measure together."""
    measured = [term for term in terms if not term.is_number]
    model = min(measured, key=lambda term: (bool(term.numbers), term.measure.unit is None))
    target = _usual(model.measure)
    has_one = any(term.is_number and term.numbers == (1,) for term in terms)
    if has_one and model.numbers and not target.is_load:  # `1 + 0.1 * angle`
        target = PLAIN
    trees = [term.tree if term.is_number else _conformed(term, target).tree for term in terms]
    return trees, _Term(model.tree, target, _conformed(model, target).numbers)


def _call(name: str, arguments: list[_Term]) -> _Term:
    def called(*trees: ast.expr) -> ast.expr:
        return ast.Call(ast.Name(name, ast.Load()), list(trees), [])

    first, angle = arguments[0], _MEASURES["°"]
    if name in ("min", "max", "abs"):
        trees, whole = _alike(arguments)
        return dataclasses.replace(whole, tree=called(*trees))
    if name == "sqrt":
        return _raised(first, 0.5, called(first.tree))
    if name in ("sin", "cos", "tan") and any(first.measure.powers):
        return _Term(called(_conformed(first, angle).tree))
    return _Term(called(_conformed(first, PLAIN).tree), angle if name[:3] == "arc" else PLAIN)
