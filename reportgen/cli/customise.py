"""`reportgen template` and `reportgen locale`"""

from pathlib import Path
from typing import Annotated

import typer

from reportgen.batch.output.files import not_written, write_whole
from reportgen.cli import terminal
from reportgen.core import resources
from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg, plural
from reportgen.documents.kinds.lookup import as_exported
from reportgen.documents.locales.reading import check_code
from reportgen.documents.locales.writing import new_locale, updated_locale
from reportgen.documents.print_setup import read_templates
from reportgen.reading.words import suggestion

templates = typer.Typer(no_args_is_help=True, help="Export templates to edit.")
locales = typer.Typer(no_args_is_help=True, help="Start a translation of your own, or update it.")

Folder = Annotated[Path, typer.Argument(help="The folder that your project will name.")]
OwnTemplates = Annotated[Path | None, typer.Option(help="Add the texts of these templates.")]


def _built_in() -> dict[str, str]:
    return {name.partition(".")[0]: name for name in resources.template_files()}


@templates.command("list")
def list_templates() -> None:
    """List the built-in templates."""
    print("\n".join(_built_in()))


@templates.command()
def copy(
    name: Annotated[str, typer.Argument(help="Such as installation, cardan/flanges or style.")],
    folder: Folder,
) -> None:
    """Export a template. A document's name exports its template of every family."""
    known, name = _built_in(), name.partition(".")[0]
    with terminal.speaking(""):
        sources = [path for own, path in known.items() if name in (own, own.rpartition("/")[2])]
        if not sources:
            message = msg(
                "This is not one of the choices. {remedy}", remedy=suggestion(name, known)
            )
            raise InputError.at(Place(key=name), message)
        files = resources.template_files()
        terminal.write_new(
            {folder / own: as_exported(own, files[own].read_bytes()) for own in sources}
        )


@locales.command()
def new(
    code: Annotated[str, typer.Argument(help="A language code, such as fr.")],
    folder: Folder,
    templates: OwnTemplates = None,
) -> None:
    """Write a gettext file with every text, for you to translate."""
    with terminal.speaking(""):
        check_code(code, Place(key=code))
        terminal.write_new({folder / f"{code}.po": new_locale(code, _texts_of(templates))})


@locales.command()
def update(
    code: Annotated[
        str, typer.Argument(help="A language code; or, alone, a gettext file or a folder of them.")
    ],
    folder: Annotated[Path | None, typer.Argument(help="The folder that holds the file.")] = None,
    templates: OwnTemplates = None,
) -> None:
    """Add the texts that are newer than your gettext file. All that is in it stays."""
    target = folder / f"{code}.po" if folder else Path(code)
    with terminal.speaking("") as language:
        own_texts = _texts_of(templates)
        for path in sorted(target.glob("*.po")) or [target]:
            data, added = updated_locale(path, own_texts)
            try:
                if added:
                    write_whole(path.resolve(), data)
            except OSError as error:
                raise InputError(not_written(path, error)) from error
            message = plural(
                "{file}: {count} text was added at its end.",
                "{file}: {count} texts were added at its end.",
                file=str(path),
                count=added,
            )
            print(language.text(message))


def _texts_of(templates: Path | None) -> list[tuple[str, ...]]:
    from reportgen.documents.templating.environment import texts_in

    return texts_in(read_templates(templates), templates) if templates else []
