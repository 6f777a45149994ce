"""A user's formula as a `Formula`, so that a sheet typesets it like ours."""

import ast
import copy
import re
from collections.abc import Mapping

from reportgen.mechanics.expression import Expression
from reportgen.mechanics.formula import Formula, Step, Symbol

_GREEK = ("alpha", "beta", "gamma", "delta", "Delta", "eta", "tau", "theta")


class OwnFormula(Formula):
    """`symbols` has one for each name in the expression. A symbol may print under another name."""

    def __init__(
        self,
        result: Symbol,
        expression: Expression,
        symbols: Mapping[str, Symbol],
        estimate: bool = False,
    ) -> None:
        self._typed = expression
        self._symbols = {name: symbols[name] for name in expression.names}
        self._printed = renamed(expression, self._symbols)
        self.result = result
        self.tree = self._printed.tree
        self.inputs = {symbol.name: symbol for symbol in self._symbols.values()}
        self.source = ""
        self.estimate = estimate
        self._evaluate = self._printed.value

    @property
    def names(self) -> tuple[str, ...]:
        """As they were typed."""
        return tuple(self._symbols)

    def step(self, values: Mapping[str, float]) -> Step:
        """Raises `BadValueError` where the arithmetic has no result."""
        inputs = {symbol.name: values[name] for name, symbol in self._symbols.items()}
        return Step(self, inputs, self._evaluate(inputs))

    def __repr__(self) -> str:
        return f"OwnFormula{self.__reduce__()[1]!r}"

    def __reduce__(self) -> tuple[type[Formula], tuple[object, ...]]:
        return OwnFormula, (self.result, self._typed, self._symbols, self.estimate)


def given_step(result: Symbol, value: float) -> Step:
    """A value that was stated or read from a table."""
    return OwnFormula(result, Expression.of(ast.Constant(float(value))), {}).step({})


def printed_name(name: str) -> str:
    """`T_S` keeps its subscript; `start_ratio` is two words."""
    head, *rest = filter(None, name.split("_"))
    if len(head) > 2 and head not in _GREEK:
        return "\u00a0".join((head, *rest))
    return "_".join(filter(None, (head, "".join(rest))))


def renamed(expression: Expression, symbols: Mapping[str, Symbol]) -> Expression:
    tree = copy.deepcopy(expression.tree)
    for node in ast.walk(tree):
        if isinstance(node, ast.Name) and node.id in symbols:
            node.id = symbols[node.id].name
    return Expression.of(tree)


def on_one_line(expression: Expression, symbols: Mapping[str, Symbol]) -> str:
    """For the condition of a `Rule`."""
    text = renamed(expression, symbols).text
    text = re.sub(r"[0-9.]+e[+-][0-9]+", lambda number: f"{float(number[0]):.30f}", text)
    for typed, printed in ((" ** ", "^"), ("*", "·"), ("-", "−"), (",", ";")):
        text = text.replace(typed, printed)
    return text
