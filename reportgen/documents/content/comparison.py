"""One drive's results from several catalogues, as the rows of a table."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from reportgen.core.messages import Message
from reportgen.core.units import quantity_if_known
from reportgen.families.result import Result

Cell = Callable[[Result], object]


def _value(name: str, unit: str = "") -> Cell:
    return lambda result: quantity_if_known(result.values.get(name), unit)


_ROWS: dict[str, Cell] = {
    "status": lambda result: result.status,
    "size": lambda result: result.printed if result.printed.size else None,
    "order_code": lambda result: result.printed.order_code,
    "governing": lambda result: result.governing,
    "torque": _value("torque_nm", "N·m"),
    "factor": _value("factor"),
    "peak_torque": _value("peak_torque_nm", "N·m"),
    "ratings": lambda result: getattr(result.part, "ratings", ()),
    "life": lambda result: result.life,
    "mass": _value("mass_kg", "kg"),
    "rotating_diameter": lambda result: result.printed.rotating_diameter,
    "closed_length": _value("closed_length_mm", "mm"),
    "stroke": _value("stroke_mm", "mm"),
    "connections": lambda result: result.printed.connections,
    "reservations": lambda result: result.reservations,
}


@dataclass(frozen=True)
class Comparison:
    cells: dict[str, list[object]]
    """Of each row, one for each result. A row that no result fills has none."""
    terms: list[tuple[list[str], Message]]
    """The makers who rate their parts in one way, and that way."""


def side_by_side(results: Sequence[Result]) -> Comparison:
    rows = {name: list(map(cell, results)) for name, cell in _ROWS.items()}
    makers: dict[Message, list[str]] = {}
    for result in results:
        if result.terms and result.maker:
            makers.setdefault(result.terms, []).append(result.maker.name)
    return Comparison(
        {name: cells if any(cells) else [] for name, cells in rows.items()},
        [(names, terms) for terms, names in makers.items()],
    )
