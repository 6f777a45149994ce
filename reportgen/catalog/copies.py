"""What a changed copy of a built-in catalogue may have kept that no longer holds."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from reportgen.catalog.bolt_strength import proof_stress, yield_torque
from reportgen.catalog.maker import Maker
from reportgen.catalog.table import optional_table, thread_diameter
from reportgen.core.errors import InputError, Problem
from reportgen.core.messages import msg
from reportgen.core.units import Quantity

_HIGHEST_USUAL_FRICTION = 0.14
_OF_THE_MAKER = ("edition", "grease", "heavy_duty_grease", "intervals")


class TorqueColumn(NamedTuple):
    table: str
    thread: str
    torque: str


def overtightened(folder: Path, maker: Maker, columns: Iterable[TorqueColumn]) -> Iterator[Problem]:
    """The torques at which bolts of the catalogue's class would yield."""
    friction = maker.tightening_friction or _HIGHEST_USUAL_FRICTION
    for table, thread, column in columns:
        try:
            rows = optional_table(folder / f"{table}.csv").rows
        except InputError:
            continue  # it is among the slips, and must not hide the others
        for row in rows:
            with suppress(InputError):  # the reader names a cell that cannot be read
                diameter = thread_diameter(row, thread)
                stress = proof_stress(maker.bolt_class, diameter)
                limit = yield_torque(diameter, stress, friction) if stress else None
                if limit and row.number(column) > limit:
                    message = msg(
                        "A bolt {thread} of class {bolt_class} yields at about {limit}. Lower the "
                        "torque, or correct `bolt_class`.",
                        thread=row.text(thread),
                        bolt_class=maker.bolt_class,
                        limit=Quantity(limit, "N·m", 2),
                    )
                    yield from row.error(column, message).problems


def remarks_on(maker: Maker) -> Iterator[Problem]:
    """They may be right, so they are no errors."""
    for name in filter(maker.has_copied, _OF_THE_MAKER):
        message = msg(
            "This is still what the catalogue of {maker} says. Check that it holds for your make.",
            maker=maker.original.name,
        )
        yield maker.problem(name, message)
    if maker.bolt_class and proof_stress(maker.bolt_class, 0) is None:
        message = msg("This class is not known, so the tightening torques were not checked.")
        yield maker.problem("bolt_class", message)
