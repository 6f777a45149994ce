"""`reportgen machines`"""

from typing import Annotated

import typer

from reportgen.cli import terminal
from reportgen.core.messages import msg
from reportgen.project.machines.library import LIBRARY
from reportgen.project.machines.names import machines_in
from reportgen.project.values.choices import LOAD_CLASSES

_HEADS = (msg("Key"), msg("Driven machine"), msg("Load class"))


def machines(
    names: Annotated[
        list[str] | None, typer.Argument(help="Names as a plant writes them, each in quotes.")
    ] = None,
    lang: terminal.Lang = "",
) -> None:
    """List the driven machines, or show how names are read."""
    with terminal.speaking(lang) as language:
        if not names:
            terminal.print_table([_HEADS, *map(_row, LIBRARY)], language)
            return
    unknown = ("", msg("not known"), "")
    rows = [(name, *row) for name in names for row in [*map(_row, machines_in(name))] or [unknown]]
    terminal.print_table([(msg("In your list"), *_HEADS), *rows], language)
    raise typer.Exit(0 if all(map(machines_in, names)) else 1)


def _row(key: str) -> tuple[object, ...]:
    machine = LIBRARY[key]
    return (
        key,
        machine.name,
        LOAD_CLASSES.names.get(machine.load_class, msg("by the maker's table")),
    )
