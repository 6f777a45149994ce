"""Formulas that are written once: the tree that is evaluated is the one that a sheet prints."""

import ast
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from reportgen.core.messages import Message
from reportgen.core.rounding import capped
from reportgen.core.units import Quantity, Typed

Values = Mapping[str, Any]
"""Numbers; under `sum()`, tuples of them."""

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}

# Angles are in degrees, as in the catalogues.
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "abs": abs,
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    "ln": math.log,
    "exp": math.exp,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "arcsin": lambda ratio: math.degrees(math.asin(ratio)),
    "arctan": lambda ratio: math.degrees(math.atan(ratio)),
    "sinh": math.sinh,
    "cosh": math.cosh,
    "arcosh": math.acosh,
}


@dataclass(frozen=True)
class Symbol:
    name: str
    """As it stands in a formula: `beta_max` prints as β with the subscript max."""
    unit: str
    meaning: Message
    ceiling: float | None = None
    """A value above it prints as "over" it."""
    shown_in: str = ""
    """Another unit in which a result is printed too."""


class Formula:
    """An equation such as `M_max = K_3 * M_N`. Calling it with its inputs gives a `Step`.

    `symbols` gives each name its unit and meaning. `source` is the catalogue's section, and
    `estimate` marks a rule of our own. A long sum is printed by its ends, unless it is `in_full`.
    """

    def __init__(
        self,
        equation: str,
        symbols: Mapping[str, Symbol],
        source: str = "",
        estimate: bool = False,
        in_full: bool = False,
    ) -> None:
        self._definition = (equation, symbols, source, estimate, in_full)
        name, expression = equation.split(" = ")
        self.result = symbols[name]
        self.tree = ast.parse(expression, mode="eval").body
        self.inputs: dict[str, Symbol] = {}
        self.source = source
        self.estimate = estimate
        self.in_full = in_full
        # Compiled, as a long drive list evaluates a million formulas. Equations are our own source.
        self._evaluate: Callable[[Values], float] = eval(
            f"lambda values: {self._code(self.tree, symbols)}",
            {**_FUNCTIONS, "pow": math.pow, "total": _total},
        )

    def __call__(self, **values: float | tuple[float, ...]) -> "Step":
        return Step(self, values, self._evaluate(values))

    def __repr__(self) -> str:
        return f"Formula({self._definition[0]!r})"

    def __reduce__(self) -> tuple[type["Formula"], tuple[object, ...]]:
        # Results travel to worker processes, and the compiled function cannot be pickled.
        return Formula, self._definition

    def _code(self, node: ast.expr, symbols: Mapping[str, Symbol]) -> str:
        match node:
            case ast.Constant(value=int() | float() as number):
                return repr(float(number))
            case ast.Name(id="pi"):
                return repr(math.pi)
            case ast.Name(id=name):
                self.inputs[name] = symbols[name]
                return f"values[{name!r}]"
            case ast.UnaryOp(op=ast.USub()):
                return f"(-{self._code(node.operand, symbols)})"
            case ast.BinOp(op=ast.Pow()):  # `**` would turn a negative base into a complex number
                return f"pow({self._code(node.left, symbols)}, {self._code(node.right, symbols)})"
            case ast.BinOp() if type(node.op) in _OPERATORS:
                left, right = self._code(node.left, symbols), self._code(node.right, symbols)
                return f"({left} {_OPERATORS[type(node.op)]} {right})"
            case ast.Call(func=ast.Name(id="sum"), args=[argument]):
                return f"total(lambda values: {self._code(argument, symbols)}, values)"
            case ast.Call(func=ast.Name(id=name)) if name in _FUNCTIONS:
                return f"{name}({', '.join(self._code(each, symbols) for each in node.args)})"
        raise ValueError(f"A formula cannot hold {ast.unparse(node)!r}")


class Step(NamedTuple):
    """One evaluation of a formula."""

    formula: Formula
    inputs: Values
    value: float

    @property
    def quantity(self) -> Quantity | Typed | Message:
        symbol = self.formula.result
        own = Quantity(self.value, symbol.unit)
        if symbol.shown_in:
            return Typed(own, own.to(symbol.shown_in))
        return capped(own, symbol.ceiling)

    def varied(self, **changes: float) -> float:
        """The value with some inputs changed, as for a chart's curve."""
        return self.formula(**{**self.inputs, **changes}).value


def terms_of(values: Values) -> list[Values]:
    """The inputs of each term of a sum."""
    series = {name: value for name, value in values.items() if isinstance(value, tuple)}
    rows = zip(*series.values(), strict=True)
    return [{**values, **dict(zip(series, row, strict=True))} for row in rows]


def _total(term: Callable[[Values], float], values: Values) -> float:
    return math.fsum(map(term, terms_of(values)))


def symbols(*entries: tuple[str, str, Message]) -> dict[str, Symbol]:
    return {name: Symbol(name, unit, meaning) for name, unit, meaning in entries}
