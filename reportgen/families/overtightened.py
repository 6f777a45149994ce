"""Tightening torques of a user's catalogue that its bolts cannot bear."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from reportgen.catalog.bolt_strength import proof_stress
from reportgen.catalog.maker import Maker
from reportgen.catalog.table import optional_table, thread_diameter
from reportgen.core.errors import InputError, Problem
from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.mechanics.bolts import YIELD_USED, tightened

_HIGHEST_USUAL_FRICTION = 0.14


class TorqueColumn(NamedTuple):
    table: str
    thread: str
    torque: str


def overtightened(folder: Path, maker: Maker, columns: Iterable[TorqueColumn]) -> Iterator[Problem]:
    """The torques at which bolts of the catalogue's class would yield."""
    if proof_stress(maker.bolt_class, 0) is None:
        return
    friction = maker.tightening_friction or _HIGHEST_USUAL_FRICTION
    for table, thread, column in columns:
        try:
            rows = optional_table(folder / f"{table}.csv").rows
        except InputError:
            continue  # it is among the slips, and must not hide the others
        for row in rows:
            with suppress(InputError):  # the reader names a cell that cannot be read
                diameter = thread_diameter(row, thread)
                limit = tightened(diameter, maker.bolt_class, friction).torque / YIELD_USED
                if row.number(column) > limit:
                    message = msg(
                        "A bolt {thread} of class {bolt_class} yields at about {limit}. Lower the "
                        "torque, or correct `bolt_class`.",
                        thread=row.text(thread),
                        bolt_class=maker.bolt_class,
                        limit=Quantity(limit, "N·m", 2),
                    )
                    yield from row.error(column, message).problems
