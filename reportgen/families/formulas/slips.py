"""Figures of a make that can be read, but look mistyped. They may be right, so none is an error."""

import ast
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise

from reportgen.catalog.table import Row, Table
from reportgen.core.errors import Problem
from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.families.formulas.catalog import Slip
from reportgen.families.formulas.columns import Column, header_place
from reportgen.families.formulas.factor_table import key_headers
from reportgen.families.formulas.maker import FormulaMaker
from reportgen.families.formulas.sizes import Sizes
from reportgen.families.formulas.terms import USUAL, Term
from reportgen.families.formulas.units import split_header

_LOWEST_USUAL_FACTOR = 0.7
_HOTTEST_USUAL = 120
"""°C. Few couplings take more, while most limits in °F are above it."""

Tables = Mapping[str, tuple[Table, Column]]


def multipliers(maker: FormulaMaker, tables: Tables) -> frozenset[str]:
    """The tables of plain factors. One that is added, or divided by, may well be small."""
    formulas = [own for step in maker.steps for own in (step.formula, step.otherwise) if own]
    formulas += (side for c in maker.checks for own in c.rule for side in (own.low, own.high))
    others: list[ast.expr] = []
    for node in (node for formula in formulas for node in ast.walk(formula.tree)):
        if isinstance(node, ast.BinOp) and not isinstance(node.op, ast.Mult):
            others += [node.right] if isinstance(node.op, ast.Div) else [node.left, node.right]
    plain = {name for name, (_, column) in tables.items() if not split_header(column.header)[1]}
    return frozenset(plain - {own.id for own in others if isinstance(own, ast.Name)} - {*USUAL})


def slips_in(
    sizes: Sizes, tables: Tables, factors: Iterable[str], terms: Mapping[str, Term]
) -> Iterator[Slip]:
    for name in sorted(factors):
        yield from _low_factors(*tables[name])
    columns = [(sizes.table, column) for column in sizes.columns.values()]
    for table, factor in tables.values():
        keys = key_headers(table, factor).items()
        columns += ((table, Column(header, name, terms[name], "")) for name, header in keys)
    for table, column in columns:
        if column.term.symbol.unit == "°C" and not split_header(column.header)[1]:
            yield _without_its_scale(table, column)
    for column in sizes.columns.values():
        if column.term.measure.is_load or column.name == "rated_speed":
            yield from _extra_zeros(sizes, column)


def _figures(table: Table, column: Column) -> list[tuple[Row, float]]:
    return [(row, own) for row in table.rows if isinstance(own := column.value(row), float)]


def _low_factors(table: Table, column: Column) -> Iterator[Slip]:
    for row, factor in _figures(table, column):
        if factor < _LOWEST_USUAL_FACTOR:
            message = msg("This factor is unusually low. Compare it with the catalogue.")
            yield Slip(row.error(column.header, message).problems[0])


def _without_its_scale(table: Table, column: Column) -> Slip:
    message = msg(
        "This has no unit and is read as °C. Write `{celsius}` or `{fahrenheit}`.",
        celsius=f"{column.header} (°C)",
        fahrenheit=f"{column.header} (°F)",
    )
    doubt = msg(
        "The catalogue's temperatures have no unit and were read as °C, but look like °F. Add "
        "the unit in {file}.",
        file=table.path.name,
    )
    figures = [figure for _, figure in _figures(table, column)]
    problem = Problem(header_place(table, column.header), message)
    return Slip(problem, doubt if _look_like_fahrenheit(figures) else None)


def _look_like_fahrenheit(figures: Sequence[float]) -> bool:
    """They are very high, or round only once converted, as 104 °F is 40 °C."""
    in_celsius = (Quantity(figure, "°F").to("°C").value for figure in figures)
    are_converted = any(own % 5 for own in figures) and not any(own % 5 for own in in_celsius)
    return are_converted or max(figures, default=0) > _HOTTEST_USUAL


def _extra_zeros(sizes: Sizes, column: Column) -> Iterator[Slip]:
    by_size: dict[str, list[tuple[Row, float]]] = {}
    for row, figure in _figures(sizes.table, column):
        by_size.setdefault(row.text(sizes.columns["size"].header), []).append((row, figure))
    highest = [(name, *max(rows, key=lambda own: own[1])) for name, rows in by_size.items()]
    if sum((b[2] > a[2]) - (b[2] < a[2]) for a, b in pairwise(highest)) < 0:
        highest.reverse()
    figures = [figure for _, _, figure in highest]
    for position, (name, row, figure) in enumerate(highest):
        if len(figures) > 2 and _stands_out(figures, position):
            message = msg(
                "This is far above the sizes beside it. Look for an extra zero, or put the rows "
                "in order."
            )
            doubt = msg(
                "{item}: {value} is far above the sizes beside it in the catalogue's table, and "
                "may have an extra zero. Compare it with the maker's figure.",
                item=column.term.label,
                value=column.term.printed(figure),
            )
            yield Slip(row.error(column.header, message).problems[0], doubt, name)


def _stands_out(rising: Sequence[float], position: int) -> bool:
    """Whether it breaks the order, and a tenth of it would not. A second series may start lower."""
    figure = rising[position]
    if position == 0:
        return figure > 2.5 * rising[1] and rising[1] <= rising[2]
    before = rising[position - 1]
    if position == len(rising) - 1:
        return figure >= 10 * before >= 10 * rising[position - 2]
    return before <= rising[position + 1] < figure and figure >= 9 * before
