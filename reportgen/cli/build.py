"""`reportgen build` and `reportgen merge`"""

import os
import re
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from reportgen.batch.build import BuildReport, Progress, build_batch
from reportgen.batch.options import Options, listed
from reportgen.cli import terminal
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.language import Language
from reportgen.core.messages import msg
from reportgen.formats.pdf.choice import could_be_faster, read_engine
from reportgen.project.values.choices import LANGUAGES

_LONG_BUILD_SECONDS = 20

Out = Annotated[Path, typer.Option("--out", "-o", help="The output folder.")]
Engine = Annotated[
    str, typer.Option(help="What lays out the PDFs: weasyprint, or plutoprint, which is faster.")
]


def build(
    paths: Annotated[
        list[Path], typer.Argument(help="Project files, folders of them, or drive lists.")
    ],
    out: Out = Path("out"),
    lang: Annotated[
        list[str] | None, typer.Option(help="Languages instead of the project's: pt,ru.")
    ] = None,
    doc: Annotated[
        list[str] | None,
        typer.Option(help="Documents instead of the project's: selection,flanges."),
    ] = None,
    formats: Annotated[
        list[str] | None,
        typer.Option("--format", help="For the documents that have several: pdf,docx,xlsx."),
    ] = None,
    jobs: Annotated[
        int | None, typer.Option("--jobs", "-j", min=1, help="Workers; by default one a core.")
    ] = None,
    force: Annotated[
        bool,
        typer.Option("--force", help="Rebuild all; a file that you edited is renamed and kept."),
    ] = False,
    draft: Annotated[bool, typer.Option("--draft", help="Add a watermark.")] = False,
    pdfa: Annotated[
        bool, typer.Option("--pdfa", help="Write PDF/A-3b, with the result attached.")
    ] = False,
    engine: Engine = "",
    strict: terminal.Strict = False,
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing; exit with 1 if out of date.")
    ] = False,
    watch: Annotated[bool, typer.Option("--watch", help="Build again on every save.")] = False,
    junit: Annotated[Path | None, typer.Option(help="Also write the results as JUnit XML.")] = None,
    shard: Annotated[str, typer.Option(help="Build only part K of N: 2/3.")] = "",
    scheduler: Annotated[
        str, typer.Option(help="Render on the Dask cluster at this address.")
    ] = "",
) -> None:
    """Select the parts and write their documents."""
    # With several languages, `--lang` says nothing about the one who reads the terminal.
    with terminal.speaking(LANGUAGES.key_of(",".join(lang or ())) or "") as language:
        options = Options(
            out,
            listed(lang or ()),
            listed(doc or ()),
            jobs or _cores(),
            force,
            draft,
            pdfa,
            check,
            _shard(shard),
            scheduler,
            read_engine(engine, pdfa),
            formats=listed(formats or ()),
        )

    def build_once() -> BuildReport:
        start = time.monotonic()
        with _progress_bar() as progress:
            report = build_batch(paths, options, progress)
        _print_report(report, out, language)
        if time.monotonic() - start > _LONG_BUILD_SECONDS:
            _suggest_faster_engine(report, options, language)
        if junit:
            _write_junit(junit, report, strict, language)
        return report

    if watch:
        _watch(paths, out, build_once, language)
    raise typer.Exit(build_once().exit_status(strict))


def merge(
    folders: Annotated[list[Path], typer.Argument(help="The output folders of the shards.")],
    out: Out = Path("out"),
) -> None:
    """Join the output of `build --shard` into one folder with one manifest."""
    from reportgen.batch.output import merge as merging

    with terminal.speaking("") as language:
        notes: list[Problem] = []
        problems = merging.merge(folders, out, notes)
        terminal.print_notes(notes, language)
        if problems:
            raise InputError(*problems)


def _shard(text: str) -> tuple[int, int] | None:
    match = re.fullmatch("([0-9]{1,6})/([0-9]{1,6})", text)
    if match and 1 <= int(match[1]) <= int(match[2]):
        return int(match[1]), int(match[2])
    if text:
        raise InputError.at(
            Place(key="--shard", value=text), msg("Write it as 2/3: the second of three.")
        )
    return None


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _watch(
    paths: list[Path], out: Path, build_once: Callable[[], BuildReport], language: Language
) -> None:
    from reportgen.batch.watch import snapshot, wait_for_change

    watched = list(paths)
    while True:
        before = snapshot(watched, out)
        report = build_once()
        named = (file for selection in report.selections for file in selection.project.files)
        faulty = (problem.place.file for problem in report.problems if problem.place.file)
        watched = list(
            dict.fromkeys([*watched, *named, *(file for file in faulty if file.suffix != ".pdf")])
        )
        sys.stdout.flush()
        print(language.text(msg("Waiting for a change. Ctrl-C ends it.")), file=sys.stderr)
        wait_for_change(watched, out, before)


def _write_junit(path: Path, report: BuildReport, strict: bool, language: Language) -> None:
    from reportgen.batch.junit import junit, write_junit

    try:
        write_junit(path, junit(report, strict, language))
    except InputError as error:
        report.problems += error.problems
        terminal.print_problems(error.problems, language)


@contextmanager
def _progress_bar() -> Iterator[Progress]:
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich import console, progress

    columns = (progress.BarColumn(), progress.MofNCompleteColumn())
    # No refresh thread: workers may be forked from this process.
    with progress.Progress(
        *columns, console=console.Console(stderr=True), transient=True, auto_refresh=False
    ) as bar:
        task = bar.add_task("", visible=False)
        yield lambda done, total: bar.update(
            task, completed=done, total=total, visible=True, refresh=True
        )


def _print_report(report: BuildReport, out: Path, language: Language) -> None:
    for selection in report.selections:
        terminal.print_input_messages(selection, language)
    terminal.print_notes(report.notes, language)
    terminal.print_problems(report.problems, language)
    for path in report.out_of_date:
        print(language.text(msg("{file} is out of date.", file=str(out / path))), file=sys.stderr)
    for path in report.removed:
        removed = msg("{file} was out of date and has been removed.", file=str(out / path))
        print(language.text(removed), file=sys.stderr)
    if report.files:
        summary = msg(
            "{folder}: {written} written, {fresh} already up to date.",
            folder=str(out),
            written=report.written,
            fresh=len(report.files) - report.written,
        )
        print(language.text(summary), file=sys.stderr)
    counts: defaultdict[object, Counter[str]] = defaultdict(Counter)
    for file in report.files:
        counts[file.number, file.tag, file.catalog][file.suffix] += 1
    rows = [
        (
            selection.project.number,
            result.tag,
            result.status.value,
            terminal.machine_as_read(result),
            terminal.part_name(result),
            _by_format(counts[selection.project.number, result.tag, result.catalog]),
            terminal.remark(result, language),
        )
        for selection in report.selections
        for result in selection.drives
    ]
    rows += (
        (
            selection.project.number,
            train.tag,
            train.status.value,
            "",
            "",
            _by_format(counts[selection.project.number, train.tag, None]),
            terminal.on_train(train, language),
        )
        for selection in report.selections
        for train in selection.trains
        if train.motor
    )
    terminal.print_table(rows, language)


def _suggest_faster_engine(report: BuildReport, options: Options, language: Language) -> None:
    numbers = {file.number for file in report.files if file.suffix == "pdf"}
    projects = (own.project for own in report.selections if own.project.number in numbers)
    if report.written and any(
        could_be_faster(options.engine, p.header, options.pdfa) for p in projects
    ):
        advice = msg(
            "PlutoPrint lays out these documents several times faster. Try `--engine plutoprint`, "
            "or write `engine: plutoprint` in the project."
        )
        terminal.print_notes([Problem(Place(), advice)], language)


def _by_format(counts: Counter[str]) -> str:
    return ", ".join(f"{count} {suffix.upper()}" for suffix, count in sorted(counts.items()))
