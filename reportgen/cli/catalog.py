"""`reportgen catalog`"""

import shutil
from pathlib import Path
from typing import Annotated

import typer

from reportgen.batch.output.files import not_written
from reportgen.catalog.copies import WithRemarks, remarks_on
from reportgen.catalog.maker import FILE_NAME
from reportgen.cli import terminal
from reportgen.cli.new_catalog import new
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.documents.assets.glyphs import unprintable
from reportgen.families.registry import method_of
from reportgen.selection.library import Library, folders_in, library_with, named_catalog

app = typer.Typer(no_args_is_help=True, help="Start, list, show, copy and check catalogues.")
app.command()(new)

Name = Annotated[str, typer.Argument(help="A name that `catalog list` shows.")]


@app.command("list")
def list_catalogs(catalogs: terminal.Catalogs = None, lang: terminal.Lang = "") -> None:
    """List the catalogues that a drive can name."""
    with terminal.speaking(lang) as language:
        rows = [
            (name, catalog.maker.name, catalog.maker.method, catalog.maker.edition)
            for name, catalog in library_with(catalogs).items()
        ]
    terminal.print_table(
        [(msg("Catalogue"), msg("Maker"), msg("Method"), msg("Edition")), *rows], language
    )


@app.command()
def show(name: Name, catalogs: terminal.Catalogs = None, lang: terminal.Lang = "") -> None:
    """Print a catalogue's sizes with their ratings."""
    with terminal.speaking(lang) as language:
        library = library_with(catalogs)
        catalog = library[named_catalog(name, library, Place(key=name))]
    maker = catalog.maker
    about = [
        (msg("Maker"), maker.name),
        (msg("Method"), maker.method),
        (msg("Edition"), maker.edition),
    ]
    terminal.print_table([row for row in about if row[1]], language)
    sizes = dict(method_of(catalog).listing())
    columns = {fact.name: fact.label for facts in sizes.values() for fact in facts}
    if sizes:
        print()
        values = {size: {fact.name: fact.value for fact in facts} for size, facts in sizes.items()}
        rows = [
            (size, *(own.get(column, "–") for column in columns)) for size, own in values.items()
        ]
        terminal.print_table([(msg("Size"), *columns.values()), *rows], language)


@app.command()
def copy(
    name: Name,
    folder: Annotated[
        Path, typer.Argument(help="A new folder, which names the copy; or one to copy into.")
    ],
) -> None:
    """Copy a built-in catalogue, as the start of your own."""
    with terminal.speaking(""):
        library = library_with(None)
        source = library.folders[named_catalog(name, library, Place(key=name))]
        if (folder / FILE_NAME).exists():
            message = msg(
                "This folder is a catalogue already and was left as it is. Name another folder."
            )
            raise InputError.at(Place(folder), message)
        target = folder / source.name if folder.is_dir() else folder
        terminal.refuse_to_overwrite(target)
        try:
            target.mkdir(parents=True)
            for file in source.iterdir():  # not copytree, which would keep them read-only
                shutil.copyfile(file, target / file.name)
        except OSError as error:
            raise InputError(not_written(target, error)) from error
    print(f"Wrote {target}. Edit catalog.yaml and the tables, then run `reportgen catalog check`.")


@app.command()
def check(
    folder: Annotated[Path, typer.Argument(help="A catalogue, or a folder of them.")],
    lang: terminal.Lang = "",
) -> None:
    """Check your own catalogues, and name the file and row of each fault."""
    with terminal.speaking(lang) as language:
        library = Library(folders_in(folder))
        problems: list[Problem] = []
        for name in library:
            try:
                catalog = library[name]
                faults = unprintable(catalog.maker)
                of_tables = catalog.remarks if isinstance(catalog, WithRemarks) else ()
                terminal.print_notes((*remarks_on(catalog.maker), *of_tables), language)
            except InputError as error:
                faults = list(error.problems)
            problems += faults
            if not faults:
                print(f"{name}: ok")
        if problems:
            raise InputError(*problems)
