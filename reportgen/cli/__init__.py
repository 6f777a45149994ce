"""The command line. It parses and prints; the work is done in the layers below."""

import os
import sys
from typing import Annotated

import typer

from reportgen.cli import (
    advise,
    bolts,
    build,
    catalog,
    customise,
    diff,
    doctor,
    find,
    init,
    machines,
    revise,
    select,
    serve,
    tables,
    terminal,
)

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
for command in (
    build.build,
    build.merge,
    select.select,
    find.find,
    advise.advise,
    machines.machines,
    bolts.bolts,
    tables.tables,
    revise.revise,
    diff.diff,
    serve.serve,
    init.init,
    init.schema,
    doctor.doctor,
):
    app.command()(command)
app.add_typer(catalog.app, name="catalog")
app.add_typer(customise.templates, name="template")
app.add_typer(customise.locales, name="locale")


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print("reportgen", version("reportgen"))
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """Select cardan shafts and couplings from the makers' catalogues and write their documents."""


def main() -> None:
    terminal.tolerate_any_encoding()
    try:
        app(prog_name="reportgen")
    except Exception as error:
        if os.environ.get("REPORTGEN_DEBUG"):
            raise
        print(
            f"reportgen stopped on a fault of its own ({type(error).__name__}: {error}). "
            "Set REPORTGEN_DEBUG=1 to see where, and please report it.",
            file=sys.stderr,
        )
        sys.exit(2)
