"""`reportgen tables`"""

from pathlib import Path
from typing import Annotated

import typer

from reportgen.batch.workshop_tables import sheet_named, write_sheet
from reportgen.cli import terminal
from reportgen.cli.build import Engine
from reportgen.core.errors import Problem
from reportgen.project.header import Header
from reportgen.project.values.regions import Region


def tables(
    catalog: Annotated[
        str, typer.Argument(help="A name that `catalog list` shows, or `bolts`, or `survey`.")
    ],
    series: Annotated[str, typer.Option(help="One series only, such as R.")] = "",
    lang: Annotated[str, typer.Option(help="One file for each: pt,ru.")] = "en",
    out: Annotated[Path, typer.Option("--out", "-o", help="The output folder.")] = Path("out"),
    catalogs: terminal.Catalogs = None,
    engine: Engine = "",
    units: terminal.Units = "metric",
    region: Annotated[str, typer.Option(help="The country whose numbers to write: MX.")] = "",
) -> None:
    """Write a workshop PDF: a catalogue's tables, the chart of any bolt, or the survey form."""
    with terminal.speaking("" if "," in lang else lang) as language:
        sheet = sheet_named(catalog, series, catalogs)
        header = Header(
            number=sheet.number,
            languages=tuple(lang.split(",")),
            units=terminal.read_units(units),
            region=terminal.read_word("--region", region, Region()) if region else None,
        )
        notes: list[Problem] = []
        try:
            for path in write_sheet(sheet, header, out, engine, notes):
                print(path)
        finally:
            terminal.print_notes(notes, language)
