"""`reportgen template` and `reportgen locale`"""

from pathlib import Path
from typing import Annotated

import typer

from reportgen import resources
from reportgen.cli import terminal
from reportgen.documents.own_locales import check_code, new_locale
from reportgen.documents.setting import read_templates
from reportgen.errors import InputError, Place
from reportgen.messages import msg
from reportgen.project.words import suggestion

templates = typer.Typer(no_args_is_help=True, help="Export templates to edit.")
locales = typer.Typer(no_args_is_help=True, help="Start a translation of your own.")

Folder = Annotated[Path, typer.Argument(help="The folder that your project will name.")]


def _built_in() -> dict[str, Path]:
    files = (path for path in sorted(resources.TEMPLATES.rglob("*")) if path.is_file())
    return {
        path.relative_to(resources.TEMPLATES).as_posix().partition(".")[0]: path for path in files
    }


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
        terminal.write_new(
            {folder / p.relative_to(resources.TEMPLATES): p.read_bytes() for p in sources}
        )


@locales.command()
def new(
    code: Annotated[str, typer.Argument(help="A language code, such as fr.")],
    folder: Folder,
    templates: Annotated[
        Path | None, typer.Option(help="Add the texts of these templates.")
    ] = None,
) -> None:
    """Write a gettext file with every text, for you to translate."""
    from reportgen.documents.environment import texts_in

    with terminal.speaking(""):
        check_code(code, Place(key=code))
        own = texts_in(read_templates(templates), templates) if templates else []
        terminal.write_new({folder / f"{code}.po": new_locale(code, own)})


@locales.callback()
def _has_subcommands() -> None:
    pass
