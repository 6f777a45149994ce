"""What all commands print in the same way. Results go to stdout, messages to stderr."""

import io
import json
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from reportgen.batch.options import read_choices
from reportgen.calc.result import Result
from reportgen.calc.selection import Selection
from reportgen.errors import BadValueError, InputError, Place, Problem
from reportgen.language import ENGLISH, Language, language
from reportgen.messages import msg
from reportgen.project.choices import LANGUAGES
from reportgen.project.kinds import Number, Reading

AsJson = Annotated[bool, typer.Option("--json", help="Print JSON, not a table.")]
Lang = Annotated[str, typer.Option(help="Language of the output: en, pt, es or ru.")]
Catalogs = Annotated[Path | None, typer.Option(help="A folder of your own catalogues.")]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with 1 on a drive to review.")]

_STATUS_COLOURS = {
    "ok": "green",
    "review": "yellow",
    "fails": "red",
    "no_fit": "red",
    "invalid": "red",
}


def tolerate_any_encoding() -> None:
    """A console that lacks a letter shows its code instead of stopping the command."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


@contextmanager
def speaking(lang: str) -> Iterator[Language]:
    """The first language of `--lang`. Bad input inside the block ends the command with 2."""
    chosen = ENGLISH
    try:
        chosen = language(next(iter(read_choices(LANGUAGES, lang, "--lang")), "en"))
        yield chosen
    except InputError as error:
        print_problems(error.problems, chosen)
        raise typer.Exit(2) from None


def print_problems(problems: Iterable[Problem], language: Language, *, notes: bool = False) -> None:
    label = language.text(msg("note") if notes else msg("error"))
    for problem in dict.fromkeys(problems):
        print(f"{label}: {problem.describe(language)}", file=sys.stderr)


def print_input_messages(selection: Selection, language: Language) -> None:
    notes = (note for result in selection.drives for note in result.notes)
    print_problems((*selection.project.notes, *notes), language, notes=True)
    print_problems((p for result in selection.drives for p in result.problems), language)


def read_option(name: str, text: str, kind: Number) -> float | None:
    """An option's number, read like one in a project file."""
    try:
        return kind.parse(text.strip(), Place(), Reading()).in_base_unit if text else None
    except BadValueError as error:
        raise InputError.at(Place(key=name, value=text), error.message) from None


def refuse_to_overwrite(path: Path) -> None:
    if path.exists():
        message = msg("The file exists and was left as it is. Name another folder.")
        raise InputError.at(Place(path), message)


def part_name(result: Result) -> str:
    name = result.designation or result.size or ""
    return f"{result.catalog}: {name}" if result.alternative else name


def remark(result: Result, language: Language) -> str:
    """In a few words, why a drive is not simply `ok`."""
    if result.status == "no_fit" or result.indicative:
        return " ".join(language.text(sentence) for sentence in result.reservations[:2])
    return "; ".join(language.text(check.rule.title) for check in result.open_points)


def print_json(data: Mapping[str, object]) -> None:
    utf8 = (sys.stdout.encoding or "").lower().startswith("utf")
    print(json.dumps(data, ensure_ascii=not utf8, indent=2))


def print_table(rows: Sequence[Sequence[object]], language: Language) -> None:
    """Aligned columns, one line a row, so that an order code can be copied or searched for."""
    texts = [[language.text(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    for row in texts:
        cells = (
            typer.style(cell.ljust(width), fg=_STATUS_COLOURS[cell])
            if cell in _STATUS_COLOURS
            else cell.ljust(width)
            for cell, width in zip(row, widths, strict=True)
        )
        typer.echo("  ".join(cells).rstrip())
