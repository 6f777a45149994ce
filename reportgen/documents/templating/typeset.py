"""Typeset a formula's tree as HTML, with its symbols or with the numbers that went into it."""

import ast

from markupsafe import Markup

from reportgen.core.language import Language
from reportgen.core.units import Quantity, kept
from reportgen.documents.templating.markup import symbol, to_html
from reportgen.mechanics.formula import Formula, Step, Values, terms_of

_SIGNS = {ast.Add: " + ", ast.Sub: " − ", ast.Mult: "\u00a0·\u00a0", ast.Div: "/"}
_RANKS = {ast.Add: 1, ast.Sub: 1, ast.Mult: 2, ast.Div: 2, ast.Pow: 3}
_TRIGONOMETRIC = ("sin", "cos", "tan")
_LONGEST_SUM = 3
_POWERS_OF_TEN_FROM = 1e6


def typeset(step: Step, language: Language) -> list[Markup]:
    """The sides of `symbol = formula = numbers = result`, without those that add nothing."""
    formula = step.formula
    sides = [symbol(formula.result.name)] if formula.result.name else []
    if formula.inputs:
        sides += (_Typesetter(formula, language, v).html(formula.tree) for v in (None, step.inputs))
    result = Markup("<b>{}</b>").format(to_html(step.quantity, language))
    unit = formula.result.unit
    if formula.inputs and language.shown_unit(unit) != unit:  # what its metric numbers give
        sides.append(to_html(kept(Quantity(step.value, unit)), language))
    return [*sides, result]


class _Typesetter:
    def __init__(self, formula: Formula, language: Language, values: Values | None) -> None:
        """Without `values` it prints the symbols."""
        self._formula = formula
        self._language = language
        self._values = values

    def _leaf(self, name: str, in_angle_function: bool) -> str:
        if self._values is None:
            return str(symbol(name))
        unit = "°" if in_angle_function and self._formula.inputs[name].unit == "°" else ""
        text = str(to_html(Quantity(self._values[name], unit), self._language))
        return f"({text})" if self._values[name] < 0 else text

    def _sum(self, term: ast.expr) -> str:
        if self._values is None:
            return f"Σ({self._node(term, flat=True)})"
        terms = [
            _Typesetter(self._formula, self._language, values)._node(term, flat=True)
            for values in terms_of(self._values)
        ]
        # A fraction cannot wrap, and the sheet's table of steps has them all.
        is_whole = self._formula.in_full or len(terms) <= _LONGEST_SUM
        return " + ".join(terms if is_whole else (terms[0], "…", terms[-1]))

    def html(self, tree: ast.expr) -> Markup:
        return Markup(self._node(tree))

    def _node(self, node: ast.expr, *, flat: bool = False) -> str:
        """`flat` keeps a division on one line, as in an exponent or inside a fraction."""
        match node:
            case ast.Constant(value=int() | float() as value):
                return self._constant(value)
            case ast.Name(id="pi"):
                return "π"
            case ast.Name(id=name):
                return self._leaf(name, False)
            case ast.UnaryOp(operand=operand):
                return "−" + self._operand(operand, 2, flat)
            case ast.BinOp(op=ast.Pow()):
                return self._power(node, flat)
            case ast.BinOp(op=ast.Div()) if not flat:
                above, below = (self._node(side, flat=True) for side in (node.left, node.right))
                return f'<span class="fraction"><span>{above}</span><span>{below}</span></span>'
            case ast.BinOp(left=left, op=op, right=right):
                rank = _RANKS[type(op)]
                right_rank = rank + 1 if isinstance(op, ast.Sub | ast.Div) else rank
                sign = _SIGNS[type(op)]
                return (
                    self._operand(left, rank, flat) + sign + self._operand(right, right_rank, flat)
                )
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self._call(name, arguments, flat)
        raise ValueError(f"Cannot typeset {ast.unparse(node)!r}")

    def _constant(self, value: float) -> str:
        if value < _POWERS_OF_TEN_FROM:
            return self._language.number(value)
        mantissa, exponent = f"{value:e}".split("e")
        return f"{self._language.number(float(mantissa))}·10<sup>{int(exponent)}</sup>"

    def _operand(self, node: ast.expr, rank: int, flat: bool) -> str:
        text = self._node(node, flat=flat)
        loose = isinstance(node, ast.BinOp) and _RANKS[type(node.op)] < rank
        return _enclosed(text, "()") if loose else text

    def _power(self, node: ast.BinOp, flat: bool) -> str:
        base = self._node(node.left, flat=flat)
        if not isinstance(node.left, ast.Name | ast.Constant):
            base = _enclosed(base, "()")
        raised = '<sup class="high">' if _is_tall(base) else "<sup>"
        return f"{base}{raised}{self._node(node.right, flat=True)}</sup>"

    def _call(self, name: str, arguments: list[ast.expr], flat: bool) -> str:
        first = arguments[0]
        if name == "sum":
            return self._sum(first)
        if name in _TRIGONOMETRIC and isinstance(first, ast.Name):
            return f"{name}\u00a0{self._leaf(first.id, True)}"
        # A semicolon, because three of the languages have a decimal comma.
        inner = "; ".join(
            self._node(argument, flat=flat or name == "sqrt") for argument in arguments
        )
        if name == "sqrt":
            return f'√<span class="radicand">{inner}</span>'
        return _enclosed(inner, "||") if name == "abs" else name + _enclosed(inner, "()")


def _is_tall(html: str) -> bool:
    return 'class="fraction"' in html


def _enclosed(html: str, pair: str) -> str:
    left, right = (f'<span class="tall">{c}</span>' if _is_tall(html) else c for c in pair)
    return f"{left}{html}{right}"
