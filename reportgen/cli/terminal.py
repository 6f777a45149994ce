"""What all commands print in the same way. Results go to stdout, messages to stderr."""

import io
import json
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from reportgen.batch.output.files import not_written, write_whole
from reportgen.cli.excerpt import excerpt, forget_files
from reportgen.core.conventions import Conventions
from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.language import ENGLISH, Language, language
from reportgen.core.messages import Message, msg
from reportgen.families.cardan.line.parts import in_short
from reportgen.families.result import Result
from reportgen.mechanics.check import Outcome
from reportgen.project.loading.outputs import read_languages
from reportgen.project.machines.library import MACHINES
from reportgen.project.values.choices import UNIT_SYSTEMS
from reportgen.reading.context import Reading
from reportgen.reading.values.choice import Choice
from reportgen.reading.values.kind import SingleValue
from reportgen.reading.values.numbers import AMBIGUOUS_NUMBER
from reportgen.reading.values.quantities import Number
from reportgen.selection.drives import Selection
from reportgen.trains.result import TrainResult

AsJson = Annotated[bool, typer.Option("--json", help="Print JSON, not a table.")]
Lang = Annotated[str, typer.Option(help="Language of the output: en, pt, es or ru.")]
Catalogs = Annotated[Path | None, typer.Option(help="A folder of your own catalogues.")]
Units = Annotated[str, typer.Option(help="Units to print: metric or imperial.")]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with 1 on a drive to review.")]

_AMBIGUOUS_OPTION = msg("This can mean {large} or {small}. Write it as one of these.")
_NOTES_OF_A_KIND = 5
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
    """The language of `--lang`. Bad input inside the block ends the command with 2."""
    chosen = ENGLISH
    try:
        chosen = language(
            read_languages([lang or "en"], None, Place(key="--lang"))[0].partition("+")[0]
        )
        yield chosen
    except InputError as error:
        print_problems(error.problems, chosen)
        raise typer.Exit(2) from None


def print_problems(problems: Iterable[Problem], language: Language) -> None:
    forget_files()
    for problem in dict.fromkeys(problems):
        line = f"{language.text(msg('error'))}: {problem.describe(language)}"
        print(line, *excerpt(problem.place), sep="\n", file=sys.stderr)


def print_notes(notes: Iterable[Problem], language: Language) -> None:
    """A long list has the same note on every row; a few of each kind are enough."""
    seen: Counter[tuple[object, str]] = Counter()
    label = language.text(msg("note"))
    for note in dict.fromkeys(notes):
        seen[kind := (note.place.file, note.message.text)] += 1
        if seen[kind] <= _NOTES_OF_A_KIND:
            print(f"{label}: {note.describe(language)}", file=sys.stderr)
    if more := sum(max(0, count - _NOTES_OF_A_KIND) for count in seen.values()):
        message = msg("More notes like these: {count}. `select --json` has them all.", count=more)
        print(f"{label}: {language.text(message)}", file=sys.stderr)


def print_input_messages(selection: Selection, language: Language) -> None:
    notes = (note for result in selection.drives for note in result.notes)
    print_notes((*selection.project.notes, *notes), language)
    print_problems((p for result in selection.drives for p in result.problems), language)


def read_word(name: str, text: str, kind: SingleValue) -> str:
    try:
        return str(kind.parse(text.strip(), Place(), Reading()))
    except BadValueError as error:
        raise InputError.at(Place(key=name, value=text), error.message) from None


def read_units(text: str) -> str:
    return read_word("--units", text, Choice(UNIT_SYSTEMS))


def in_units(language: Language, text: str) -> Language:
    return language.by(Conventions(imperial=read_units(text) == "imperial"))


def read_option(name: str, text: str, kind: Number) -> float | None:
    """An option's number, read like one in a project file."""
    try:
        return kind.parse(text.strip(), Place(), Reading()).in_base_unit if text else None
    except BadValueError as error:
        message = error.message
        if message.text == AMBIGUOUS_NUMBER.text:  # its remedy is a project's key
            message = replace(message, text=_AMBIGUOUS_OPTION.text)
        raise InputError.at(Place(key=name, value=text), message) from None


def refuse_to_overwrite(path: Path) -> None:
    if path.exists():
        message = msg("The file exists and was left as it is. Name another folder.")
        raise InputError.at(Place(path), message)


def write_new(files: Mapping[Path, bytes]) -> None:
    """Write starting points for the user to edit; none of them may exist yet."""
    for path in files:
        refuse_to_overwrite(path)
    for path, data in files.items():
        try:
            write_whole(path, data)
        except OSError as error:
            raise InputError(not_written(path, error)) from error
        print(f"Wrote {path}")


def part_name(result: Result, language: Language = ENGLISH) -> str:
    name = language.text(in_short(result.designation or result.size or ""))
    return f"{result.catalog}: {name}" if result.alternative else name


def machine_as_read(result: Result) -> Message | str:
    """Empty where it is written as our key."""
    named = result.readable.named
    if named is None or named.written in MACHINES.names:
        return ""
    return MACHINES.names.get(result.machine or "", "" if named.readings or result.machine else "?")


def remark(result: Result, language: Language) -> str:
    """In a few words, why a drive is not simply `ok`."""
    if result.status == "no_fit" or result.indicative:
        return " ".join(language.text(sentence) for sentence in result.reservations[:2])
    return "; ".join(language.text(check.rule.title) for check in result.open_points)


def on_train(train: TrainResult, language: Language) -> str:
    return language.text(
        tuple(
            msg("{end}: {kind}", end=own.rule.title, kind=own.status.label)
            for own in train.checks
            if own.status is not Outcome.PASS
        )
    )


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
            if width
        )
        typer.echo("  ".join(cells).rstrip())
