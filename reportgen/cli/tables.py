"""`reportgen tables`"""

from pathlib import Path
from typing import Annotated

import typer

from reportgen.batch.workshop_tables import write_tables
from reportgen.cli import terminal
from reportgen.cli.build import Engine
from reportgen.core.errors import Problem


def tables(
    catalog: Annotated[str, typer.Argument(help="A name that `catalog list` shows.")],
    series: Annotated[str, typer.Option(help="One series only, such as R.")] = "",
    lang: Annotated[str, typer.Option(help="One file for each: pt,ru.")] = "en",
    out: Annotated[Path, typer.Option("--out", "-o", help="The output folder.")] = Path("out"),
    catalogs: terminal.Catalogs = None,
    engine: Engine = "",
) -> None:
    """Write a catalogue's ratings, flanges and bolt torques as a workshop PDF."""
    with terminal.speaking("" if "," in lang else lang) as language:
        notes: list[Problem] = []
        for path in write_tables(catalog, series, lang.split(","), out, catalogs, engine, notes):
            print(path)
        terminal.print_notes(notes, language)
