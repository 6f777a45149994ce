"""`reportgen revise`"""

import datetime
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli import terminal
from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.core.messages import msg
from reportgen.project.loading.project_file import source_date
from reportgen.reading.values.dates import read_date


def revise(
    path: Annotated[Path, typer.Argument(help="The project file, as it was sent.")],
    revision: Annotated[str, typer.Option(help="The next revision; else B follows A.")] = "",
    date: Annotated[str, typer.Option(help="Its date; else today.")] = "",
    change: Annotated[str, typer.Option(help="Why it is made, for the page of changes.")] = "",
    lang: terminal.Lang = "",
) -> None:
    """Freeze a project with its lists and prices, and start its next revision."""
    from reportgen.batch.revising import next_revision

    with terminal.speaking(lang) as language:
        done = next_revision.revise(path, revision.strip(), _day(date), change.strip())
    terminal.print_notes(done.notes, language)
    message = msg(
        "{frozen} holds the revision that was sent. {file} is now revision {revision}: edit and "
        "build it.",
        frozen=str(done.frozen),
        file=str(path),
        revision=done.revision,
    )
    print(language.text(message))


def _day(typed: str) -> datetime.date:
    try:
        return read_date(typed) if typed else source_date() or datetime.date.today()
    except BadValueError as error:
        raise InputError.at(Place(key="--date", value=typed), error.message) from None
