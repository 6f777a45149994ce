"""`reportgen build`"""

import os
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from reportgen.batch.build import BuildReport, Progress, build_batch
from reportgen.batch.options import Options, listed
from reportgen.cli import terminal
from reportgen.language import Language
from reportgen.messages import msg
from reportgen.project.choices import LANGUAGES


def build(
    paths: Annotated[
        list[Path], typer.Argument(help="Project files, folders of them, or drive lists.")
    ],
    out: Annotated[Path, typer.Option("--out", "-o", help="The output folder.")] = Path("out"),
    lang: Annotated[str, typer.Option(help="Languages instead of the project's: pt,ru.")] = "",
    doc: Annotated[
        str, typer.Option(help="Documents instead of the project's: selection,flanges.")
    ] = "",
    jobs: Annotated[
        int | None, typer.Option("--jobs", "-j", min=1, help="Workers; by default one a core.")
    ] = None,
    force: Annotated[
        bool, typer.Option("--force", help="Also rebuild what is up to date.")
    ] = False,
    draft: Annotated[bool, typer.Option("--draft", help="Add a watermark.")] = False,
    pdfa: Annotated[
        bool, typer.Option("--pdfa", help="Write PDF/A-3b, with the result attached.")
    ] = False,
    strict: terminal.Strict = False,
) -> None:
    """Select the parts and write their documents as PDF."""
    # With several languages, `--lang` says nothing about the one who reads the terminal.
    with terminal.speaking(LANGUAGES.key_of(lang) or "") as language:
        options = Options(
            out,
            listed(lang),
            listed(doc),
            jobs or _cores(),
            force,
            draft,
            pdfa,
        )
        with _progress_bar() as progress:
            report = build_batch(paths, options, progress)
    _print_report(report, out, language)
    raise typer.Exit(report.exit_status(strict))


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def _progress_bar() -> Iterator[Progress]:
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich import console, progress

    columns = (progress.BarColumn(), progress.MofNCompleteColumn(), progress.TextColumn("PDF"))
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
    terminal.print_problems(report.problems, language)
    if report.files:
        summary = msg(
            "{folder}: {written} written, {fresh} already up to date.",
            folder=str(out),
            written=report.written,
            fresh=len(report.files) - report.written,
        )
        print(language.text(summary), file=sys.stderr)
    counts = Counter((file.number, file.tag, file.catalog) for file in report.files)
    terminal.print_table(
        [
            (
                selection.project.number,
                result.tag,
                result.status.value,
                terminal.part_name(result),
                f"{counts[selection.project.number, result.tag, result.catalog]} PDF",
                terminal.remark(result, language),
            )
            for selection in report.selections
            for result in selection.drives
        ],
        language,
    )
