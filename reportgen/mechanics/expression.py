"""A user's formula. It is arithmetic: its tree is checked and walked, and never compiled."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from reportgen.core.errors import BadValueError, Place
from reportgen.core.messages import msg
from reportgen.core.units import at_most
from reportgen.reading.context import Reading
from reportgen.reading.values.kind import SingleValue
from reportgen.reading.values.text import Text

_LONGEST = 300
_DEEPEST = 30
_LARGEST = 1e30

NAME = re.compile("[A-Za-z][A-Za-z0-9_]{0,39}")
_NUMBER = r"(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][+-]?[0-9]{1,2})?"
_TOKEN = re.compile(rf"(?:{NAME.pattern}|{_NUMBER})(?![\w.])|[-+*/(), ]")
_RELATION = re.compile("([<>]=?)")
_PLAIN_SIGNS = str.maketrans(
    {"≤": "<=", "≥": ">=", "×": "*", "·": "*", "−": "-", "^": "**", "π": "pi", ";": ", "}
)

_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,  # `**` would turn a negative base into a complex number
}


def _tan(angle: float) -> float:
    if angle % 180 == 90:
        raise ValueError
    return math.tan(math.radians(angle))


FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "ln": math.log,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": _tan,
    "arcsin": lambda ratio: math.degrees(math.asin(ratio)),
    "arccos": lambda ratio: math.degrees(math.acos(ratio)),
    "arctan": lambda ratio: math.degrees(math.atan(ratio)),
}
_OTHER_SPELLINGS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}


@dataclass(frozen=True)
class Expression:
    """Make one with `parse`. Angles are in degrees."""

    text: str
    tree: ast.expr = field(repr=False, compare=False)

    @classmethod
    def of(cls, tree: ast.expr) -> "Expression":
        return cls(ast.unparse(tree), tree)

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(_names(self.tree)))

    def value(self, values: Mapping[str, float]) -> float:
        """Raises `BadValueError` where the arithmetic has no result."""
        try:
            return _value(self.tree, values)
        except ZeroDivisionError:
            raise BadValueError(msg("The formula divides by zero.")) from None
        except OverflowError:
            raise BadValueError(msg("The formula gives a number that is too large.")) from None
        except ValueError:
            message = msg("The formula has no result, as with the root of a negative number.")
            raise BadValueError(message) from None


@dataclass(frozen=True)
class Comparison:
    low: Expression
    high: Expression
    strict: bool = False

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*self.low.names, *self.high.names)))

    def holds(self, low: float, high: float) -> bool:
        return not at_most(high, low) if self.strict else at_most(low, high)


def parse(text: str) -> Expression:
    """Raises `BadValueError` for anything but arithmetic."""
    if re.search("[0-9],[0-9]", text):
        raise BadValueError(
            msg(
                "In a formula, write decimals with a point and part arguments with a "
                "semicolon: `max(1.5; x)`."
            )
        )
    plain = " ".join(text.translate(_PLAIN_SIGNS).split())
    if len(plain) > _LONGEST:
        raise _too_long()
    if _TOKEN.sub("", plain):
        raise _not_arithmetic()
    try:
        tree = ast.parse(plain, mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):
        raise _not_arithmetic() from None
    return Expression.of(_rebuilt(tree, depth=1))


def parse_comparisons(text: str) -> tuple[Comparison, ...]:
    """`a <= b`, `b >= a` or a chain such as `a <= b <= c`."""
    parts = _RELATION.split(text.replace("≤", "<=").replace("≥", ">="))
    if len(parts) not in (3, 5):
        raise BadValueError(msg("Write a comparison, such as `torque * S_t <= rated_torque`."))
    sides = pairwise(map(parse, parts[::2]))
    return tuple(
        Comparison(*(pair if sign[0] == "<" else (pair[1], pair[0])), strict=len(sign) == 1)
        for pair, sign in zip(sides, parts[1::2], strict=True)
    )


class Arithmetic(SingleValue):
    """A key whose value is a formula."""

    def parse(self, text: str, place: Place, reading: Reading) -> Expression:
        return parse(Text(2 * _LONGEST).parse(text, place, reading))


class Comparisons(SingleValue):
    def parse(self, text: str, place: Place, reading: Reading) -> tuple[Comparison, ...]:
        return parse_comparisons(Text(2 * _LONGEST).parse(text, place, reading))


def _rebuilt(node: ast.expr, depth: int) -> ast.expr:
    """A new tree, so that nothing passes but what is named here."""
    if depth > _DEEPEST:
        raise _too_long()
    match node:
        case ast.Constant(value=number) if type(number) in (int, float):
            assert isinstance(number, int | float)
            if number > _LARGEST:
                raise BadValueError(msg("The formula gives a number that is too large."))
            return ast.Constant(float(number))
        case ast.Name(id=name) if name not in FUNCTIONS:
            return ast.Name(name, ast.Load())
        case ast.UnaryOp(op=ast.UAdd()):
            return _rebuilt(node.operand, depth + 1)
        case ast.UnaryOp(op=ast.USub()):
            return ast.UnaryOp(ast.USub(), _rebuilt(node.operand, depth + 1))
        case ast.BinOp() if type(node.op) in _OPERATORS:
            left, right = (_rebuilt(side, depth + 1) for side in (node.left, node.right))
            return ast.BinOp(left, node.op, right)
        case ast.Call(func=ast.Name(id=typed), args=[_, *further], keywords=[]):
            name = _OTHER_SPELLINGS.get(typed, typed)
            if name in FUNCTIONS and bool(further) == (name in ("min", "max")):
                arguments = [_rebuilt(argument, depth + 1) for argument in node.args]
                return ast.Call(ast.Name(name, ast.Load()), arguments, [])
    raise _not_arithmetic()


def _not_arithmetic() -> BadValueError:
    return BadValueError(
        msg(
            "This is not arithmetic. Use numbers, names, brackets, `+ - * / **` and: {functions}.",
            functions=tuple(FUNCTIONS),
        )
    )


def _too_long() -> BadValueError:
    return BadValueError(msg("The formula is too long. Split it into steps."))


def _names(node: ast.expr) -> list[str]:
    if isinstance(node, ast.Name):
        return [] if node.id == "pi" else [node.id]
    parts = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
    return [name for part in parts if isinstance(part, ast.expr) for name in _names(part)]


def _value(node: ast.expr, values: Mapping[str, float]) -> float:
    match node:
        case ast.Name(id=name):
            return math.pi if name == "pi" else values[name]
        case ast.Constant(value=float() as number):
            return number
        case ast.UnaryOp():
            result = -_value(node.operand, values)
        case ast.BinOp():
            left, right = _value(node.left, values), _value(node.right, values)
            result = _OPERATORS[type(node.op)](left, right)
        case ast.Call(func=ast.Name(id=name)):
            result = FUNCTIONS[name](*(_value(argument, values) for argument in node.args))
        case _:
            raise TypeError(ast.dump(node))
    if not abs(result) <= _LARGEST:
        raise OverflowError
    return result
