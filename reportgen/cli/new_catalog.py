"""`reportgen catalog new`"""

from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli import terminal
from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.families.formulas.kinds import KINDS
from reportgen.families.formulas.maker import KIND_NAMES
from reportgen.families.formulas.starter import starter_files


def new(
    kind: Annotated[str, typer.Argument(help=f"One of: {', '.join(KINDS)}.")],
    folder: Annotated[Path, typer.Argument(help="A new folder, which names the catalogue.")],
) -> None:
    """Start a catalogue of any make of coupling, with made-up figures to replace."""
    with terminal.speaking(""):
        try:
            name = folder.resolve().name[:60].replace("_", " ").title()
            files = starter_files(KIND_NAMES.read(kind), name or "Make")
        except BadValueError as error:
            raise InputError.at(Place(key=kind), error.message) from None
        terminal.write_new({folder / file: text.encode() for file, text in files.items()})
    print("Replace its made-up figures, then run `reportgen catalog check`.")
